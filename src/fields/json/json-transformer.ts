import { InvalidValue, say } from '../../locale/message.js'
import { jsonMessages } from '../../locale/messages/json.js'
import type { Transformer } from '../../type/options.js'
import { findFault } from './find-fault.js'

/** Both count from 1, as an editor does. */
function placeOf(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split('\n')
  return { line: lines.length, column: [...lines.at(-1)!].length + 1 }
}

/** Converts between any JSON value and its text. */
export const jsonTransformer: Transformer<unknown, string | null> = {
  // The data `''` is a JSON string, and shows as `""`.
  handlesEmpty: true,
  toView: (data) => (data == null ? null : JSON.stringify(data, null, 2)),
  toData(text) {
    if (!text?.trim()) return null
    const fault = findFault(text)
    if (fault) throw new InvalidValue(say(jsonMessages, fault.reason, placeOf(text, fault.offset)))
    return JSON.parse(text)
  },
}
