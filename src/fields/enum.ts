import { fail } from '../diagnostics/errors.js'
import { builtIn } from '../type/built-in.js'
import type { DataByOptions, Type } from '../type/type.js'
import type { View } from '../type/view.js'
import { ChoiceType } from './choice.js'
import type { ChoiceIn, ChoiceOf, OneOrMany } from './choice/data.js'
import type { ChoiceOptions, Offer } from './choice/options.js'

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
function casesIn(offers: readonly Offer[]): Offer[] {
  const byName = new Map(offers.map(({ label, data }) => [label, data]))
  const isReverse = ({ label, data }: Offer): boolean =>
    typeof byName.get(data) === 'number' && String(byName.get(data)) === label
  const seen = new Set()
  return offers.filter((offer) => !isReverse(offer) && !seen.has(offer.data) && seen.add(offer.data))
}

/** A list of cases has no names. */
const offersIn = (cases: Enum | readonly unknown[]): Offer[] =>
  Array.isArray(cases)
    ? cases.map((data) => ({ data }))
    : Object.entries(cases).map(([label, data]) => ({ label, data }))

function choiceLoader(given: readonly Offer[] | undefined, view: View): Offer[] {
  const options = view.options as EnumOptions
  const cases = casesIn(offersIn(options.enum ?? options.class ?? []))
  const names = new Map(cases.map(({ data, label }) => [data, label]))
  return (given ? casesIn(given) : cases).map((offer) => ({ ...offer, label: offer.label ?? names.get(offer.data) }))
}

/**
 * A choice among the cases of a string or numeric enum.
 * @example field(EnumType, { enum: Priority })
 */
export const EnumType: Type<'form' | 'choice' | 'enum', EnumOptions, EnumData> = builtIn<EnumOptions>({
  name: 'enum',
  parent: ChoiceType,
  options: { choiceLoader, enum: undefined, class: undefined },
  setup(view, options) {
    const cases = options.enum ?? options.class
    if (cases ? typeof cases !== 'object' : !('choices' in options)) fail('wrong-option', view.path, 'enum', 'an enum')
  },
})
