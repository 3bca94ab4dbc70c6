import type { Vars } from '../../type/view.js'

export const joinIds = (a: unknown, b: unknown): string | undefined =>
  a && b ? `${a} ${b}` : ((a || b || undefined) as string | undefined)

/** The ids of a view's help and errors, for `aria-describedby`. A row that draws neither says where they are in `notesId`. */
export const describedBy = (vars: Vars, hasErrors = vars.errors.length > 0): string | undefined =>
  vars.notesId !== undefined
    ? joinIds(vars.notesId, undefined)
    : joinIds(vars.help && `${vars.id}_help`, hasErrors && `${vars.id}_errors`)
