import type { MessageText } from './message.js'
import type { choiceMessages } from './messages/choice.js'
import type { coreMessages } from './messages/core.js'

/** Every built-in message, by key. */
export type Messages = Record<keyof (typeof coreMessages & typeof choiceMessages), MessageText>
