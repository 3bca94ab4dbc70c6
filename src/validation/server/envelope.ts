import { isPlain } from '../../data/plain.js'
import { isListOfTexts, isText, messageOf, pathOf, toItem, type Item } from './item.js'
import {
  ERRORS_KEY,
  fold,
  isCode,
  isToken,
  isWord,
  MESSAGE_KEYS,
  META_KEY,
  PATH_KEYS,
  WRAPPER_KEY,
} from './vocabulary.js'

/** Whether a folded key means something in an envelope. */
export const isReserved = (key: string): boolean =>
  MESSAGE_KEYS.includes(key) ||
  PATH_KEYS.includes(key) ||
  [ERRORS_KEY, WRAPPER_KEY, META_KEY].some((keys) => keys.test(key))

export const isStructure = (value: unknown): boolean => isPlain(value) && !isListOfTexts(value)

/**
 * Whether an object tells of an error, with a status, a code or a list of its own. Else it is messages by path.
 * Forms have fields called `message` and `code` too, so a key shows that only if it is no field, or holds no message.
 */
export function isEnvelope(object: Record<string, unknown>, isField: (key: string) => boolean): boolean {
  const entries = Object.entries(object)
  const others = toItem(Object.fromEntries(entries.filter(([key]) => !isField(key))))
  const hasMessage = !!messageOf(others)
  const path = pathOf(others)
  if (path && isField(path) && messageOf(toItem(object))) return true
  if (hasMessage && others.has('error') && others.has('message')) return true
  // Where the fields' messages are translation keys, such as `required`, a word like that is no sign of an envelope.
  const hasKeysForMessages = !hasMessage && entries.some(([key, value]) => isField(key) && isWord(value))
  return entries.some(([given, value]) => {
    if (typeof value === 'number' || typeof value === 'boolean') return true
    const key = fold(given)
    const isOther = others.has(key)
    if (isStructure(value)) return key === 'errors' || (isOther && (ERRORS_KEY.test(key) || WRAPPER_KEY.test(key)))
    if (!isOther) return hasMessage && isReserved(key) && isToken(value)
    if (ERRORS_KEY.test(key)) return !isText(value) && (!Object(value).length || !entries.some(([key]) => isField(key)))
    if (/^(detail|stack|trace|timestamp)$/.test(key)) return isText(value)
    if (hasKeysForMessages && isWord(value)) return key === 'status' && /^(ok|success|error|fail)/.test(value)
    if (key === 'error') return isToken(value)
    if (key === 'name' && !hasMessage) return isText(value) && /\w(Error|Exception)$/.test(value)
    if (META_KEY.test(key) || PATH_KEYS.includes(key)) return isToken(value) || (hasMessage && value === '')
    return isCode(value) && (hasMessage || /(id|code|url)$/.test(key))
  })
}

/** What an envelope's flag or status says: that the request passed, that it failed, or nothing. */
export function outcomeOf(item: Item): boolean | undefined {
  const flag = item.get('success') ?? item.get('ok') ?? item.get('valid')
  if (typeof flag === 'boolean') return flag
  const status = item.get('status') ?? item.get('statuscode')
  if (isText(status) || typeof status === 'number') return /^(2\d\d|ok|success)$/i.test(`${status}`)
}

/** Whether it has a key for errors, itself or as the payloads in a GraphQL response do. */
export const mentionsErrors = (value: unknown, levels = 2): boolean =>
  [...toItem(value)].some(
    ([key, each]) =>
      ERRORS_KEY.test(key) || (key === 'error' && !each) || (levels > 0 && mentionsErrors(each, levels - 1)),
  )
