import { defineComponent, h, type Component } from 'vue'
import type { BlockProps } from '../../../components/block-props.js'
import { FormAdd } from '../../../components/parts.js'
import { detach, isPlain } from '../../../data/plain.js'
import { CollectionType } from '../../../fields/collection.js'
import { writingThrough } from '../../../fields/writing-through.js'
import { say } from '../../../locale/message.js'
import { coreMessages } from '../../../locale/messages/core.js'
import { unionMessages } from '../../../locale/messages/union.js'
import { builtIn } from '../../../type/built-in.js'
import { readOption } from '../../../type/merge-options.js'
import type { OptionContext, Transformer } from '../../../type/options.js'
import type { Field, Type } from '../../../type/type.js'
import type { CollectionView, View } from '../../../type/view.js'
import { onDemand } from './on-demand.js'
import type { Guess, Place } from './place.js'

/** The sub-form that it holds, while it is there. */
const contentOf = (view: View): View | undefined => (view as CollectionView).kept[0]

const nameOf = (view: View): string => view.vars.label || ''

/** The theme's own button, with the name of what it adds, and only while that is absent. */
const AddButton = defineComponent({
  name: 'OptionalAdd',
  props: ['view', 'vars'],
  setup(props: BlockProps) {
    return () => {
      const { view, vars } = props
      if (contentOf(view)) return null
      // Inside another of its kind, this is the parent block of the button that the inner one draws.
      if (vars.addLabel) return h(FormAdd as Component, { view })
      const addLabel = view.translate(say(unionMessages, 'addKind', { kind: nameOf(view) })).trim()
      return h(FormAdd as Component, { view, vars: { addLabel, addAttr: { 'aria-label': addLabel } } })
    }
  },
})

const asList = (_: unknown, view: View): Transformer => ({
  handlesEmpty: true,
  toView: (data) => (data == null ? [] : [data]),
  // A sub-form that was added is there even while nothing in it is filled.
  toData: () => detach(contentOf(view)?.data ?? null),
})

/** A sub-form that is built only when it is added: a collection of one entry at most, whose data is that entry's. */
const OptionalType: Type = builtIn({
  name: 'optional',
  parent: CollectionType,
  options: { allowAdd: true, allowDelete: true, max: 1, holdsOne: true },
  // Its fields are marked as required only if it is itself.
  normalize: ({ required }) => ({
    required: (context: OptionContext) => !!contentOf(context.view) || readOption(required, context),
  }),
  // Once it is there, its fields have the marks, as in any sub-form.
  vars: (view) => (contentOf(view) ? { required: false } : {}),
  transformer: asList,
  expects: (data) => (!isPlain(data) || Array.isArray(data)) && 'an object',
  expose: writingThrough,
  locate(keys, view) {
    const content = contentOf(view)
    return content && keys.length ? [content, keys] : undefined
  },
  blocks: { optional_add: AddButton },
})

/** An object that starts absent. Its fields have the paths and the block names that they would have in a sub-form. */
export function guessAbsent(guessContent: () => Guess, place: Place): Guess {
  function content(): Field {
    const type = builtIn({
      parent: guessContent().type,
      claims: () => true,
      vars(view) {
        const name = view.translate(say(coreMessages, 'removeEntry', { label: nameOf(view.parent!) }))
        return { label: false, removeAttr: { 'aria-label': name } }
      },
    })
    return { type }
  }
  const { get, lazyEntry } = onDemand(content, place)
  return { type: builtIn({ parent: OptionalType, entry: get, lazyEntry }) }
}
