import { forget, setUp } from './lifecycle.js'
import { freeze } from './live-data.js'
import type { ViewNode } from './node.js'
import { untracked } from './signals.js'
import { afterEdit } from './timing.js'
import { verify } from './verify.js'

/** `@click="form.reset"` passes the event, which is no data. */
export const withoutEvent = <Given>(given: Given): Given | undefined =>
  typeof Event !== 'undefined' && given instanceof Event ? undefined : given

/** Throws before anything has changed, if the data cannot be taken. */
function accept(view: ViewNode, data: unknown): unknown {
  verify(view, data)
  return freeze(view, data)
}

export function assign(view: ViewNode, data: unknown): void {
  untracked(() => {
    view.write(accept(view, data))
    setUp(view)
  })
}

export function reset(view: ViewNode, given: unknown): void {
  untracked(() => {
    const data = withoutEvent(given) === undefined ? undefined : accept(view, given)
    forget(view)
    if (data === undefined) view.restore()
    else view.write(data, true)
    setUp(view)
    if (view.parent) afterEdit(view.parent)
    else view.form.button = undefined
  })
}
