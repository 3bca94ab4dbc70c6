import { isBlank } from '../../data/plain.js'
import { InvalidValue, say } from '../../locale/message.js'
import { choiceMessages } from '../../locale/messages/choice.js'
import type { Transformer } from '../../type/options.js'
import type { View } from '../../type/view.js'
import type { Choice } from './choice-list.js'
import { sourceOf } from './choice-source.js'
import { inKeptOrder } from './kept-order.js'

function choiceOf(view: View, value: unknown): Choice {
  // A widget that takes text says so when the text names no choice, though it may look like a choice's value.
  if (value instanceof InvalidValue) throw value
  const choice = sourceOf(view).list.value.byValue(value)
  if (!choice) throw new InvalidValue(say(choiceMessages, 'unknownChoice'))
  return choice
}

function oneChoice(view: View): Transformer {
  const { list } = sourceOf(view)
  return {
    handlesEmpty: true,
    toView: (data) => list.value.byData(data)?.value ?? '',
    toData: (value) => (value == null || (value === '' && !list.value.byValue('')) ? null : choiceOf(view, value).data),
  }
}

function manyChoices(view: View): Transformer {
  const { list } = sourceOf(view)
  const valuesOf = (items: unknown): string[] =>
    ((items || []) as unknown[]).flatMap((item) => list.value.byData(item)?.value ?? [])
  const isSole = [view.options.transformer].flat().length === 1
  let latest: unknown
  let saved: unknown
  return {
    handlesEmpty: true,
    toView: (data) => valuesOf((latest = data)),
    toData(value) {
      // Data that is missing is no edit.
      if (value === undefined) return []
      // Under another transformer the view's data is not the list, which is then known from showing it.
      const before = isSole ? [...((view.data || []) as unknown[])] : latest
      if (!view.dirty) saved = before
      const chosen = new Set(isBlank(value) ? [] : [value].flat().map((each) => choiceOf(view, each).value))
      const ordered = inKeptOrder([...chosen], valuesOf(before), valuesOf(saved))
      return (latest = ordered.map((each) => choiceOf(view, each).data))
    },
  }
}

/** Converts between choices and what they post. */
export const choiceTransformer = ({ multiple }: { multiple?: boolean }, view: View): Transformer =>
  multiple ? manyChoices(view) : oneChoice(view)
