import { showDigits, unitName } from '../../locale/dates/format.js'
import { humanize } from '../../locale/humanize.js'
import { say, type Message } from '../../locale/message.js'
import { dateMessages } from '../../locale/messages/date.js'
import { defineType } from '../../type/define-type.js'
import type { Attributes, OptionContext } from '../../type/options.js'
import type { Field } from '../../type/type.js'
import type { View } from '../../type/view.js'
import { describedBy } from '../../view/index.js'
import { ChoiceType } from '../choice.js'
import { TextType } from '../text.js'
import type { CalendarOptions } from './options.js'

export type PartOptions = Pick<CalendarOptions, 'widget' | 'placeholder'> & { requiredMessage?: string }

export const range = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index)

export const cannotShow = (data: unknown): Message => say(dateMessages, 'cannotShow', { data: String(data) })

/** What every child of a field has. It is required as the whole is, and its errors are the whole's. */
export const asPart = ({ requiredMessage }: PartOptions): object => ({
  errorBubbling: true,
  requiredMessage,
  required: ({ parent }: OptionContext) => parent.vars.required,
})

/** The field that the user sees: a date with a time, for its `date` and its `time`. */
export const wholeOf = (view: View): View => (view.parent?.vars.blockPrefixes.includes('datetime') ? view.parent : view)

/** Names a control that has no label, and ties it to the errors and the help of the field that the user sees. */
export function partAttributes({ view, parent }: OptionContext, part: string | Message): Attributes {
  const whole = wholeOf(parent)
  const isNested = whole !== parent
  const { name, label, errors } = whole.vars
  const params = {
    label: label || view.translate(humanize(name)),
    part: typeof part === 'string' ? part : view.translate(part),
  }
  return {
    'aria-label': view.translate(say(dateMessages, 'partOf', params)),
    ...(isNested && {
      'aria-describedby': describedBy(whole.vars),
      'aria-invalid': errors.length ? 'true' : undefined,
    }),
  }
}

export interface NumberPart {
  offered(whole: View): readonly number[]
  /** The default is the number in the locale's digits, padded to `digits`. */
  show?(number: number, locale: string): string
  digits?: number
  /** Without one, it is named for screen readers only. */
  label?: string | ((context: OptionContext) => string)
}

/** A select with no label says what it is for while it is empty. Having no name, it adds no prefix. */
const PartSelect = defineType({
  parent: ChoiceType,
  vars: ({ vars, locale }, { label, placeholder }) =>
    label === false && placeholder === undefined && vars.placeholder === ''
      ? { placeholder: unitName(vars.name, locale) }
      : {},
})

/** A select, or a text box, for one number. */
function numberPart(key: string, options: PartOptions, { offered, show, digits, label }: NumberPart): Field {
  const placeholder = typeof options.placeholder === 'object' ? options.placeholder[key] : options.placeholder
  const shared = { ...asPart(options), label: label ?? false }
  const named = (context: OptionContext): Attributes =>
    label ? {} : partAttributes(context, unitName(key, context.view.locale))
  if (options.widget === 'text') {
    const attr = (context: OptionContext): Attributes => ({
      ...named(context),
      inputmode: 'numeric',
      size: 4,
      placeholder: (placeholder ?? (!label && unitName(key, context.view.locale))) || undefined,
    })
    return { type: TextType, options: { ...shared, attr } }
  }

  // A number in the data that is not on offer joins the choices, or the select would hide it.
  const seen = new Set<number>()
  let last: { offer: string; choices: object[] } | undefined
  function choices({ view, parent }: OptionContext): object[] {
    const { data, locale } = view
    if (typeof data === 'number') seen.add(data)
    const numbers = [...offered(parent)]
    const extra = [...seen].filter((number) => !numbers.includes(number))
    const direction = numbers[0] > numbers[1] ? -1 : 1
    numbers.push(...extra)
    if (extra.length) numbers.sort((a, b) => (a - b) * direction)
    const offer = `${locale} ${numbers}`
    if (last?.offer === offer) return last.choices
    const text = (value: number): string => show?.(value, locale) ?? showDigits(value, locale, digits)
    return (last = { offer, choices: numbers.map((value) => ({ label: text(value), value })) }).choices
  }
  return { type: PartSelect, options: { ...shared, attr: named, choices, placeholder, translateChoices: false } }
}

/** The children of a field. One input has none. */
export const numberParts = (
  options: PartOptions,
  parts: Record<string, NumberPart | false | undefined>,
): Record<string, Field> =>
  Object.fromEntries(
    Object.entries(options.widget === 'single_text' ? {} : parts).flatMap(([key, part]) =>
      part ? [[key, numberPart(key, options, part)]] : [],
    ),
  )
