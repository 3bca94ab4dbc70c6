let depth = 0

/** Whether what is being written now is the doing of a check. */
export const isQuiet = (): boolean => depth > 0

/**
 * Keeps some writes from starting checks. A constraint may count its calls in a ref, or read a view's `value` or
 * `valid`, which its own answer changes: either would start it again without end.
 */
export function quietly<Result>(run: () => Result): Result {
  depth++
  try {
    return run()
  } finally {
    depth--
  }
}
