/** The place of the tab that a key leads to from another, as the WAI-ARIA pattern has it. */
export function placeAfterKey(event: KeyboardEvent, place: number, count: number): number | undefined {
  if (event.altKey || event.ctrlKey || event.metaKey) return undefined
  const right = getComputedStyle(event.currentTarget as Element).direction === 'rtl' ? -1 : 1
  const places: Record<string, number | undefined> = {
    ArrowRight: (place + right + count) % count,
    ArrowLeft: (place - right + count) % count,
    Home: 0,
    End: count - 1,
  }
  return places[event.key]
}
