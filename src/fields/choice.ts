import { say } from '../locale/message.js'
import { choiceMessages } from '../locale/messages/choice.js'
import { builtIn } from '../type/built-in.js'
import type { Type } from '../type/type.js'
import { choiceParts } from './choice/choice-parts.js'
import { sourceOf } from './choice/choice-source.js'
import { choiceText } from './choice/choice-text.js'
import { choiceTransformer } from './choice/choice-transformer.js'
import { choiceViews, placeholderOf, preferredOf, selectedIn } from './choice/choice-views.js'
import type { ChoiceData } from './choice/data.js'
import type { ChoiceOptions, LoaderOptions } from './choice/options.js'
import { selectControl } from './choice/select-control.js'

/** A choice among values of any kind: a select, radios or checkboxes. Its data is the choice itself, or an array. */
export const ChoiceType: Type<'form' | 'choice', ChoiceOptions, ChoiceData> = builtIn<ChoiceOptions & LoaderOptions>({
  name: 'choice',
  options: {
    compound: false,
    trim: false,
    multiple: false,
    expanded: false,
    translateChoices: true,
    duplicatePreferredChoices: true,
    choices: undefined,
    placeholder: undefined,
    choiceLabel: undefined,
    choiceValue: undefined,
    choiceAttr: undefined,
    choiceLoader: undefined,
    groupBy: undefined,
    preferredChoices: undefined,
    min: undefined,
    max: undefined,
  },
  transformer: choiceTransformer,
  text: choiceText,
  expects: (data, { multiple }) => multiple && !Array.isArray(data) && 'an array',
  setup: (view) => sourceOf(view).follow(),
  parts: (view, { expanded, multiple }) => (expanded ? choiceParts(view, multiple) : []),

  vars(view, { multiple, expanded, duplicatePreferredChoices }) {
    const { list, state, error } = sourceOf(view)
    const selected = selectedIn(view)
    const hasSelection = [...selected].some((value) => list.value.byValue(value))
    const preferred = preferredOf(view)
    const others = list.value.choices.filter((choice) => duplicatePreferredChoices || !preferred.includes(choice))
    return {
      multiple,
      expanded,
      hasSelection,
      compound: expanded,
      loading: state.value === 'loading',
      loadError: error.value,
      choices: choiceViews(view, others, selected),
      preferredChoices: choiceViews(view, preferred, selected),
      duplicatePreferredChoices,
      placeholder: placeholderOf(view, hasSelection),
      ...(multiple && !expanded && { fullName: `${view.vars.fullName}[]` }),
    }
  },

  control: (inherited, view, vars) => (vars.expanded ? inherited : selectControl(inherited, view, vars)),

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
