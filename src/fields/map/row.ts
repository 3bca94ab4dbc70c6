import { say } from '../../locale/message.js'
import { mapMessages } from '../../locale/messages/map.js'
import { builtIn } from '../../type/built-in.js'
import type { OptionContext } from '../../type/options.js'
import type { Field, Type } from '../../type/type.js'
import type { View } from '../../type/view.js'
import { TextType } from '../text.js'
import { ownsKey } from './keys.js'

const labelled =
  (key: keyof typeof mapMessages) =>
  ({ view }: OptionContext): string =>
    view.translate(say(mapMessages, key))

/** A value is posted under its key. A row that has no key of its own is posted by its place, so that nothing is lost. */
function nameOfValue({ parent: row }: View): string | undefined {
  if (!ownsKey(row!)) return undefined
  const map = row!.parent!.vars.fullName
  const key = row!.get('key').data as string
  return map ? `${map}[${key}]` : key
}

const KeyType = builtIn({
  name: 'map_key',
  parent: TextType,
  options: { label: labelled('mapKey'), attr: { autocomplete: 'off', autocapitalize: 'off' } },
  postedAs: ({ parent: row }) => (ownsKey(row!) ? '' : undefined),
  check: (key, { parent: row }) => !!key && !ownsKey(row!) && say(mapMessages, 'repeatedKey'),
})

/** One row of a map: a key and its value. */
export function rowField(entryType: Type, entryOptions: object | undefined, keyOptions: object): Field {
  const ValueType = builtIn({ parent: entryType, options: { label: labelled('mapValue') }, postedAs: nameOfValue })
  const fields = { key: { type: KeyType, options: keyOptions }, value: { type: ValueType, options: entryOptions } }
  const RowType = builtIn({
    name: 'map_entry',
    fields,
    // With a layout, a theme draws it as one line of controls, with its buttons beside it.
    vars: () => ({ label: false, layout: ['key', 'value'] }),
    text: (_, view) =>
      view.translate(say(mapMessages, 'mapPair', { key: view.get('key').text, value: view.get('value').text })),
  })
  return { type: RowType }
}
