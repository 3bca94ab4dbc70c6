import { fail } from '../diagnostics/errors.js'
import { builtIn } from '../type/built-in.js'
import type { DataByOptions, Type } from '../type/type.js'
import type { View } from '../type/view.js'
import { ChoiceType } from './choice.js'
import type { ChoiceIn, ChoiceOf, OneOrMany } from './choice/data.js'
import { isChoices, offersOf } from './choice/offers.js'
import type { ChoiceOptions, Choices, LoaderOptions, Offer } from './choice/options.js'

/** A TypeScript enum, or a record of names to values. */
type Enum = Readonly<Record<string, string | number>>

export interface EnumOptions extends ChoiceOptions {
  /** Its names are the labels. With it, `choices` may list the cases that are offered. */
  enum?: Enum
  /** Symfony's name for `enum`. */
  class?: Enum
}

type CaseOf<Options> = Options extends { enum: infer Cases } | { class: infer Cases }
  ? ChoiceIn<Cases>
  : ChoiceOf<Options, string | number>

export interface EnumData extends DataByOptions {
  value: OneOrMany<this['options'], CaseOf<this['options']>>
}

/** A numeric enum also maps each number back to its name. Of two names for one value, the first counts. */
function casesOf(cases: Choices, options: EnumOptions): Offer[] {
  const byName = cases as Enum
  const isReverse = ({ label, data }: Offer): boolean =>
    typeof data === 'string' && typeof byName[data] === 'number' && String(byName[data]) === label
  const seen = new Set()
  return offersOf(cases, options).filter((offer) => !isReverse(offer) && !seen.has(offer.data) && seen.add(offer.data))
}

function choiceLoader(choices: Choices | undefined, view: View): Offer[] {
  const options = view.options as EnumOptions
  const cases = casesOf(options.enum ?? options.class ?? [], options)
  const names = new Map(cases.map(({ data, label }) => [data, label]))
  const offers = choices ? casesOf(choices, options) : cases
  return offers.map((offer) => ({ ...offer, label: offer.label ?? names.get(offer.data) }))
}

/**
 * A choice among the cases of a string or numeric enum.
 * @example field(EnumType, { enum: Priority })
 */
export const EnumType: Type<'form' | 'choice' | 'enum', EnumOptions, EnumData> = builtIn<EnumOptions & LoaderOptions>({
  name: 'enum',
  parent: ChoiceType,
  options: { choiceLoader, enum: undefined, class: undefined },
  setup(view, options) {
    const cases = options.enum ?? options.class
    if (cases ? !isChoices(cases) : !('choices' in options)) fail('wrong-option', view.path, 'enum', 'an enum')
  },
})
