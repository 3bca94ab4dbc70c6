import { toRaw } from 'vue'
import { isPlain, same } from '../../data/plain.js'
import { truthOf } from '../truth.js'
import { isObject, pick } from './offers.js'
import type { ChoosingOptions, Offer } from './options.js'

/** One thing that can be chosen. */
export interface Choice {
  data: unknown
  /** What it posts. */
  value: string
  label: string
  /** The label that it came with, before `choiceLabel`. */
  key: string
  group: string | undefined
}

const asText = (value: unknown): string => (typeof value === 'boolean' ? String(+value) : String(value))

const nameOf = (data: unknown): unknown =>
  isObject(data)
    ? (data.label ?? data.name ?? data.title ?? (isPlain(data) && !Array.isArray(data) ? null : data))
    : data

/** The text that tells a choice from the others, if its data has one. */
export function identityOf(data: unknown, { choiceValue }: ChoosingOptions): string | undefined {
  const text = pick(choiceValue, data) ?? (isObject(data) ? data.id : data)
  return text == null || isObject(text) ? undefined : asText(text)
}

/** The choices of a field, with the way from data to a choice and back. */
export class ChoiceList {
  readonly choices: Choice[]
  readonly #options: ChoosingOptions
  readonly #byValue = new Map<string, Choice>()
  readonly #byData = new Map<unknown, Choice>()
  /** By the text that identifies their data, which is not their value in a numbered list. */
  readonly #byText = new Map<string | undefined, Choice>()
  readonly #numbered: boolean

  constructor(offers: readonly Offer[], options: ChoosingOptions) {
    this.#options = options
    // Among records, `null` posts nothing, so that the others still post their ids.
    const ofRecords = !!options.choiceValue || offers.some(({ data }) => isObject(data))
    const texts = offers.map(({ data }) => (data == null && ofRecords ? '' : this.#textOf(data)))
    const owners = new Map(texts.map((text, index) => [text, offers[index].data]))
    // Choices that no text tells apart post their positions, as in Symfony.
    const numbered = texts.some((text, index) => text === undefined || !same(owners.get(text), offers[index].data))
    this.#numbered = numbered

    this.choices = offers.map(({ data, label, group, aliases = [] }, index) => {
      const text = texts[index]
      const key = String(label ?? nameOf(data) ?? (data == null ? '' : (text ?? index + 1)))
      const groupName = pick(options.groupBy, data, key) ?? group
      const choice = {
        data: toRaw(data) ?? null,
        value: numbered ? String(index) : text!,
        label: String(pick(options.choiceLabel, data, key) ?? key),
        key,
        group: groupName == null ? undefined : String(groupName),
      }
      const add = <Key>(map: Map<Key, Choice>, key: Key): unknown => map.has(key) || map.set(key, choice)
      add(this.#byData, choice.data)
      for (const each of [choice.value, ...(numbered ? [] : aliases)]) add(this.#byValue, each)
      for (const each of [text, ...aliases]) add(this.#byText, each)
      return choice
    })
  }

  #textOf(data: unknown): string | undefined {
    return identityOf(data, this.#options)
  }

  byValue(value: unknown): Choice | undefined {
    return this.#byValue.get(asText(value))
  }

  /** A record that was loaded twice is one choice, and so are `9` and a query string's `'9'`. */
  byData(data: unknown): Choice | undefined {
    const exact = this.#byData.get(toRaw(data) ?? null)
    if (exact) return exact
    const equal = this.#numbered && isObject(data) && this.choices.find((choice) => same(choice.data, data))
    const text = this.#textOf(data)
    return equal || (text === undefined ? undefined : (this.#byText.get(text) ?? this.#byTruth(text)))
  }

  /** A saved `'f'` or `'False'` is the choice `false`, or the `0` of a list that has only `0` and `1`. */
  #byTruth(text: string): Choice | undefined {
    const truth = truthOf(text)
    if (truth === undefined) return undefined
    const isYesOrNo = this.choices.every(({ data }) => data === null || /^[01]$/.test(this.#textOf(data) ?? ''))
    return this.#byData.get(truth) ?? (isYesOrNo ? this.#byText.get(asText(truth)) : undefined)
  }
}
