import { defineComponent, h, mergeProps, shallowRef, type Component, type VNode } from 'vue'
import type { WidgetProps } from '../../components/block-props.js'
import { useLook } from '../../components/use-look.js'
import { listOf } from '../../locale/list.js'
import { say, type Message } from '../../locale/message.js'
import { coreMessages } from '../../locale/messages/core.js'
import { uploadMessages } from '../../locale/messages/upload.js'
import { useDrop } from './drop.js'
import { uploadList } from './upload-list.js'
import { addUploads, uploadName, uploadsIn, type Upload } from './uploads.js'

/** The native input takes the focus and the keys, and is out of sight. Its second label is the place to click and drop. */
export const UploadWidget: Component = defineComponent({
  name: 'UploadWidget',
  props: ['view', 'vars', 'control'],
  setup(props: WidgetProps) {
    const look = useLook()
    const input = shallowRef<HTMLInputElement>()
    /** What a screen reader is told of the last change. */
    const news = shallowRef<Message>()
    const refusedFolder = shallowRef(false)

    function tellAdded(files: readonly File[]): void {
      const { view } = props
      const names = listOf(
        files.map((file) => uploadName(view, file)),
        view.locale,
      )
      news.value = names ? say(uploadMessages, 'filesAdded', { names }) : undefined
      refusedFolder.value = false
    }

    const { isOver, listeners } = useDrop(
      () => !!input.value?.matches(':disabled'),
      (files, hasFolder) => {
        tellAdded(files)
        refusedFolder.value = hasFolder
        if (!files.length) return
        addUploads(props.view, files)
        endEdit()
      },
    )

    /** A drop or a removal is a whole edit, so its errors need not wait for the focus to leave. */
    function endEdit(): void {
      for (const onBlur of [props.control.onBlur].flat()) onBlur?.(new FocusEvent('blur'))
    }

    function remove(upload: Upload, index: number): void {
      const { view } = props
      view.value = uploadsIn(view.value).filter((_, place) => place !== index)
      news.value = say(uploadMessages, 'fileRemoved', { name: uploadName(view, upload) })
      refusedFolder.value = false
      endEdit()
      // Not the next button, where a second press of the key would remove that file too.
      input.value!.focus()
    }

    function afterFile(upload: Upload, index: number): (VNode | null)[] {
      const {
        view,
        control: { name, disabled },
      } = props
      const button = {
        type: 'button',
        class: look('button'),
        disabled,
        'aria-label': view.translate(say(coreMessages, 'removeEntry', { label: uploadName(view, upload) })),
        onClick: () => remove(upload, index),
      }
      return [
        h('button', button, view.translate(say(coreMessages, 'remove'))),
        // It tells the server which of its files to keep.
        typeof upload === 'string' ? h('input', { type: 'hidden', name, disabled, value: upload }) : null,
      ]
    }

    return (): VNode => {
      const { view, vars, control } = props
      const own = {
        ref: input,
        class: look('upload-input'),
        onChange: ({ target }: Event) => tellAdded([...((target as HTMLInputElement).files ?? [])]),
      }
      const state = isOver.value ? 'active-drop-zone' : control['aria-invalid'] && 'invalid-drop-zone'
      return h('div', { class: look('upload'), ...listeners }, [
        h('input', mergeProps(own, control)),
        h(
          'label',
          { for: control.id, class: [look('drop-zone'), !!state && look(state as string)] },
          view.translate(say(uploadMessages, vars.multiple ? 'chooseFiles' : 'chooseFile')),
        ),
        refusedFolder.value
          ? h('div', { role: 'alert', class: look('errors') }, view.translate(say(uploadMessages, 'noFolders')))
          : null,
        uploadList(view, look, afterFile),
        h('span', { role: 'status', class: look('unseen') }, news.value && view.translate(news.value)),
      ])
    }
  },
})

/** The same list, to read. */
export const UploadDisplay: Component = defineComponent({
  name: 'UploadDisplay',
  props: ['view', 'control'],
  setup(props: Omit<WidgetProps, 'vars'>) {
    const look = useLook()
    return (): VNode =>
      h('output', mergeProps({ class: look('display'), 'aria-live': 'off' }, props.control), [
        uploadList(props.view, look),
      ])
  },
})
