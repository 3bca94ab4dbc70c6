import type { RawError } from '../../type/constraint.js'
import type { View } from '../../type/view.js'
import { nameOf, Router, type ViewNode } from '../../view/index.js'
import type { Schema } from '../guess/read/schema.js'
import { errorPlacer } from '../guess/value/place-error.js'
import { asJson } from './accepts.js'
import { explain, type Fault } from './explain.js'

/** The errors of a view's value, each for the field that it is about. */
export function check(value: unknown, view: View, schema: Schema): RawError[] {
  const place = errorPlacer(view)
  const router = new Router()
  const fieldAt = (keys: string[]): ViewNode | undefined => router.find(view as ViewNode, keys) as ViewNode | undefined

  function labelAt(keys: string[]): string {
    const field = fieldAt(keys)
    return field && field.plan.dataPath[0] === keys.at(-1) ? nameOf(field) : keys.at(-1)!
  }

  /** In a map the key has a field of its own, which is reached by its row's number. */
  function toKeyField(keys: string[]): string[] {
    const row = fieldAt(keys)?.parent
    if (!row?.plan.prefixes.includes('map_entry')) return keys
    const path = [...keys.slice(0, -1), row.name, 'key']
    return fieldAt(path) === row.child('key') ? path : keys
  }

  function toRawError({ keys, text, isOfKey, oneOfKeys }: Fault): RawError {
    if (!oneOfKeys) return place(isOfKey ? toKeyField(keys) : keys, text)
    const labels = oneOfKeys.map((key) => labelAt([...keys, key]))
    const fields = new Intl.ListFormat(view.locale, { type: 'disjunction' }).format(labels)
    return place(keys, { ...text, params: { fields } })
  }

  return explain(schema, asJson(value)).map(toRawError)
}
