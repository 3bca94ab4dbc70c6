import { isPlain } from '../../data/plain.js'
import { say } from '../../locale/message.js'
import { coreMessages } from '../../locale/messages/core.js'
import type { RawError } from '../../type/constraint.js'
import { joinPath } from '../../type/field.js'
import { isEnvelope, isReserved, isStructure, mentionsErrors, outcomeOf } from './envelope.js'
import { isListOfTexts, isText, messageOf, pathOf, toItem } from './item.js'
import { fromPointer } from './paths.js'
import { ERRORS_KEY, fold, isCode, isToken, WRAPPER_KEY } from './vocabulary.js'

/** The field that a path ends at, if there is one. */
export type FieldAt = (path: string) => { read(): unknown } | undefined

export interface ServerError extends RawError {
  path: string
}

type Body = Record<string, unknown>

/** It keeps the stack safe from a body that is nested without end. */
const MAX_DEPTH = 200

const refusal = (path = ''): ServerError => ({ ...say(coreMessages, 'serverError'), path })

/** Whether it is a `code` or an `id` of the body's own, though the form has a field of that name. */
const isOwnCode = ({ path, message }: ServerError): boolean => isReserved(fold(path)) && isCode(message)

/** The list or the object that a text holds as JSON, as the message of zod 4's error does. */
function parsed(value: unknown): unknown {
  try {
    return isText(value) && /^\s*(\{|\[\s*\{)/.test(value) ? JSON.parse(value) : value
  } catch {
    return value
  }
}

/** Reads the parts of a body by their shape. Each method takes the path that the part is about. */
class BodyReader {
  readonly #ancestors = new Set<unknown>()

  constructor(readonly fieldAt: FieldAt) {}

  read(value: unknown, path: string, isItem?: boolean): ServerError[] {
    if (value == null || value === '') return []
    if (isText(value)) return [{ message: value, path }]
    if (!isPlain(value) || this.#ancestors.has(value) || this.#ancestors.size > MAX_DEPTH) return [refusal(path)]
    this.#ancestors.add(value)
    const found = Array.isArray(value) ? this.#list(value, path) : this.#object(value, path, isItem)
    this.#ancestors.delete(value)
    return found
  }

  /** A list holds errors of its path, or at each index those of that entry. */
  #list(list: unknown[], path: string): ServerError[] {
    return list.flatMap((each, index) => {
      const entry = joinPath(path, index)
      if (!isPlain(each)) return this.read(each, path)
      const others = toItem(
        Object.fromEntries(Object.entries(each).filter(([key]) => !this.fieldAt(joinPath(entry, key)))),
      )
      const isItem =
        !!messageOf(others) || (pathOf(others) !== undefined && !isListOfTexts(others.values().next().value))
      return !isItem && this.fieldAt(entry) ? this.read(each, entry) : this.read(each, path, isItem || !path)
    })
  }

  #object(object: Body, path: string, isItem?: boolean): ServerError[] {
    const isField = (key: string): boolean => !!this.fieldAt(joinPath(path, key))
    const branch = branchOf(object, isField)
    if (branch) {
      const found = [...this.read(object.errors, path), ...this.#byPath(Object.entries(branch), path)]
      return found.length || !(object.title ?? object.message) ? found : this.#envelope(object, path)
    }
    // In a tree with `_errors` at each level, all the other keys are steps of a path.
    return !Array.isArray(object._errors) && (isItem || isEnvelope(object, isField))
      ? this.#envelope(object, path, isItem)
      : this.#byPath(Object.entries(object), path)
  }

  #byPath(entries: [string, unknown][], path: string): ServerError[] {
    return entries.flatMap(([key, value]) => this.read(value, joinPath(path, fromPointer(key))))
  }

  /** Whether these are no errors, but the record that was sent or saved. */
  #isEcho(found: ServerError[]): boolean {
    return found.some(({ path, message }) => this.fieldAt(path)?.read() === message)
  }

  /** The errors in a part such as `data`, which counts only if it names a field, an error or a message. */
  #unwrap(value: unknown, path: string): ServerError[] {
    const isError = (each: unknown): boolean =>
      mentionsErrors(each) || [...toItem(each).keys()].some((key) => WRAPPER_KEY.test(key)) || !!messageOf(toItem(each))
    if (toItem(value).has('id') && !mentionsErrors(value)) return []
    const found = this.read(value, path).filter((each) => !each.key && !isOwnCode(each))
    const namesField = found.some((each) => each.path !== path && this.fieldAt(each.path))
    return (namesField || [value].flat().some(isError)) && !this.#isEcho(found) ? found : []
  }

  /** An error, or the envelope around several. Its own message only sums those up, and shows if there are none. */
  #envelope(object: Body, base: string, isItem?: boolean): ServerError[] {
    const item = toItem(object)
    const message = messageOf(item)
    const named =
      pathOf(item) ??
      pathOf(toItem(item.get('extensions'))) ??
      (isItem ? [item.get('name'), item.get('key')].find(isText) : '')
    const own = fromPointer(named ?? '')
    const isUrl = !isItem && !item.has('source') && named === item.get('path') && named?.[0] === '/'
    const path = (own && !isUrl && [joinPath(base, own), own].find(this.fieldAt)) || base || (isItem ? own : '')
    if (message && own && isItem) return [{ message, path }]

    const inner = [...item].flatMap(([key, given]) => {
      const value = key === 'message' ? parsed(given) : given
      if (ERRORS_KEY.test(key) || (key === 'children' && own)) return value ? this.read(value, path) : []
      if (!WRAPPER_KEY.test(key) || !isPlain(value)) return []
      if (isStructure(value)) return outcomeOf(item) && !mentionsErrors(value) ? [] : this.#unwrap(value, path)
      return /^(message|error|details)$/.test(key) ? this.read(value, path) : []
    })
    const outcome = outcomeOf(item)
    if (isItem ? inner.length : outcome) return inner
    const hasList = inner.length > 0 || mentionsErrors(object)
    const rest = Object.entries(object).filter(([key]) => !hasList || !isReserved(fold(key)))
    const found = 'id' in object || (isItem && (message || own)) ? [] : this.#beside(rest, path, !message && !hasList)
    if (inner.length) return [...inner, ...found]
    if (message) return [{ message, path }, ...found]
    return found.length || (outcome === undefined && !isItem && mentionsErrors(object)) ? found : [refusal(path)]
  }

  /** The messages by path that stand in an envelope beside its own keys. */
  #beside(rest: [string, unknown][], path: string, isAll: boolean): ServerError[] {
    const entries = rest.filter(([key, value]) =>
      this.fieldAt(joinPath(path, key))
        ? !isReserved(fold(key)) || (!isToken(value) && (isAll || Array.isArray(value)))
        : !isReserved(fold(key)) && !isToken(value) && !isStructure(value),
    )
    const found = this.#byPath(entries, path).filter(({ key }) => !key)
    return (isAll || found.some((each) => this.fieldAt(each.path))) && !this.#isEcho(found) ? found : []
  }
}

/** In a tree, each level has its `errors`, and the levels below it under one key. */
function branchOf(object: Body, isField: (key: string) => boolean): Body | undefined {
  const hasErrors = Array.isArray(object.errors)
  const { children, properties, items } = object
  // A level with no errors may leave that key out, unless it is a list of items that each name their path.
  const isTree = hasErrors || (Object.keys(object).length === 1 && !isField('children'))
  const branch = isTree && (children ?? (hasErrors && (properties ?? (!isField('items') && items))))
  return isStructure(branch) ? (branch as Body) : undefined
}

/** The body in an error that axios, ofetch or a validator threw. */
function bodyOf(thrown: unknown): unknown {
  const { response, data, issues, inner, errors } = Object(thrown)
  // yup's error lists the others in `inner`, unless it stopped at the first.
  if (Array.isArray(inner)) return (inner.length ? inner : [thrown]).map(({ path, message }) => ({ path, message }))
  return response?.data ?? data ?? response?._data ?? issues ?? errors
}

/** Reads messages by path, a response's body, or an error that holds one. What it cannot read is a refusal. */
export function readServerBody(given: unknown, fieldAt: FieldAt): ServerError[] {
  // A store or a spread may have made a plain copy of the error.
  const isCopy = toItem(Object(given).response).has('data') && !fieldAt('response')
  const isThrown = isCopy || (typeof given === 'object' && !isPlain(given))
  const body = parsed(isThrown ? bodyOf(given) : given)
  // A text is a message, unless it is a proxy's error page or JSON that was cut off.
  if (!isPlain(body)) return [isText(body) && !/^\s*[<{[]/.test(body) ? { message: body, path: '' } : refusal()]
  const found = new BodyReader(fieldAt).read(body, '')
  const isUnknown = ([key, value]: [string, unknown]): boolean => !fieldAt(key) && !isPlain(value)
  const isSilent =
    isThrown || (!mentionsErrors(body) && !outcomeOf(toItem(body)) && Object.entries(body).some(isUnknown))
  return found.length || !isSilent ? found : [refusal()]
}
