import { readKey, readPath } from '../../type/path.js'
import { FLAGS, isFlag } from '../../vue/internals.js'
import { assign } from './editing.js'
import { owners } from './live-data.js'
import { liveList } from './live-list.js'
import type { Group } from './group.js'
import type { TreeNode } from './node.js'

/** A field, and the keys that lead to its data. */
export interface Binding {
  view: TreeNode
  keys: string[]
}

/** A group's data as an object. Reading a key depends on that field alone, and setting one edits it. */
export function liveObject(group: Group, bindings: Binding[], base: string[] = []): object {
  const byKey = new Map<string, Binding[]>()
  for (const binding of bindings) {
    const key = binding.keys[base.length]
    byKey.set(key, [...(byKey.get(key) ?? []), binding])
  }
  const nested = new Map<string, object>()
  const extras = (): object => Object(readPath(group.extras(), base))
  const ends = ({ keys }: Binding): boolean => keys.length === base.length + 1
  const activeAt = (key: string): Binding[] | undefined => byKey.get(key)?.filter(({ view }) => view.active)
  const has = (key: string): boolean => (byKey.has(key) ? activeAt(key)!.length > 0 : Object.hasOwn(extras(), key))

  function get(key: string): unknown {
    const active = activeAt(key)
    if (!active) return key in Object.prototype && !has(key) ? Reflect.get({}, key) : Reflect.get(extras(), key)
    if (!active.length) return undefined
    const direct = active.find(ends)
    if (direct) return direct.view.read()
    if (!nested.has(key)) {
      const inner = liveObject(group, byKey.get(key)!, [...base, key])
      const isList = /^\d+$/.test(active[0].keys[base.length + 1])
      nested.set(
        key,
        isList
          ? liveList(
              () => Object.assign([], inner),
              (items) => set(key, items),
            )
          : inner,
      )
    }
    return nested.get(key)
  }

  function set(key: string, ...value: [unknown?]): true {
    const active = activeAt(key)
    const targets = active?.length ? active : (byKey.get(key) ?? [])
    if (!targets.some(ends)) group.setExtra([...base, key], ...value)
    for (const { view, keys } of targets) assign(view, keys.slice(base.length + 1).reduce(readKey, value[0]))
    return true
  }

  const live = new Proxy(
    {},
    {
      get: (_, key) => (typeof key === 'symbol' || isFlag(key) ? key === FLAGS.isReactive || undefined : get(key)),
      set: (_, key: string, value) => set(key, value),
      deleteProperty: (_, key: string) => set(key),
      has: (_, key: string) => has(key),
      ownKeys: () => [...new Set([...Object.keys(extras()), ...byKey.keys()])].filter(has),
      getOwnPropertyDescriptor: (_, key: string) =>
        has(key) ? { enumerable: true, configurable: true, writable: true, value: get(key) } : undefined,
    },
  )
  owners.set(live, base.length ? undefined : group)
  return live
}
