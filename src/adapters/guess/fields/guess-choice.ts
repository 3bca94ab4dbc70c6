import { AutocompleteType } from '../../../fields/autocomplete.js'
import { CheckboxType } from '../../../fields/checkbox.js'
import { ChoiceType } from '../../../fields/choice.js'
import { say } from '../../../locale/message.js'
import { checkboxMessages } from '../../../locale/messages/checkbox.js'
import type { OptionContext } from '../../../type/options.js'
import type { Constant, Spec } from '../spec/spec.js'
import type { Guess } from './place.js'

/** More choices than this are easier to search than to scan. */
const MAX_LISTED = 15

const labelled =
  (constants: Constant[]) =>
  ({ view }: OptionContext): object[] =>
    constants.map(({ value, title }) => {
      const word = typeof value === 'boolean' && view.translate(say(checkboxMessages, value ? 'yes' : 'no'))
      return { value, label: title ?? (word || String(value)) }
    })

/** A choice of one of some constants, or with `multiple` of several. */
export function guessChoice(constants: Constant[], multiple?: { min?: number; max?: number }): Guess {
  const options = { choices: labelled(constants), ...(multiple && { multiple: true, ...multiple }) }
  if (constants.length > MAX_LISTED) return { type: AutocompleteType, options }
  return { type: ChoiceType, options: { ...options, expanded: !!multiple } }
}

/** A box has two states, so a boolean that may be `null` is a choice. */
export function guessBoolean(spec: Spec, required: boolean): Guess {
  const { constants = [{ value: true }, { value: false }], isNullable } = spec
  const mustBeTicked = required && constants.length === 1 && constants[0].value === true
  const isPlain = constants.length === 2 && !constants.some(({ title }) => title)
  if (isNullable || !(isPlain || mustBeTicked)) return guessChoice(constants)
  return { type: CheckboxType, lasting: { required: mustBeTicked } }
}
