import type { MessageText } from './message.js'
import { checkboxMessages } from './messages/checkbox.js'
import { choiceMessages } from './messages/choice.js'
import { comboboxMessages } from './messages/combobox.js'
import { coreMessages } from './messages/core.js'
import { dateMessages, intervalMessages, timeMessages, weekMessages } from './messages/date.js'
import { fileMessages } from './messages/file.js'
import { flowMessages } from './messages/flow.js'
import { jsonMessages } from './messages/json.js'
import { mapMessages } from './messages/map.js'
import { numberMessages } from './messages/number.js'
import { repeatedMessages } from './messages/repeated.js'
import { schemaMessages } from './messages/schema.js'
import { emailMessages, textMessages } from './messages/text.js'
import { unionMessages } from './messages/union.js'
import { uploadMessages } from './messages/upload.js'

/** All the catalogues as one. No type imports it, or an app would carry the messages of every other. */
export const english = {
  ...coreMessages,
  ...checkboxMessages,
  ...choiceMessages,
  ...comboboxMessages,
  ...fileMessages,
  ...uploadMessages,
  ...repeatedMessages,
  ...unionMessages,
  ...mapMessages,
  ...jsonMessages,
  ...emailMessages,
  ...textMessages,
  ...schemaMessages,
  ...numberMessages,
  ...dateMessages,
  ...timeMessages,
  ...weekMessages,
  ...intervalMessages,
  ...flowMessages,
}

/** The keys of the first release. An app's own language has them all, and must still compile when more are added. */
type FirstKey = Exclude<
  keyof (typeof coreMessages &
    typeof choiceMessages &
    typeof fileMessages &
    typeof repeatedMessages &
    typeof emailMessages &
    typeof textMessages &
    typeof numberMessages &
    typeof dateMessages &
    typeof timeMessages &
    typeof weekMessages &
    typeof intervalMessages),
  'weekOfYear'
>

/** The built-in messages, by key. Where a language lacks one of the later ones, it is in English. */
export type Messages = Record<FirstKey, MessageText> & Partial<Record<keyof typeof english, MessageText>>
