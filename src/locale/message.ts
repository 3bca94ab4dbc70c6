/** A text, or one text for each plural category of `params.count`. */
export type MessageText = string | ({ other: string } & Partial<Record<Intl.LDMLPluralRule, string>>)

export type MessageParams = Record<string, unknown>

/** A text that is worded only when it is shown, so that it follows a change of language. */
export interface Message {
  message: MessageText
  /** Fills the placeholders, such as `{min}`. */
  params?: MessageParams
  /** The entry of the app's `messages` that replaces `message`. */
  key?: string
}

/** A built-in message. Each family of types has its own catalogue, so an app carries only those that it uses. */
export const say = <Key extends string>(
  catalogue: Record<Key, MessageText>,
  key: NoInfer<Key>,
  params?: MessageParams,
): Message => ({ message: catalogue[key], key, params })

export const toMessage = (text: string | Message): Message => (typeof text === 'string' ? { message: text } : text)

/** Throw it in a transformer's `toData` to say why the text cannot be read. */
export class InvalidValue extends Error {
  readonly reason: Message

  constructor(reason: string | Message) {
    super('The value cannot be read.')
    this.reason = toMessage(reason)
  }
}
