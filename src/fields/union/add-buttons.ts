import { defineComponent, h, type Component } from 'vue'
import type { BlockProps } from '../../components/block-props.js'
import { FormAdd } from '../../components/parts.js'
import { useLook } from '../../components/use-look.js'
import { say } from '../../locale/message.js'
import { unionMessages } from '../../locale/messages/union.js'
import { contextOf } from '../../type/merge-options.js'
import type { Attributes } from '../../type/options.js'
import { readKey } from '../../type/path.js'
import type { View } from '../../type/view.js'
import { offeredKinds, type Kind, type KindValue } from './kinds.js'

/** The collection's `prototypeData` is for every kind, unless it names one. */
function newEntry({ options }: View, key: string, kind: KindValue): object {
  const prototype = options.prototypeData as object | undefined
  const isForIt = (readKey(prototype, key) ?? kind) === kind
  return { ...(isForIt && prototype), [key]: kind }
}

/** The add block of a collection of unions: the theme's own button, once for each kind. */
export const addButtons = (key: string, kinds: readonly Kind[]): Component =>
  defineComponent({
    name: 'UnionAdd',
    props: ['view', 'vars'],
    setup(props: BlockProps) {
      const look = useLook()
      return () => {
        const { view, vars } = props
        // Inside another union, this is the parent block of each button that the inner one draws.
        if (vars.addData) return h(FormAdd as Component, { view })
        const id = (vars.addAttr as Attributes | undefined)?.id ?? `${vars.id}-addTo`
        const buttons = offeredKinds(kinds, contextOf(view)).map(({ label, value }, place) => {
          const own = {
            addLabel: say(unionMessages, 'addKind', { kind: view.translate(label) }),
            // The first keeps the usual id, by which it gets the focus when the last entry is removed.
            addAttr: { id: place ? `${id}-${place}` : id },
            addData: newEntry(view, key, value),
          }
          return h(FormAdd as Component, { key: String(value), view, vars: own })
        })
        return h('div', { class: look('add-buttons') }, buttons)
      }
    },
  })
