import { toRaw } from 'vue'
import { fail } from '../../diagnostics/errors.js'
import { readPath, splitPath } from '../../type/path.js'
import { isPlain, same } from '../../validation/detach.js'
import type { ChoosingOptions, Choices, Picker } from './options.js'

/** One thing that can be chosen. */
export interface Choice {
  data: unknown
  /** What it posts. */
  value: string
  label: string
  group: string | undefined
}

type Draft = Omit<Choice, 'value' | 'label'> & { label?: unknown }
type Options = Pick<ChoosingOptions, 'choiceLabel' | 'choiceValue' | 'groupBy'>

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null

const pick = (picker: Picker<unknown> | undefined, data: unknown): unknown =>
  data == null || !picker
    ? undefined
    : typeof picker === 'function'
      ? picker(data as never)
      : isObject(data)
        ? readPath(data, splitPath(picker))
        : undefined

const asText = (value: unknown): string => (typeof value === 'boolean' ? String(+value) : String(value))

function drafts(choices: Choices, options: Options, group?: string): Draft[] {
  const holdsObjects = !!(options.choiceLabel || options.choiceValue)
  if (Array.isArray(choices)) {
    return choices.map((item) =>
      !holdsObjects && isObject(item) && 'label' in item && 'value' in item
        ? { data: item.value, label: item.label, group }
        : { data: item, group },
    )
  }
  // An object under a label is a group, unless it is a record that has a value of its own.
  const isGroup = (item: unknown): item is Choices => isPlain(item) && (Array.isArray(item) || !isRecord(item))
  const isRecord = (item: object): boolean => {
    if (!options.choiceValue) return 'id' in item
    try {
      return pick(options.choiceValue, item) != null
    } catch {
      return false
    }
  }
  return Object.entries(choices).flatMap(([label, item]) =>
    isGroup(item) ? drafts(item, options, label) : [{ data: item, label, group }],
  )
}

/** The choices of a field, with the way from data to a choice and back. */
export class ChoiceList {
  readonly choices: Choice[]
  readonly #byValue = new Map<string, Choice>()
  /** Whether the values are positions, since the choices have no text that tells them apart. */
  readonly #numbered: boolean

  constructor(
    choices: Choices,
    readonly options: Options,
    place: string,
  ) {
    if (!isObject(choices)) fail('wrong-option', place, 'choices', 'an array, a record or a promise of one')
    const all = drafts(choices, options)
    const values = all.map(({ data }) => this.#valueOf(data))
    this.#numbered = values.includes(undefined) || new Set(values).size < values.length
    this.choices = all.map(({ data, label, group }, index) => {
      const named = isObject(data) ? (data.label ?? data.name ?? data.title) : undefined
      const groupName = pick(options.groupBy, data) ?? group
      const choice = {
        data: toRaw(data),
        value: this.#numbered ? String(index) : values[index]!,
        label: String(pick(options.choiceLabel, data) ?? label ?? named ?? data ?? ''),
        group: groupName == null ? undefined : String(groupName),
      }
      this.#byValue.set(choice.value, choice)
      return choice
    })
  }

  #valueOf(data: unknown): string | undefined {
    const key = pick(this.options.choiceValue, data) ?? (isObject(data) ? data.id : data)
    return key == null || isObject(key) ? undefined : asText(key)
  }

  byValue(value: unknown): Choice | undefined {
    return this.#byValue.get(asText(value))
  }

  /** A record that was loaded twice is one choice, and so are `9` and a query string's `'9'`. */
  byData(data: unknown): Choice | undefined {
    const value = this.#valueOf(data)
    if (!this.#numbered) return value === undefined ? undefined : this.#byValue.get(value)
    return (
      this.choices.find((choice) => same(choice.data, data)) ??
      this.choices.find((choice) => value !== undefined && this.#valueOf(choice.data) === value)
    )
  }
}
