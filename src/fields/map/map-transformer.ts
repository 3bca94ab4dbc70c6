import { InvalidValue, say } from '../../locale/message.js'
import { coreMessages } from '../../locale/messages/core.js'
import { mapMessages } from '../../locale/messages/map.js'
import type { Transformer } from '../../type/options.js'
import type { View } from '../../type/view.js'
import { strayRow } from './keys.js'

interface Row {
  key: string | null
  value: unknown
}

/** Converts between a record and its rows. While a key is missing or repeated, the record stays as it last was. */
export const mapTransformer = (_: unknown, view: View): Transformer<object, Row[] | undefined> => ({
  handlesEmpty: true,
  toView: (record) => Object.entries(record ?? {}).map(([key, value]) => ({ key, value })),
  toData(rows = []) {
    const key = strayRow(view)?.get('key')
    if (key) throw new InvalidValue(key.data ? say(mapMessages, 'repeatedKey') : say(coreMessages, 'required'))
    // Unlike an assignment, this makes `__proto__` a key like any other.
    return Object.fromEntries(rows.filter(({ key }) => key).map(({ key, value }) => [key, value]))
  },
})
