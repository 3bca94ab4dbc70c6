import { InvalidValue, say } from '../locale/message.js'
import { coreMessages } from '../locale/messages/core.js'
import { builtIn } from '../type/built-in.js'
import type { Type } from '../type/type.js'

function toData(text: string): string {
  if (new Date(text).toJSON()?.slice(0, 10) === text) return text
  throw new InvalidValue(say(coreMessages, 'invalid'))
}

/** A calendar date, as `2026-02-28`. */
export const DateType: Type<'form' | 'date', unknown, string> = builtIn({
  name: 'date',
  options: { compound: false },
  transformer: { toView: (data) => String(data).slice(0, 10), toData },
  vars: () => ({ type: 'date' }),
})
