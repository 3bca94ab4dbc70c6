import { isPlain } from '../../data/plain.js'
import { fold, isToken, MESSAGE_KEYS, PATH_KEYS } from './vocabulary.js'

/** An object of a body, by its folded keys. */
export type Item = ReadonlyMap<string, unknown>

export const toItem = (object: unknown): Item =>
  new Map(Object.entries(isPlain(object) ? object : {}).map(([key, value]) => [fold(key), value]))

export const isText = (value: unknown): value is string => typeof value === 'string' && value !== ''

export const isListOfTexts = (value: unknown): value is string[] => Array.isArray(value) && value.every(isText)

/** What an item says in words, if anything. */
export function messageOf(item: Item): string | undefined {
  for (const key of MESSAGE_KEYS) {
    const value = item.get(key)
    const text = key === 'detail' && isListOfTexts(value) ? value.join(' ') : value
    // `error` and `reason` hold a code as often as a sentence.
    const isForPrograms = isToken(text) && (/^(error|reason)$/.test(key) || text.includes('://'))
    if (isText(text) && !isForPrograms) return text
  }
}

/** The path that an item names, if any. */
export function pathOf(item: Item): string | undefined {
  const pointer = toItem(item.get('source')).get('pointer')
  // JSON:API points into the document that was sent.
  if (isText(pointer)) return `/${pointer.replace(/^\/?data(\/attributes|\/relationships)?(?=\/|$)/, '')}`
  for (const key of PATH_KEYS) {
    const path = item.get(key)
    // A GraphQL error's `path` leads into the response, and a whole response's is the URL that was asked for.
    if (key === 'path' && (item.has('locations') || item.has('extensions') || item.has('timestamp'))) continue
    if (isText(path)) return path
    if (!Array.isArray(path)) continue
    // A step may be an object with a `key`, as in Standard Schema.
    const keys = path.map((step) => Object(step).key ?? step).filter((step) => typeof step !== 'object')
    // FastAPI starts with the part of the request.
    return keys.slice(key === 'loc' && /^(body|query)$/.test(keys[0]) ? 1 : 0).join('.')
  }
}
