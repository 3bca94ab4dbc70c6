import { isMutator } from '../../data/mutators.js'
import { untracked } from '../../vue/internals.js'

const isIndex = (key: string | symbol): boolean => typeof key === 'string' && /^\d+$/.test(key)

const byText = (a: unknown, b: unknown): number => +(`${a}` > `${b}`) - +(`${a}` < `${b}`)

/**
 * A view's data as an array. A change is made to a copy of `items`, which is then committed,
 * so the array that the caller gave is never touched. `dataOf` turns an item into what the array shows.
 */
export function liveList<Item>(
  items: () => readonly Item[],
  commit: (items: unknown[]) => void,
  dataOf: (item: unknown) => unknown = (item) => item,
): unknown[] {
  const change = <Result>(mutate: (copy: unknown[]) => Result): Result =>
    untracked(() => {
      const copy = items().slice()
      const result = mutate(copy)
      commit(copy)
      return result
    })

  const mutator = (name: string) =>
    function (this: unknown, ...args: unknown[]): unknown {
      return change((copy) => {
        if (name === 'sort') {
          const compare = (args[0] ?? byText) as typeof byText
          args = [(a: unknown, b: unknown) => compare(dataOf(a), dataOf(b))]
        }
        const result = Reflect.apply(Reflect.get(copy, name), copy, args)
        return result === copy ? this : name === 'splice' ? (result as unknown[]).map(dataOf) : dataOf(result)
      })
    }

  return new Proxy<unknown[]>([], {
    get(target, key) {
      if (key === 'length') return items().length
      if (isIndex(key)) return dataOf(items()[Number(key)])
      return isMutator(key) ? mutator(key) : Reflect.get(target, key)
    },
    set: (_, key, value) => (isIndex(key) || key === 'length') && change((copy) => Reflect.set(copy, key, value)),
    deleteProperty: (_, key) => isIndex(key) && change((copy) => Reflect.set(copy, key, null)),
    has: (_, key) => (isIndex(key) ? Number(key) < items().length : key in []),
    ownKeys: () => Reflect.ownKeys(items()),
    getOwnPropertyDescriptor(_, key) {
      const own = Reflect.getOwnPropertyDescriptor(items(), key)
      return own && { ...own, value: dataOf(own.value) }
    },
  })
}
