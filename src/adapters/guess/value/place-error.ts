import { say, type Message } from '../../../locale/message.js'
import { schemaMessages } from '../../../locale/messages/schema.js'
import type { RawError } from '../../../type/constraint.js'
import type { View } from '../../../type/view.js'
import { Router, type ViewNode } from '../../../view/index.js'

/**
 * Makes errors about places in a view's value. A place may have no field, or lie inside one, as in a JSON box.
 * The nearest view then shows the error, which names the rest of the way.
 */
export function errorPlacer(view: View): (keys: readonly string[], text: Message) => RawError {
  const router = new Router()
  const find = (keys: readonly string[]): ViewNode | undefined => router.find(view as ViewNode, keys) as ViewNode
  return (keys, text) => {
    let { length } = keys
    while (length && (!find(keys.slice(0, length)) || find(keys.slice(0, length)) === find(keys.slice(0, length - 1))))
      length--
    const path = keys.slice(0, length)
    // Until a union has a kind, that is all that is wrong with it.
    const kindKey = find(path)?.plan.options.kindKey as string | undefined
    if (kindKey && find([...path, kindKey])?.empty) return { ...text, path: [...path, kindKey] }
    if (length === keys.length) return { ...text, path }
    const params = { place: keys.slice(length).join('.'), problem: view.translate(text) }
    return { ...say(schemaMessages, 'insideValue', params), path }
  }
}
