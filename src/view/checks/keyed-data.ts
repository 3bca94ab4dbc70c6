import { readKey } from '../../type/path.js'
import type { Group } from '../tree/group.js'
import type { TreeNode } from '../tree/node.js'
import { variantOf } from '../tree/variants.js'

/** What a sub-form's `gather` gives, key by key. Reading one key depends on no other field. */
export interface KeyedData {
  view: TreeNode
  fields: ReadonlyMap<string, TreeNode>
  keys(): string[]
  has(key: string): boolean
  read(key: string): unknown
}

/** There is none where a key's data is not simply one field's: under a longer `propertyPath`, or in a union. */
export function keyedDataOf(view: Group): KeyedData | undefined {
  const bindings = view.bindings()
  const fields = new Map(bindings.map(({ view, keys }) => [keys[0], view]))
  const isSimple = bindings.every(({ view, keys }) => keys.length === 1 && !variantOf(view))
  if (!isSimple || fields.size < bindings.length || view.host !== view) return undefined
  const { extras } = view
  const has = (key: string): boolean => fields.get(key)?.active ?? Object.hasOwn(extras.current, key)
  return {
    view,
    fields,
    has,
    keys: () => Object.keys({ ...extras.current, ...Object.fromEntries(fields) }).filter(has),
    read(key) {
      const field = fields.get(key)
      if (!field) return readKey(extras.current, key)
      return field.active ? field.submitted() : undefined
    },
  }
}
