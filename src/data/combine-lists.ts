import { groupBy } from './group-by.js'

/**
 * Makes one list of two that were each made of `base`. What either added is in it, and what either removed is not,
 * unless they removed it and `outlasts` says that it stays. The order is theirs, unless I have moved something.
 */
export function combineLists<Item>(
  base: readonly Item[],
  mine: readonly Item[],
  theirs: readonly Item[],
  outlasts: (item: Item) => boolean,
): Item[] {
  const [inBase, inMine, inTheirs] = [base, mine, theirs].map((list) => new Set(list))
  const stays = (item: Item): boolean =>
    !inBase.has(item) || (inMine.has(item) && (inTheirs.has(item) || outlasts(item)))
  const unmoved = base.filter((item) => inMine.has(item))
  const haveMoved = mine.filter((item) => inBase.has(item)).some((item, index) => item !== unmoved[index])
  const [leading, other] = haveMoved ? [mine, theirs] : [theirs, mine]
  const ordered = new Set(leading.filter(stays))

  // The rest goes before what followed it in its own list, or last.
  const followers = new Map<Item, Item | undefined>()
  let follower: Item | undefined
  for (const item of [...other].reverse()) {
    if (ordered.has(item)) follower = item
    else if (stays(item)) followers.set(item, follower)
  }
  const before = groupBy([...followers.keys()].reverse(), (item) => followers.get(item))
  return [...[...ordered].flatMap((item) => [...(before.get(item) ?? []), item]), ...(before.get(undefined) ?? [])]
}
