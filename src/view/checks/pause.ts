let waiting: (() => void)[] | undefined

/** Holds back what would show or hide an error by itself, until `resume`. The page's layout must not move for now. */
export function pause(): void {
  waiting ??= []
}

export function resume(): void {
  const actions = waiting
  waiting = undefined
  actions?.forEach((action) => action())
}

/** Runs an action now, or else when the pause ends. */
export function unlessPaused(action: () => void): void {
  if (waiting) waiting.push(action)
  else action()
}
