import type { VNode } from 'vue'
import { InvalidValue, say } from '../locale/message.js'
import { choiceMessages } from '../locale/messages/choice.js'
import { builtIn } from '../type/built-in.js'
import type { Transformer } from '../type/options.js'
import type { Type } from '../type/type.js'
import type { View } from '../type/view.js'
import { isBlank } from '../validation/detach.js'
import { choiceParts } from './choice/choice-parts.js'
import { sourceOf } from './choice/choice-source.js'
import { choiceViews, placeholderOf, preferredOf, selectedIn } from './choice/choice-views.js'
import type { ChoiceOptions } from './choice/options.js'

function transformer({ multiple }: { multiple?: boolean }, view: View): Transformer {
  const { list } = sourceOf(view)
  const dataOf = (value: unknown): unknown => {
    const choice = list.value.byValue(value)
    if (!choice) throw new InvalidValue(say(choiceMessages, 'unknownChoice'))
    return choice.data
  }
  return {
    handlesEmpty: true,
    toView(data) {
      const items = multiple ? ((data ?? []) as unknown[]) : [data]
      const values = items.flatMap((item) => list.value.byData(item)?.value ?? [])
      return multiple ? values : (values[0] ?? '')
    },
    toData(value) {
      if (multiple) return isBlank(value) ? [] : [value].flat().map(dataOf)
      return value == null || (value === '' && !list.value.byValue('')) ? null : dataOf(value)
    },
  }
}

/** A select that is written by hand has no empty option, and a browser would show its first as chosen. */
const unselect = ({ el }: VNode): void => void (el?.value && el.options && (el.selectedIndex = -1))

/** A choice among values of any kind: a select, radios or checkboxes. Its data is the choice itself, or an array. */
export const ChoiceType: Type<'form' | 'choice', ChoiceOptions, unknown> = builtIn<ChoiceOptions>({
  name: 'choice',
  options: { compound: false, trim: false, multiple: false, expanded: false, translateChoices: true },
  transformer,
  expects: (data, { multiple }) => multiple && !Array.isArray(data) && 'an array',
  setup: (view) => sourceOf(view).follow(),
  parts: (view, { expanded, multiple }) => (expanded ? choiceParts(view, multiple) : []),

  vars(view, { multiple, expanded }) {
    const { list, state } = sourceOf(view)
    const selected = selectedIn(view)
    const hasSelection = [...selected].some((value) => list.value.byValue(value))
    return {
      multiple,
      expanded,
      hasSelection,
      compound: expanded,
      loading: state.value === 'loading',
      choices: choiceViews(view, list.value.choices, selected),
      preferredChoices: choiceViews(view, preferredOf(view), selected),
      placeholder: placeholderOf(view, hasSelection),
      ...(multiple && !expanded && { fullName: `${view.vars.fullName}[]` }),
    }
  },

  control(inherited, view, { expanded, multiple, hasSelection }) {
    if (expanded) return inherited
    const { value, onInput, ...control } = inherited
    const onChange = (event: Event): void => {
      const select = event.target as HTMLSelectElement
      view.value = multiple
        ? [...select.options].filter((each) => each.selected).map((each) => each.value)
        : select.value
    }
    if (multiple) return { ...control, multiple, onChange }
    return { ...control, onChange, ...(!hasSelection && { onVnodeMounted: unselect, onVnodeUpdated: unselect }) }
  },

  check(data, view, { multiple, min = 0, max = Infinity }) {
    const { list, state } = sourceOf(view)
    if (state.value !== 'ready') return state.value === 'failed' && say(choiceMessages, 'choicesFailed')
    const items = (multiple ? ((data ?? []) as unknown[]) : [data]).filter((item) => item != null && item !== '')
    if (items.some((item) => !list.value.byData(item))) return say(choiceMessages, 'unknownChoice')
    if (!multiple || !items.length) return undefined
    if (items.length < min) return say(choiceMessages, 'tooFewChoices', { count: min })
    return items.length > max && say(choiceMessages, 'tooManyChoices', { count: max })
  },
})
