import { readPath, splitPath } from '../../type/path.js'
import { isPlain } from '../../data/plain.js'
import type { Choices, ChoosingOptions, Offer, Picker } from './options.js'

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null

export const isChoices = (value: unknown): value is Choices =>
  isPlain(value) || value instanceof Set || value instanceof Map

export function pick(picker: Picker<unknown> | undefined, data: unknown, label = ''): unknown {
  if (data == null || !picker) return undefined
  if (typeof picker === 'function') return picker(data as never, label)
  return isObject(data) ? readPath(data, splitPath(picker)) : undefined
}

/** An object under a label is a group, unless it is a record with a value of its own. */
function isGroup(item: unknown, { choiceValue }: ChoosingOptions): item is Choices {
  if (!isChoices(item)) return false
  if (!isPlain(item) || Array.isArray(item)) return true
  if (!choiceValue) return !('id' in item)
  try {
    const value = pick(choiceValue, item)
    // A function that builds its text from properties makes some of a group too.
    return value == null || isObject(value) || Object.values(item).every(isObject)
  } catch {
    return true
  }
}

/** Flattens every form that the `choices` option takes. */
export function offersOf(choices: Choices, options: ChoosingOptions, group?: string): Offer[] {
  if (Array.isArray(choices) || choices instanceof Set) {
    const holdsRecords = !!(options.choiceLabel || options.choiceValue)
    return [...choices].map((item: unknown) =>
      !holdsRecords && isObject(item) && 'label' in item && 'value' in item
        ? { data: item.value, label: item.label, group }
        : { data: item, group },
    )
  }
  const entries: [unknown, unknown][] = choices instanceof Map ? [...choices] : Object.entries(choices)
  return entries.flatMap(([label, item]) =>
    isGroup(item, options) ? offersOf(item, options, String(label)) : [{ data: item, label, group }],
  )
}
