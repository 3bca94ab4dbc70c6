import { same } from '../../../data/plain.js'
import { allOf, anyOf, hasType, NOTHING, typeOf, withAllOf, type Schema } from '../read/schema.js'
import { allows, isOnlyBlank, names } from './blanks.js'

/** One of the values that a schema lists. */
export interface Constant {
  value: unknown
  title?: string
}

/** The branches of an `anyOf` or a `oneOf`, but for those that only allow a blank. */
interface Union {
  /** The list as its schema has it, by which it is known. */
  list: Schema[]
  branches: Schema[]
}

const unionsIn = ({ anyOf, oneOf }: Schema): Union[] =>
  [oneOf, anyOf].flatMap((list) => (list ? { list, branches: list.filter((each) => !isOnlyBlank(each)) } : []))

/** The keywords that give a type away, for a schema that names none. */
const TELLING: [type: string, keywords: (keyof Schema)[]][] = [
  ['object', ['properties', 'additionalProperties', 'patternProperties', 'required']],
  ['array', ['items', 'prefixItems']],
  ['number', ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf']],
  ['string', ['pattern', 'minLength', 'maxLength', 'format']],
]

const ALL_TYPES = ['boolean', 'integer', 'number', 'string', 'array', 'object']

/** All that a schema says of one value, gathered from its `allOf`s and from unions that have one real branch. */
export class Spec {
  /** The schemas that all hold, the nearest first. */
  readonly schemas: Schema[]
  /** Its unions whose branch is still open. */
  readonly unions: Union[]
  /** The values that it lists, but for the blanks. */
  readonly constants: Constant[] | undefined
  /** The types that its value may have, but for `null`. It is undefined where nothing says. */
  readonly types: string[] | undefined
  readonly allowsNull: boolean
  readonly allowsEmptyText: boolean

  /** `settled` are the unions of which the schema is one branch. */
  constructor(
    readonly schema: Schema,
    readonly settled: readonly Union[] = [],
  ) {
    const soleBranches = (each: Schema): Schema[] =>
      unionsIn(each).flatMap(({ branches }) => (branches.length === 1 ? branches : []))
    this.schemas = withAllOf(schema, soleBranches)
    const isOpen = ({ list, branches }: Union): boolean =>
      branches.length > 1 && !settled.some((each) => each.list === list)
    this.unions = this.schemas.flatMap(unionsIn).filter(isOpen)
    const stated = this.#statedTypes()
    this.constants = this.#listed()?.filter(({ value }) => !stated || hasType(stated, typeOf(value)))
    this.types = this.constants ? [...new Set(this.constants.map(({ value }) => typeOf(value)))] : stated
    this.types ??= TELLING.find(([, keywords]) => keywords.some((name) => this.all(name).length))?.slice(0, 1) as []
    this.allowsNull = allows(schema, null)
    this.allowsEmptyText = allows(schema, '')
  }

  /** Its one type, if it has just one. */
  get type(): string | undefined {
    const { types = [] } = this
    const distinct = types.includes('number') ? types.filter((type) => type !== 'integer') : types
    return distinct.length === 1 ? distinct[0] : undefined
  }

  /** Whether `null` is meant to be a value of it. */
  get isNullable(): boolean {
    return this.allowsNull && (!this.types || names(this.schema, null))
  }

  /** Whether `''` is meant to stand for no value, as in a union of an email address and `''`. */
  get namesEmptyText(): boolean {
    return this.allowsEmptyText && names(this.schema, '')
  }

  /** A keyword's values in all its schemas, the nearest first. */
  all<Name extends keyof Schema>(name: Name): Exclude<Schema[Name], undefined>[] {
    return this.schemas.map((each) => each[name]).filter((value) => value !== undefined) as never
  }

  first<Name extends keyof Schema>(name: Name): Schema[Name] {
    return this.all(name)[0]
  }

  /** The strictest value of a limit. */
  limit(name: keyof Schema & `${'min' | 'max' | 'exclusive'}${string}`): number | undefined {
    const limits = this.all(name)
    return limits.length ? Math[/min/i.test(name) ? 'max' : 'min'](...limits) : undefined
  }

  #statedTypes(): string[] | undefined {
    const lists = this.all('type')
    for (const { branches } of this.unions) {
      const ofBranches = branches.map((each) => specOf(each).types)
      if (ofBranches.every((types) => !!types)) lists.push(ofBranches.flat())
    }
    return lists.length ? ALL_TYPES.filter((type) => lists.every((list) => hasType(list, type))) : undefined
  }

  #listed(): Constant[] | undefined {
    const lists: Constant[][] = []
    for (const { branches } of this.unions) {
      const specs = branches.map(specOf)
      if (!specs.every(({ constants }) => constants)) continue
      const titled = (spec: Spec): Constant[] =>
        spec.constants!.length === 1 ? [{ title: spec.first('title'), ...spec.constants![0] }] : spec.constants!
      lists.push(specs.flatMap(titled))
    }
    lists.push(...this.all('enum').map((values) => values.map((value) => ({ value }))))
    if (!lists.length) return undefined
    const [first, ...others] = lists
    const seen = new Set<unknown>([null, ''])
    const isInAll = (value: unknown): boolean => others.every((list) => list.some((each) => same(each.value, value)))
    return first.filter(({ value }) => !seen.has(value) && seen.add(value) && isInAll(value))
  }
}

const specs = new WeakMap<Schema, Spec>()

export function specOf(schema: Schema): Spec {
  if (!specs.has(schema)) specs.set(schema, new Spec(schema))
  return specs.get(schema)!
}

/** Makes a function that works something out once for each spec. */
export function perSpec<Result>(find: (spec: Spec) => Result): (spec: Spec) => Result {
  const results = new WeakMap<Spec, Result>()
  return (spec) => {
    if (!results.has(spec)) results.set(spec, find(spec))
    return results.get(spec)!
  }
}

/** The spec of an array's entries. */
export const itemsOf = perSpec((spec) => specOf(allOf(spec.all('items'))))

/** The spec of a map's values. */
export const valuesOf = perSpec((spec) => specOf(allOf(spec.schemas.flatMap(mapValues))))

/** What one schema says of the values under keys that it does not name: any of these, depending on the key. */
function mapValues({ patternProperties = {}, additionalProperties }: Schema): Schema[] {
  const schemas = [...Object.values(patternProperties), additionalProperties ?? []].flat()
  const possible = schemas.filter((each) => each !== NOTHING)
  return possible.length ? [anyOf(possible)] : []
}
