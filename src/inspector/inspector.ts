import { defineComponent, h, onMounted, shallowRef, type Component, type VNode } from 'vue'
import type { ViewNode } from '../view/index.js'
import { blocksOf } from './blocks-panel.js'
import { factsOf } from './facts-panel.js'
import { allViews, usePicker } from './picker.js'
import { STYLE } from './style.js'

export const createInspector = (): Component =>
  defineComponent({
    name: 'FormInspector',
    props: ['form'],
    setup(props: { form: ViewNode }) {
      const chosen = shallowRef<ViewNode>()
      const note = shallowRef('')
      const mounted = shallowRef(false)
      const { picking, toggle } = usePicker(
        () => props.form,
        (view) => (chosen.value = view),
      )
      // What won is known only once the form beside it has been drawn.
      onMounted(() => (mounted.value = true))

      async function copy(slot: string): Promise<void> {
        try {
          await navigator.clipboard.writeText(slot)
          note.value = `Copied:\n${slot}`
        } catch {
          note.value = `The clipboard is not available here. Copy this:\n${slot}`
        }
      }

      const branch = (view: ViewNode, current: ViewNode): VNode =>
        h('li', { key: view.key }, [
          h(
            'button',
            {
              type: 'button',
              class: { 'is-inactive': !view.active, 'is-invalid': view.errors.length },
              'aria-current': view === current ? 'true' : undefined,
              onClick: () => (chosen.value = view),
            },
            view.name || '(form)',
          ),
          view.list.length
            ? h(
                'ul',
                view.list.map((child) => branch(child, current)),
              )
            : null,
        ])

      return (): VNode | null => {
        if (!mounted.value) return null
        const { form } = props
        const view = chosen.value && allViews(form).includes(chosen.value) ? chosen.value : form
        return h('section', { class: 'form-inspector', 'aria-label': 'Form inspector', lang: 'en', dir: 'ltr' }, [
          h('style', STYLE),
          h('header', [
            h('h2', view.path || form.name || '(form)'),
            h('button', { type: 'button', 'aria-pressed': picking.value, onClick: toggle }, 'Pick a field on the page'),
          ]),
          h('ul', { class: 'form-inspector-tree', 'aria-label': 'Views' }, [branch(form, view)]),
          h('div', { class: 'form-inspector-panels' }, [...factsOf(view), ...blocksOf(view, copy)]),
          h('pre', { role: 'status' }, note.value),
        ])
      }
    },
  })
