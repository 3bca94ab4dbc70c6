import { say } from '../../locale/message.js'
import { choiceMessages } from '../../locale/messages/choice.js'
import { readKey } from '../../type/path.js'
import type { ChoiceGroupView, ChoiceView } from '../../type/choice-view.js'
import type { Attributes } from '../../type/options.js'
import type { View } from '../../type/view.js'
import { isBlank } from '../../data/plain.js'
import type { Choice } from './choice-list.js'
import { sourceOf } from './choice-source.js'
import type { ChoosingOptions } from './options.js'

const optionsOf = (view: View): ChoosingOptions => view.options as ChoosingOptions

export const labelOf = (view: View, text: string): string =>
  text && optionsOf(view).translateChoices ? view.translate(text) : text

export function attrOf(view: View, choice: Choice): Attributes {
  const { choiceAttr } = optionsOf(view)
  const attr =
    typeof choiceAttr === 'function'
      ? choice.data !== null && choiceAttr(choice.data as never, choice.key)
      : (readKey(choiceAttr, choice.key) ?? readKey(choiceAttr, choice.label))
  return (attr || {}) as Attributes
}

/** The values that are selected. `''` is that of the empty option, or of a choice that stands in for it. */
export function selectedIn(view: View): Set<string> {
  const list = sourceOf(view).list.value
  const { multiple, expanded } = optionsOf(view)
  const selected = new Set([view.value].flat().map((value) => list.byValue(value)?.value ?? String(value)))
  if (multiple || !selected.has('')) return selected
  // Data that is no longer offered has that value too, and it is not the same as "None".
  const { data } = view
  const isNone = isBlank(data) || data === view.options.emptyData
  if (isNone ? expanded && view.vars.required && data !== '' : list.byData(data)?.value !== '') selected.clear()
  return selected
}

export function preferredOf(view: View): Choice[] {
  const { preferredChoices: preferred = [] } = optionsOf(view)
  const list = sourceOf(view).list.value
  return typeof preferred === 'function'
    ? list.choices.filter(({ data }) => data !== null && preferred(data as never))
    : preferred.flatMap((data) => list.byData(data) ?? [])
}

/** A group stands where its first choice does. */
export function choiceViews(view: View, choices: Choice[], selected: Set<string>): (ChoiceView | ChoiceGroupView)[] {
  const views: (ChoiceView | ChoiceGroupView)[] = []
  const groups = new Map<string, ChoiceView[]>()
  for (const choice of choices) {
    const { group, value, data } = choice
    if (group !== undefined && !groups.has(group)) {
      groups.set(group, [])
      views.push({ label: labelOf(view, group), choices: groups.get(group)! })
    }
    const own = {
      label: labelOf(view, choice.label),
      value,
      data,
      selected: selected.has(value),
      attr: attrOf(view, choice),
    }
    ;(group === undefined ? views : groups.get(group)!).push(own)
  }
  return views
}

/** The text of the empty option or of the "None" radio, if there is one. */
export function placeholderOf(view: View, hasSelection?: boolean): string | undefined {
  const { placeholder, multiple, expanded } = optionsOf(view)
  const { list, state } = sourceOf(view)
  const { required } = view.options
  if (multiple || list.value.byValue('') || (expanded && (required || placeholder === false))) return undefined
  if (expanded) return view.translate(placeholder || say(choiceMessages, 'none'))
  if (state.value !== 'ready')
    return view.translate(say(choiceMessages, state.value === 'loading' ? 'loading' : 'choicesFailed'))
  if (typeof placeholder === 'string') return placeholder && view.translate(placeholder)
  // Without an empty option, a browser would show the first choice as if it were chosen.
  return !hasSelection || (!required && placeholder !== false) ? '' : undefined
}
