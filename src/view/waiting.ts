import { syncPending } from './check.js'
import type { ViewNode } from './node.js'

/** Something that a view waits for. */
export interface Wait {
  /** Resolves when it has settled or was given up, so that no one waits for an answer that is not wanted. */
  over: Promise<void>
  end(): void
}

export function startWait(): Wait {
  let end!: () => void
  const over = new Promise<void>((resolve) => (end = resolve))
  return { over, end }
}

export function waitFor<Result>(
  view: ViewNode,
  promise?: PromiseLike<Result>,
  settled?: (outcome: PromiseSettledResult<Result>) => void,
): void {
  if (!promise && !view.wait) return
  view.wait?.end()
  const wait = (view.wait = promise && startWait())
  syncPending(view)
  if (!wait) return
  const { form } = view
  Promise.allSettled([promise as PromiseLike<Result>])
    .then(async ([outcome]) => {
      if (form.held) await form.held
      if (view.wait !== wait) return
      waitFor(view)
      settled?.(outcome as PromiseSettledResult<Result>)
    })
    .catch(form.report)
}
