import { allOf, anyOf, inPlace, NOTHING, schemasForKey, withAllOf, type Accepts, type Schema } from '../read/schema.js'
import { perSpec, specOf, type Spec } from './spec.js'

/** A test of an object, made of `if`s that it must pass and `if`s that it must fail. With none it always holds. */
export type Condition = { test: Schema; passes: boolean }[]

/** One key of an object. */
export interface Property {
  key: string
  spec: Spec
  required: boolean
  /** It is also required while any of these holds. */
  requiredIf: Condition[]
  /** If the object only has it under conditions, those. */
  shownIf?: Condition[]
}

/** Some schemas that apply to an object while a condition holds. */
interface Consequence {
  condition: Condition
  schemas: Schema[]
}

function consequencesOf(schemas: Schema[], around: Condition = []): Consequence[] {
  return schemas.flatMap(({ if: test, then, else: otherwise }) =>
    [then, otherwise].flatMap((branch, index) => {
      if (!test || !branch) return []
      const consequence = { condition: [...around, { test, passes: !index }], schemas: withAllOf(branch) }
      return [consequence, ...consequencesOf(consequence.schemas, consequence.condition)]
    }),
  )
}

const namedIn = (schemas: Schema[]): string[] => schemas.flatMap(({ properties = {} }) => Object.keys(properties))

const requiredIn = (schemas: Schema[]): string[] => schemas.flatMap(({ required = [] }) => required)

const schemasFor = (schemas: Schema[], key: string): Schema[] => schemas.flatMap((each) => schemasForKey(each, key))

const keysIn = (test: Schema): string[] => [...namedIn([test]), ...requiredIn([test]), ...inPlace(test).flatMap(keysIn)]

/** The keys that some conditions look at. */
export const keysTestedBy = (conditions: Condition[]): string[] => conditions.flat().flatMap(({ test }) => keysIn(test))

/** The keys of a record that may only have a few, as zod writes one whose keys are an enum. */
const listedKeys = (spec: Spec): string[] =>
  spec.all('propertyNames').flatMap((names) => specOf(names).constants?.map(({ value }) => String(value)) ?? [])

/** The keys that an object may have, in the order in which they are written. What it builds on comes first. */
export const propertiesOf = perSpec((spec): Map<string, Property> => {
  const { schemas } = spec
  const consequences = consequencesOf(schemas)
  // No field can tell which branch of a union without a tag is meant, so the keys of all are offered.
  const branches = spec.unions.flatMap((union) => union.branches.map((each) => specOf(each).schemas))
  const alternatives = [...consequences.map((each) => each.schemas), ...branches]
  const required = new Set(requiredIn(schemas))
  const own = new Set([...namedIn(basesFirst(spec)), ...listedKeys(spec), ...required])
  const always = new Set([...own, ...branches.flatMap(namedIn)])
  const keys = new Set([...own, ...alternatives.flatMap(namedIn), ...alternatives.flatMap(requiredIn)])

  function propertyAt(key: string): Property | undefined {
    const holding = schemasFor(schemas, key)
    if (holding.includes(NOTHING)) return undefined
    const naming = alternatives.filter((each) => namedIn(each).includes(key))
    const offered = naming.map((each) => schemasFor(each, key)).filter((found) => !found.includes(NOTHING))
    if (offered.length && !(own.has(key) && holding.length)) holding.push(anyOf(offered.map(allOf)))
    const conditionsWhere = (find: typeof namedIn): Condition[] =>
      consequences.filter((each) => find(each.schemas).includes(key)).map(({ condition }) => condition)
    const requiredIf = conditionsWhere(requiredIn)
    const shownIf = [...conditionsWhere(namedIn), ...requiredIf]
    const property = { key, spec: specOf(allOf(holding)), required: required.has(key), requiredIf }
    if (always.has(key) || !shownIf.length) return property
    // Whether a key shows may depend only on keys that are settled before it, so that no two wait for each other.
    for (const tested of keysTestedBy(shownIf)) always.add(tested)
    return always.has(key) ? property : { ...property, shownIf }
  }

  return new Map([...keys].flatMap((key) => propertyAt(key) ?? []).map((property) => [property.key, property]))
})

function basesFirst({ schema, schemas }: Spec): Schema[] {
  const ordered = new Set<Schema>()
  function visit(each: Schema): void {
    if (ordered.has(each)) return
    each.allOf?.forEach(visit)
    ordered.add(each)
  }
  for (const each of [schema, ...schemas]) visit(each)
  return [...ordered]
}

/** The keys whose being there may rule another out, as in "either an id or a name". */
export function rivalKeys({ schemas, unions }: Spec): string[] {
  const exclusive = unions.filter(({ list }) => schemas.some(({ oneOf }) => oneOf === list))
  const tests = [...exclusive.flatMap(({ branches }) => branches), ...schemas.flatMap(({ not }) => not ?? [])]
  return requiredIn(tests.flatMap((test) => withAllOf(test)))
}

/** Whether an object may not have a key. */
export const refusesKey = (spec: Spec, key: string): boolean => schemasFor(spec.schemas, key).includes(NOTHING)

/** Whether it names some keys itself, and not only in the branches of a union. */
export const namesKeys = (spec: Spec): boolean => namedIn(spec.schemas).length > 0 || listedKeys(spec).length > 0

export const holds = (condition: Condition, object: unknown, accepts: Accepts): boolean =>
  condition.every(({ test, passes }) => accepts(test, object) === passes)
