import { say, type MessageParams, type MessageText } from '../locale/message.js'
import { coreMessages } from '../locale/messages/core.js'
import type { RawError } from '../type/constraint.js'

const isText = (value: unknown): boolean => typeof value === 'string' && value !== ''

/** Whether it is a text, or a text for each plural category. */
const isMessageText = (value: unknown): value is MessageText =>
  isText(value) || (isText(Object(value).other) && Object.values(value as object).every(isText))

/**
 * A raw error for what a validator gave as a message. That may be any value, as apps put objects there for their
 * translation library. Such an object's key or text is taken, with its values; one with neither says "not valid".
 */
export function toRawError(said: unknown, path?: RawError['path'], params?: MessageParams): RawError {
  if (isMessageText(said)) return { message: said, path, params }
  const { key, message, defaultMessage, id, values, params: own } = Object(said)
  const text = [key, message, defaultMessage, id].find(isMessageText)
  return text ? { message: text, path, params: values ?? own ?? params } : { ...say(coreMessages, 'invalid'), path }
}
