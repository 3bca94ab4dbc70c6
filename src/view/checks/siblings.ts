import { readKey } from '../../type/path.js'
import { asYupSibling } from '../../validation/yup-data.js'
import type { TreeNode } from '../tree/node.js'
import type { Check } from './check.js'
import { constraintsOf } from './constraints.js'

const dataOf = (view: TreeNode): unknown => asYupSibling(constraintsOf(view), view.read())

/** A collection's data, which is copied when it is first read. `own` keeps its place, so that a test can tell it apart. */
function entriesAround(view: TreeNode, own: unknown, check: Check): object {
  const entries: unknown[] = []
  function filled(): unknown[] {
    if (entries.length) return entries
    check.track(() => view.parent!.list.forEach((each) => entries.push(each === view ? own : dataOf(each))))
    return entries
  }
  return new Proxy(entries, {
    get: (_, key) => Reflect.get(filled(), key),
    has: (_, key) => key in filled(),
    ownKeys: () => Reflect.ownKeys(filled()),
  })
}

/** An object whose keys are read on demand. A test may read one after an `await`, so each read is tracked by itself. */
export const trackedRecord = (
  check: Check,
  keys: () => string[],
  read: (key: string) => unknown,
): Record<string, unknown> =>
  new Proxy(
    {},
    {
      get: (_, key) => (typeof key === 'string' ? check.track(() => read(key)) : undefined),
      has: (_, key: string) => check.track(() => read(key) !== undefined),
      ownKeys: () => check.track(keys),
      getOwnPropertyDescriptor: () => ({ enumerable: true, configurable: true }),
    },
  )

/** The object or the list that holds a view's data, as yup takes it. The check follows only what is read of it. */
export function siblingsOf(view: TreeNode, own: unknown, check: Check): object | undefined {
  const { parent } = view
  if (!parent) return undefined
  if (view.plan.isEntry) return entriesAround(view, own, check)
  function read(key: string): unknown {
    const data = Object(parent!.read())
    const child = parent!.child(key)
    if (key in data) return asYupSibling(child && constraintsOf(child), readKey(data, key))
    // A field that is not mapped, or is mapped elsewhere.
    return child?.active ? dataOf(child) : undefined
  }
  return trackedRecord(check, () => Object.keys(Object(parent.read())), read)
}
