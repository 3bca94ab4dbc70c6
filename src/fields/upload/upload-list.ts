import { defineComponent, h, shallowRef, type VNode } from 'vue'
import { useLook, type ThemeLook } from '../../components/use-look.js'
import type { View } from '../../type/view.js'
import { showSize } from '../file/size.js'
import { usePreview } from './preview.js'
import { uploadName, uploadsIn, type Upload } from './uploads.js'

/** Saved data may hold anything, and a `javascript:` link would run. */
function isWebAddress(url: string): boolean {
  try {
    return /^https?:$/.test(new URL(url, 'https://example.org').protocol)
  } catch {
    return false
  }
}

const UploadItem = defineComponent({
  name: 'UploadItem',
  props: ['view', 'upload'],
  setup(props: { view: View; upload: Upload }, { slots }) {
    const look = useLook()
    const preview = usePreview(
      () => props.upload,
      () => props.view.vars.accept as string | undefined,
    )
    const broken = shallowRef<string>()
    return (): VNode => {
      const { view, upload } = props
      const src = preview.value
      const name = h('bdi', uploadName(view, upload))
      const isStored = typeof upload === 'string'
      // The name beside it says what it is.
      const image = {
        src,
        alt: '',
        width: 48,
        height: 48,
        class: look('file-preview'),
        onError: () => (broken.value = src),
      }
      return h('span', { role: 'listitem', class: look('file') }, [
        src && src !== broken.value ? h('img', image) : null,
        h('span', { class: look('file-name') }, [
          // In a tab of its own, since leaving the page would lose the edits.
          isStored && isWebAddress(upload)
            ? h('a', { href: upload, target: '_blank', rel: 'noopener', class: look('file-link') }, [name])
            : name,
          isStored ? null : [' ', h('bdi', { class: look('file-size') }, showSize(upload.size, view.locale))],
        ]),
        slots.default?.(),
      ])
    }
  },
})

/** A field's files, each with what `after` draws. It is made of spans, as it also stands in an `output`. */
export function uploadList(
  view: View,
  look: ThemeLook,
  after?: (upload: Upload, index: number) => (VNode | null)[],
): VNode | null {
  const uploads = uploadsIn(view.value)
  if (!uploads.length) return null
  // A file keeps its element, and so its preview, when one before it goes. Only a repeated one needs another key.
  const keyOf = (upload: Upload, index: number): never => (uploads.indexOf(upload) === index ? upload : index) as never
  const items = uploads.map((upload, index) =>
    h(UploadItem, { key: keyOf(upload, index), view, upload }, () => after?.(upload, index)),
  )
  return h('span', { role: 'list', class: look('files') }, items)
}
