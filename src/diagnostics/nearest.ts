export function distance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, column) => column)
  for (let row = 0; row < a.length; row++) {
    const current = [row + 1]
    for (let column = 0; column < b.length; column++) {
      const swap = above[column] + (a[row] === b[column] ? 0 : 1)
      current.push(Math.min(swap, above[column + 1] + 1, current[column] + 1))
    }
    above = current
  }
  return above[b.length]
}

/** The names that are the fewest edits away from `wanted`, the nearest first. */
export function nearest(wanted: string, names: Iterable<string>, count = 1): string[] {
  return [...names]
    .map((name) => ({ name, edits: distance(wanted.toLowerCase(), name.toLowerCase()) }))
    .sort((a, b) => a.edits - b.edits)
    .slice(0, count)
    .map(({ name }) => name)
}
