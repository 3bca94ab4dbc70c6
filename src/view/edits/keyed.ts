// A collection whose data is a record, as a map's is, is one field. Yet each of its keys is edited by itself.
import { isRecord, same } from '../../data/plain.js'
import type { Data } from '../../data/put.js'
import { readKey } from '../../type/path.js'
import type { TreeNode } from '../tree/node.js'

export const isKeyed = (view: TreeNode): boolean => !!view.plan.entry && view.isField && isRecord(view.submitted())

const isAsIn = (data: unknown, other: unknown, key: string): boolean => same(readKey(data, key), readKey(other, key))

/** A record without the keys that are as they were. */
export const withoutSameKeys = (data: Data, old: unknown): Data =>
  Object.fromEntries(Object.entries(data).filter(([key]) => !isAsIn(data, old, key)))

/** A record in which each key that is as it was follows the new data. */
export function withNewKeys(data: Data, old: unknown, next: unknown): Data {
  const keys = Object.keys({ ...data, ...(next as Data) })
  const entries = keys.map((key) => [key, readKey(isAsIn(data, old, key) ? next : data, key)])
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined))
}
