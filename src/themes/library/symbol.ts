import type { Control, Vars } from '../../index.js'

export const symbolId = (vars: Vars): string => `${vars.id}-symbol`

/** Has a screen reader say an amount's € or % with its box. */
export const describedBySymbol = (vars: Vars, control: Control): Control => ({
  ...control,
  'aria-describedby': `${symbolId(vars)} ${control['aria-describedby'] ?? ''}`.trim(),
})
