/** Whether the values that are in both lists follow each other in the same order. */
function agree(a: string[], b: string[]): boolean {
  const [inA, inB] = [new Set(a), new Set(b)]
  const shared = [...inB].filter((value) => inA.has(value))
  return [...inA].filter((value) => inB.has(value)).every((value, place) => value === shared[place])
}

/**
 * Orders what a control reports as chosen. A select and checkboxes report the order of the page, which may undo one
 * that means something, as that of a paper's authors does. Then what was chosen `before` keeps its order, what was
 * `saved` goes back to its place, and the rest comes last.
 */
export function inKeptOrder(chosen: string[], before: string[], saved: string[]): string[] {
  if (agree(chosen, before) && agree(chosen, saved)) return chosen
  const [isChosen, wasChosen] = [new Set(chosen), new Set(before)]
  const added = chosen.filter((value) => !wasChosen.has(value))
  // With nothing added and nothing taken away, the order is the edit: a component's chips were dragged.
  if (!added.length && isChosen.size === wasChosen.size) return chosen
  const kept = [...wasChosen].filter((value) => isChosen.has(value))
  const places = new Map(saved.map((value, place) => [value, place]))
  for (const value of added) {
    const place = places.get(value)
    if (place === undefined) kept.push(value)
    else kept.splice(kept.findLastIndex((other) => (places.get(other) ?? Infinity) < place) + 1, 0, value)
  }
  return kept
}
