// Fields of which `when` makes one active at a time may share a key, and may each expect another shape of data there.
import { groupBy } from '../../data/group-by.js'
import type { Plan } from '../../type/plan.js'
import { dataFor, expectedOf } from './given.js'
import { PerView } from './per-view.js'

/** What a view expects in place of some data, if that has the wrong shape. It does not look inside the data. */
export function shapeExpected(plan: Plan, data: unknown, transformed?: boolean): string | false | undefined {
  const expected = !transformed && expectedOf(plan, data)
  if (expected || data == null || (plan.options.transformer && !transformed)) return expected
  if (plan.entry) return !Array.isArray(data) && 'an array'
  return plan.isGroup && (typeof data !== 'object' || Array.isArray(data) || data instanceof Date) && 'an object'
}

export const hasShape = (plan: Plan, given: unknown): boolean => !shapeExpected(plan, dataFor(plan, given))

/** The fields of a variant are no rivals of those outside it: the data itself says which variant it is meant for. */
const holdsOwnObject = ({ parent, options, chain }: Plan): boolean =>
  !options.inheritData || !parent?.isGroup || !!chain.claims

/** The plans of the fields whose data is in a plan's object. */
export const fieldsOf = (plan: Plan): Plan[] =>
  plan.children.flatMap((child) => (!child.options.mapped ? [] : holdsOwnObject(child) ? child : fieldsOf(child)))

/** The conditional fields of an object, by their place in it. */
const conditionalFields = new PerView((host: Plan) => {
  const conditional = fieldsOf(host).filter((plan) => plan.inherited.conditional)
  return groupBy(conditional, (plan) => plan.dataPath.join('.'))
})

/** The other fields that have their data where this one has. */
export function rivalsOf(plan: Plan): Plan[] {
  if (!plan.inherited.conditional || !plan.parent || plan.isEntry) return []
  let host = plan.parent
  while (!holdsOwnObject(host)) host = host.parent!
  const sharing = conditionalFields.of(host).get(plan.dataPath.join('.'))
  return sharing?.includes(plan) ? sharing.filter((each) => each !== plan) : []
}

/** A field's data, unless that has a shape which only a rival takes. */
export const unlessRivals = (plan: Plan, data: unknown): unknown =>
  plan.inherited.conditional && !hasShape(plan, data) && rivalsOf(plan).some((rival) => hasShape(rival, data))
    ? undefined
    : data
