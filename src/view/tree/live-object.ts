import { groupBy } from '../../data/group-by.js'
import { REMOVE } from '../../data/put.js'
import { readKey, readPath } from '../../type/path.js'
import { batch } from './batch.js'
import { writeData } from './editing.js'
import type { Extras } from './extras.js'
import type { Place } from './handles.js'
import { copyLive } from './live-data.js'
import { liveList } from './live-list.js'
import type { TreeNode } from './node.js'
import { unlessRivals } from './shared-keys.js'
import { holdsKey } from './variants.js'
import { ASSIGN } from './write.js'

/** A field, and the keys that lead to its data. */
export interface Binding {
  view: TreeNode
  keys: string[]
}

/** What a live object shows: a sub-form's data, or an object in it that property paths lead through. */
interface Source {
  group: TreeNode
  extras: Extras
  bindings: Binding[]
  /** The keys that lead to the object. */
  base: string[]
  place(): Place
}

/** A group's data as an object. Reading a key depends on that field alone, and setting one edits it. */
export function liveObject(source: Source): object {
  const { group, base } = source
  const byKey = groupBy(source.bindings, ({ keys }) => keys[base.length])
  const extras = (): object => Object(readPath(source.extras.live, base))
  const ends = ({ keys }: Binding): boolean => keys.length === base.length + 1
  const isField = (key: string): boolean => !!byKey.get(key)?.some(({ view }) => holdsKey(view))
  const activeAt = (key: string): Binding[] | undefined =>
    isField(key) ? byKey.get(key)!.filter(({ view }) => view.active) : undefined
  // Vue follows `in`, and not `Object.hasOwn`.
  const hasExtra = (key: string): boolean => key in extras() && Object.hasOwn(extras(), key)
  const has = (key: string): boolean => (isField(key) ? activeAt(key)!.length > 0 : hasExtra(key))

  function nested(key: string): object {
    const bindings = byKey.get(key)!
    const given = readKey(extras(), key)
    const isList = given && typeof given === 'object' ? Array.isArray(given) : isIndex(bindings[0])
    const makeLive = (place: () => Place): object => {
      const inner = liveObject({ ...source, bindings, base: [...base, key], place })
      const items = (): unknown[] => Object.assign([], inner)
      return isList ? liveList(items, (changed) => set(key, changed, true)) : inner
    }
    return source.place().nested(key, isList, makeLive).read()
  }

  const isIndex = ({ keys }: Binding): boolean => /^\d+$/.test(keys[base.length + 1])

  function get(key: string): unknown {
    const active = activeAt(key)
    if (!active) return key in Object.prototype && !has(key) ? Reflect.get({}, key) : Reflect.get(extras(), key)
    if (!active.length) return undefined
    const direct = active.find(ends)
    return direct ? direct.view.read() : nested(key)
  }

  function set(key: string, given: unknown, inPlace = false): true {
    batch(group.tree, () => {
      const active = activeAt(key)
      if (!active) return source.extras.set([...base, key], given)
      const targets = active.length ? active : byKey.get(key)!
      const data = given === REMOVE ? undefined : copyLive(targets.find(ends)?.view ?? group, given)
      if (!targets.some(ends)) {
        if (!inPlace) source.place().assignNested(key, data)
        source.extras.set([...base, key], given === REMOVE ? REMOVE : data)
      }
      for (const { view, keys } of targets) {
        const own = readPath(data, keys.slice(base.length + 1))
        writeData(view, active.length ? own : unlessRivals(view.plan, own), ASSIGN)
      }
    })
    return true
  }

  return new Proxy(
    {},
    {
      get: (_, key) => (typeof key === 'symbol' ? undefined : get(key)),
      set: (_, key: string, value) => set(key, value),
      deleteProperty: (_, key: string) => set(key, REMOVE),
      has: (_, key: string) => has(key),
      ownKeys: () => [...new Set([...Object.keys(extras()), ...byKey.keys()])].filter(has),
      getOwnPropertyDescriptor: (_, key: string) =>
        has(key) ? { enumerable: true, configurable: true, writable: true, value: get(key) } : undefined,
    },
  )
}
