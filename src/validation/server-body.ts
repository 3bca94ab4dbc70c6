import { say } from '../locale/message.js'
import { coreMessages } from '../locale/messages/core.js'
import type { RawError } from '../type/constraint.js'
import { joinPath } from '../type/field.js'
import { isPlain } from '../data/plain.js'

type Body = Record<string, unknown>

const firstText = (...values: unknown[]): string | undefined =>
  values.find((value): value is string => typeof value === 'string' && !!value)

/** What any object says of itself. It is never silent. */
const summaryOf = (body: unknown): RawError => {
  const { message, detail, title, error, 'hydra:description': description } = Object(body) as Body
  const text = firstText(
    body,
    message,
    Array.isArray(detail) && detail.every((each) => firstText(each)) ? detail.join(' ') : detail,
    description,
    title,
    error,
  )
  return text ? { message: text } : say(coreMessages, 'serverError')
}

const isListOfObjects = (value: unknown): value is Body[] => Array.isArray(value) && value.some(isPlain)

/** A violation of Symfony or API Platform, an error of JSON:API, or one of our own. */
function fromItem(item: unknown, place = ''): RawError {
  const { propertyPath, path, source } = Object(item) as Body
  const pointer = firstText((source as Body | undefined)?.pointer)
    ?.replace(/^\/?data(\/attributes|\/relationships)?(?=\/|$)/, '')
    .replace(/\/|~[01]/g, (sign) => (sign === '/' ? '.' : sign === '~1' ? '/' : '~'))
  return { ...summaryOf(item), path: place || (pointer ?? firstText(propertyPath, path)) }
}

/** Symfony's normalised form: `errors` and `children`, at each level. */
const fromForm = (node: unknown, path: string): RawError[] => {
  const { errors, children } = Object(node) as Body
  return [
    ...[errors ?? []].flat().map((item) => fromItem(item, path)),
    ...Object.entries(children ?? {}).flatMap(([key, child]) => fromForm(child, joinPath(path, key))),
  ]
}

/** Whether it is messages by path, nested or not. A status or a flag in it shows that it is something else. */
const isRecord = (value: unknown, depth = 0): boolean =>
  value == null ||
  typeof value === 'string' ||
  (isPlain(value) && depth < 200 && Object.values(value).every((item) => isRecord(item, depth + 1)))

function fromRecord(value: unknown, path: string): RawError[] {
  if (typeof value === 'string') return value ? [{ message: value, path }] : []
  return Object.entries(value ?? {}).flatMap(([key, item]) =>
    fromRecord(item, Array.isArray(value) && typeof item === 'string' ? path : joinPath(path, key)),
  )
}

function fromKnownShape(body: Body): RawError[] | undefined {
  const { violations, errors, children, code, title } = body
  if (Array.isArray(errors) && (isListOfObjects(errors) || isPlain(children) || code !== undefined)) {
    return fromForm(body, '')
  }
  if (Array.isArray(violations) && (isListOfObjects(violations) || title)) return violations.map((v) => fromItem(v))
  if (Array.isArray(body)) return body.map((item) => fromItem(item))
  if (isPlain(errors) && !Array.isArray(errors) && isRecord(errors)) return fromRecord(errors, '')
}

/** Reads messages by path, or a response body. Only a record that names nothing but fields can say that all is well. */
export function readServerBody(body: unknown, isField: (path: string) => boolean): RawError[] {
  // A text is a message, unless it is a proxy's error page or JSON that was not parsed.
  if (!isPlain(body)) return [summaryOf(typeof body === 'string' && !/^\s*[<{[]/.test(body) && body)]
  // A problem document is all texts too, and its `title` is not about a field of that name.
  const isByPath = isRecord(body) && !['@type', 'detail'].some((key) => body[key] && !isField(key))
  const found = fromKnownShape(body) ?? (isByPath ? fromRecord(body, '') : [])
  return found.length || (isByPath && Object.keys(body).every(isField)) ? found : [summaryOf(body)]
}
