/*
 * A field is written before the form around it, so its getters cannot know their neighbours' types. `any` would turn
 * off every check on what is made of them, and would leave the callback of `lines.reduce(…)` untyped.
 */

declare const CLASH: unique symbol

/**
 * Lets a value pass as `As` and stay what it is, where `string & number` would be `never`. The compiler drops the
 * half that clashes when it assigns; the last member keeps it from doing so when it reads or narrows.
 */
type PassesAs<As> = NoInfer<As | ({ [CLASH]: 1 } & { [CLASH]: 2 })> & { [CLASH]: never }

/** Data as the getter of `choices` has it. */
export interface KeyData {
  readonly [key: string]: KeyValue
}

/** As `Unchecked`, and it can also be a key: `regions[parent.data.country]`. */
export type KeyValue = KeyData & (string | number | (PassesAs<KeyData & string> & (boolean | object)))

/** Data as `derive` has it. */
export interface TrustedData {
  readonly [key: string]: Trusted
}

/** The methods of a text, a number, a date and a list. */
type Methods = Omit<string, keyof [] | symbol> & Pick<number, 'toFixed' | 'toPrecision'> & Date & readonly Trusted[]

/** A value that is taken to be whatever it is used as: a text, a number, a date, a list or a sub-form's data. */
export type Trusted = PassesAs<never> & TrustedData & Methods & (string | number | boolean | object)
