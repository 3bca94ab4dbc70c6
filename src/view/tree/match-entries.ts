import { groupBy } from '../../data/group-by.js'
import { isBlank, isPlain } from '../../data/plain.js'
import { idOf } from '../../data/records.js'
import { TreeNode } from './node.js'

const contentOf = (entry: TreeNode): unknown => (entry.isField ? entry.submitted() : entry.gather())

export const idOfEntry = (entry: TreeNode): string | undefined => idOf(contentOf(entry))

/** A text that equal data has in common, so that a long list is not compared pair by pair. */
function fingerprint(data: unknown): string {
  if (!isPlain(data)) return isBlank(data) ? '' : String(data)
  const isTelling = (value: unknown): boolean => !!value && typeof value !== 'object'
  return Object.values(data).filter(isTelling).map(String).sort().join()
}

/** The entry that takes an item. Unless it `isSure` to be the same record, what it holds unseen is dropped. */
export interface Match {
  entry: TreeNode
  isSure: boolean
}

/**
 * Finds the entries that a list's items stand for: by `id`, then by equal data, then by place.
 * `free` are the entries to choose from, and `places` the list as it was, if a place can tell.
 * An item that is an entry already is passed over.
 */
export function matchEntries(items: unknown[], free: Set<TreeNode>, places: TreeNode[]): (Match | undefined)[] {
  const matches: (Match | undefined)[] = []
  let open = [...items.keys()].filter((index) => !(items[index] instanceof TreeNode))

  function pass(find: (item: unknown, index: number) => Match | undefined): void {
    open = open.filter((index) => {
      const match = find(items[index], index)
      if (!match || !free.delete(match.entry)) return true
      matches[index] = match
    })
  }
  const isDone = (): boolean => !open.length || !free.size

  if (isDone()) return matches
  const ids = new Map([...free].map((entry) => [entry, idOfEntry(entry)]))
  const byId = groupBy(free, (entry) => ids.get(entry))
  pass((item) => {
    const entry = idOf(item) === undefined ? undefined : byId.get(idOf(item))?.shift()
    return entry && { entry, isSure: true }
  })

  const isInPlace = (index: number): boolean => free.has(places[index]) && places[index].holds(items[index])
  // In a list that has grown or shrunk, a place does not tell which of two equal records is meant.
  if (places.length === items.length)
    pass((_, index) => (isInPlace(index) ? { entry: places[index], isSure: true } : undefined))
  if (isDone()) return matches

  const alike = groupBy(free, (entry) => fingerprint(contentOf(entry)))
  const wanted = groupBy(open, (index) => fingerprint(items[index]))
  pass((item) => {
    const print = fingerprint(item)
    const candidates = alike.get(print) ?? []
    const entry = candidates.find((each) => free.has(each) && each.holds(item))
    return entry && { entry, isSure: candidates.length <= wanted.get(print)!.length }
  })

  pass((item, index) => {
    const entry = places[index]
    const isAnother = idOf(item) !== undefined && ids.get(entry) !== undefined
    return entry && !isAnother ? { entry, isSure: false } : undefined
  })
  return matches
}
