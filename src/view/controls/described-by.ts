import type { Vars } from '../../type/view.js'

export const joinIds = (a: unknown, b: unknown): string | undefined =>
  a && b ? `${a} ${b}` : ((a || b || undefined) as string | undefined)

/** The ids of a view's help and errors, for `aria-describedby`. */
export const describedBy = (vars: Vars, hasErrors = vars.errors.length > 0): string | undefined =>
  joinIds(vars.help && `${vars.id}_help`, hasErrors && `${vars.id}_errors`)
