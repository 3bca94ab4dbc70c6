import type { ConstraintContext } from '../type/constraint.js'

/** What a constraint is run on. */
export interface Subject extends Omit<ConstraintContext, 'form'> {
  data: unknown
  label: string
  /** The label of the field at a path into the data, if there is one. */
  labelAt(path: string): string | undefined
  /** The other fields, for a rule such as `confirmed:@password`. */
  others: Record<string, unknown>
  /** The object or the list that holds the data, as yup's `ref`, `when` and `this.parent` read it. `own` is yup's copy of the data. */
  siblingsOf(own: unknown): object | undefined
}
