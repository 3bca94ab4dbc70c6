import type { Constraint, InGroups } from '../type/constraint.js'
import { toList } from '../type/merge-options.js'

class Grouped {
  constructor(
    readonly groups: readonly string[],
    readonly constraints: readonly Constraint[],
  ) {}
}

/**
 * Puts constraints in validation groups. All others are in the group `Default`.
 * @example constraints: inGroups('publish', string().min(100))
 */
export const inGroups = <Data = unknown>(
  groups: string | readonly string[],
  constraints: Constraint<Data> | readonly Constraint<Data>[],
): InGroups<Data> => new Grouped(toList(groups), toList(constraints))

/** The constraints that run in the given groups, in order. */
export function selectConstraints(
  constraints: readonly Constraint[],
  groups: readonly string[],
  runs = groups.includes('Default'),
  selected: Constraint[] = [],
): Constraint[] {
  for (const each of constraints) {
    if (each instanceof Grouped) {
      selectConstraints(
        each.constraints,
        groups,
        each.groups.some((group) => groups.includes(group)),
        selected,
      )
    } else if (runs) selected.push(each)
  }
  return selected
}
