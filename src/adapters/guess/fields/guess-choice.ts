import { AutocompleteType } from '../../../fields/autocomplete.js'
import { CheckboxType } from '../../../fields/checkbox.js'
import { ChoiceType } from '../../../fields/choice.js'
import { humanize } from '../../../locale/humanize.js'
import { say } from '../../../locale/message.js'
import { checkboxMessages } from '../../../locale/messages/checkbox.js'
import type { OptionContext } from '../../../type/options.js'
import type { Constant, Spec } from '../spec/spec.js'
import type { Guess } from './place.js'

/** More choices than this are easier to search than to scan. */
const MAX_LISTED = 15

/** Whether they are all words, as `in_review` is. A list of codes, such as `en` or `gpt-4o`, is shown as it is. */
const areWords = (constants: Constant[]): boolean =>
  constants.every(({ value }) => typeof value === 'string' && /^[a-z]+(_[a-z]+)*$/.test(value)) &&
  constants.some(({ value }) => String(value).length > 3)

function labelled(constants: Constant[]): (context: OptionContext) => unknown[] {
  const asText = areWords(constants) ? humanize : String
  return ({ view }) =>
    constants.map(({ value, title }) => {
      // With either of these from an override, a choice takes each item for its data.
      if (view.options.choiceLabel || view.options.choiceValue) return value
      const word = typeof value === 'boolean' && view.translate(say(checkboxMessages, value ? 'yes' : 'no'))
      return { value, label: title ?? (word || asText(value as string)) }
    })
}

/** A choice of one of some constants, or with `multiple` of several. */
export function guessChoice(constants: Constant[], multiple?: { min?: number; max?: number }): Guess {
  const options = { choices: labelled(constants), ...(multiple && { multiple: true, ...multiple }) }
  if (constants.length > MAX_LISTED) return { type: AutocompleteType, options }
  return { type: ChoiceType, options: { ...options, expanded: !!multiple } }
}

/** Left empty, a choice with a default means that default, so it offers no empty option. */
export function guessSingleChoice(spec: Spec): Guess {
  const { type, options } = guessChoice(spec.constants!)
  const hasDefault = spec.constants!.some(({ value }) => value === spec.first('default'))
  const isNeverEmpty = hasDefault && !spec.isNullable && !spec.namesEmptyText
  return { type, options: { ...options, ...(isNeverEmpty && { placeholder: false }) } }
}

/** A box has two states, so a boolean that may be `null` is a choice. */
export function guessBoolean(spec: Spec, required: boolean): Guess {
  const { constants = [{ value: true }, { value: false }], isNullable } = spec
  const mustBeTicked = required && constants.length === 1 && constants[0].value === true
  const isPlain = constants.length === 2 && !constants.some(({ title }) => title)
  if (isNullable || !(isPlain || mustBeTicked)) return guessChoice(constants)
  return { type: CheckboxType, lasting: { required: mustBeTicked } }
}
