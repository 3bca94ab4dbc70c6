import { FLAGS, untracked } from '../../vue/internals.js'
import { owners } from './live-data.js'
import type { TreeNode } from './node.js'

const MUTATOR = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/

const isIndex = (key: string | symbol): boolean => typeof key === 'string' && /^\d+$/.test(key)

/**
 * A view's data as an array. A change is made to a copy of `items`, which is then committed,
 * so the array that the caller gave is never touched. `dataOf` turns an item into what the array shows.
 */
export function liveList<Item>(
  items: () => readonly Item[],
  commit: (items: unknown[]) => void,
  dataOf: (item: unknown) => unknown = (item) => item,
  owner?: TreeNode & { gather(): unknown },
): unknown[] {
  const change = <Result>(mutate: (copy: unknown[]) => Result): Result =>
    untracked(() => {
      const copy = items().slice()
      const result = mutate(copy)
      commit(copy)
      return result
    })

  const mutator =
    (name: string) =>
    (...args: unknown[]): unknown =>
      change((copy) => {
        if (name === 'sort') {
          const byText = (a: unknown, b: unknown): number => +(`${a}` > `${b}`) - +(`${a}` < `${b}`)
          const compare = (args[0] ?? byText) as typeof byText
          args = [(a: unknown, b: unknown) => compare(dataOf(a), dataOf(b))]
        }
        const result = Reflect.apply(Reflect.get(copy, name), copy, args)
        return result === copy ? live : name === 'splice' ? (result as unknown[]).map(dataOf) : dataOf(result)
      })

  const has = (key: string | symbol): boolean => (isIndex(key) ? Number(key) < items().length : key in [])

  const live = new Proxy<unknown[]>([], {
    get(target, key) {
      if (key === 'length') return items().length
      if (isIndex(key)) return dataOf(items()[Number(key)])
      if (key === FLAGS.isReactive || key === FLAGS.isShallow) return true
      return typeof key === 'string' && MUTATOR.test(key) ? mutator(key) : Reflect.get(target, key)
    },
    set: (_, key, value) => (isIndex(key) || key === 'length') && change((copy) => Reflect.set(copy, key, value)),
    deleteProperty: (_, key) => isIndex(key) && change((copy) => Reflect.set(copy, key, null)),
    has: (_, key) => has(key),
    ownKeys: () => Reflect.ownKeys(items()),
    getOwnPropertyDescriptor(_, key) {
      const own = Reflect.getOwnPropertyDescriptor(items(), key)
      return own && { ...own, value: dataOf(own.value) }
    },
  })
  owners.set(live, owner)
  return live
}
