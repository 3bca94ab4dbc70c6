import { say, type Message } from '../../../locale/message.js'
import { coreMessages } from '../../../locale/messages/core.js'
import type { Spec } from '../spec/spec.js'

/** The schema's own words for an empty field. They may be in the app's language of the moment, so each error asks anew. */
export function requiredMessageOf(spec: Spec): Message | undefined {
  const ask = spec.first('requiredMessage')
  if (!ask) return undefined
  function current(): Message {
    const said = ask!()
    return said && typeof said === 'string' ? { message: said } : say(coreMessages, 'required')
  }
  return {
    get message() {
      return current().message
    },
    get key() {
      return current().key
    },
  }
}
