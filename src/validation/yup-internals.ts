// All that we read of yup beyond its documented API. It holds from yup 1.4 on, and a new major version is checked here.

import type { MessageParams } from '../locale/message.js'
import { readKey } from '../type/path.js'

/** The documented methods that we call. A lazy schema has only some of them, and a ref has only `describe`. */
export interface YupSchema {
  type?: string
  describe(): { oneOf: unknown[]; tests: { name?: string; params?: Record<string, unknown> }[] }
  cast(value: unknown, options: object): unknown
  getDefault(): unknown
  label(label: string): YupSchema
  optional(): YupSchema
  default(value: unknown): YupSchema
  shape(fields: Record<string, YupSchema>): YupSchema
  of(entry: YupSchema): YupSchema
}

export interface YupError {
  name: string
  path?: string
  errors: unknown[]
  params?: MessageParams
  inner: YupError[]
}

interface Settings {
  label?: string
  optional: boolean
  nullable: boolean
  default?: unknown
  strict?: boolean
  strip?: boolean
  noUnknown?: boolean
  /** Whether the parts of an object or a list are validated too. */
  recursive?: boolean
  /** The schemas of a tuple's entries. */
  types?: YupSchema[]
}

/** Where a part stands in the object or the list that is being validated. */
interface Place {
  key?: string
  index?: number
  parent: Record<string, unknown>
  originalParent?: object
  options: object
}

type CompareErrors = (a: { path?: unknown }, b: { path?: unknown }) => number

type Done = (errors: YupError[]) => void

type NestedTest = (unused: undefined, stop: (error: YupError) => void, done: Done) => void

type LabelAt = (path: string) => string | undefined

interface Insides extends YupSchema {
  spec: Settings
  fields?: Record<string, YupSchema>
  innerType?: YupSchema
  conditions?: unknown[]
  transforms: unknown[]
  tests: unknown[]
  _nodes: string[]
  _sortErrors: CompareErrors
  clone(spec: Partial<Settings>): YupSchema
  internalTests: { optionality?: unknown }
  resolve(options: object): YupSchema
  asNestedTest(place: Place): NestedTest
  _validate(value: unknown, options: object, stop: (error: YupError) => void, done: Done): void
}

const inside = (schema: YupSchema): Insides => schema as Insides

/** yup's `isSchema` reads the same mark, but the core cannot import yup, which an app need not install. */
export const isYupSchema = (value: unknown): value is YupSchema => '__isYupSchema__' in Object(value)

/** yup exports no test for a `ref()`. */
export const isYupRef = (value: unknown): boolean => '__isYupRef' in Object(value)

/** `describe()` has these too, but it copies the schema with all that is in it, and runs a default that is a function. */
export const settingsOf = (schema: YupSchema): Settings => inside(schema).spec

/** The schemas of an object's keys. `reach` finds one by its name, but cannot list them. */
export const fieldsOf = (schema: YupSchema): Record<string, YupSchema> | undefined => inside(schema).fields

/** The schema of an array's entries. `reach` throws where there is none. */
export const entryOf = (schema: YupSchema): YupSchema | undefined => inside(schema).innerType

/** The schema of one key or entry, if there is one. */
export const partOf = (schema: YupSchema, key: string): YupSchema | undefined =>
  entryOf(schema) ?? (readKey(fieldsOf(schema) ?? settingsOf(schema).types, key) as YupSchema | undefined)

const hasParts = (schema: YupSchema): boolean => !!(fieldsOf(schema) ?? settingsOf(schema).types)

/** Whether it has a `when`, of which `describe()` shows nothing. */
export const hasConditions = (schema: YupSchema): boolean => !!inside(schema).conditions?.length

/** Whether `optional()` or `defined()` was called. Every schema is optional at first, so its settings do not tell. */
export const statesOptionality = (schema: YupSchema): boolean => !!inside(schema).internalTests.optionality

/** The schema that `when` and `lazy` make of it for a value. `describe(options)` gives only a description of that. */
export const resolve = (schema: YupSchema, value: unknown, parent?: unknown): YupSchema =>
  inside(schema).resolve({ value, parent })

/** Stands in for a part of an object or a list, and gives it labels once its conditions have made it what it is. */
function partWithLabels(part: YupSchema, labelAt: LabelAt): YupSchema {
  const needsNone = isYupRef(part) || (settingsOf(part).label && !hasParts(part) && !hasConditions(part))
  if (needsNone) return part
  function asNestedTest(place: Place): unknown {
    const { key, index, parent, options } = place
    const schema = inside(
      part.type === 'lazy' ? inside(part).resolve({ ...options, parent, value: parent[key ?? index!] }) : part,
    )
    // yup works out the part's path, and hands it to `resolve`, which is all that it asks of `this`.
    const resolve = (options: { path: string }): YupSchema => withLabels(schema.resolve(options), labelAt, options.path)
    return schema.asNestedTest.call({ resolve }, place)
  }
  return { __proto__: part, asNestedTest } as never
}

/**
 * A resolved schema in which all that has no label gets one by its path, if a message needs it. `label()` cannot do
 * that: it would copy the whole schema for each check, and cannot reach into a `when` or tell entries apart.
 */
export function withLabels(schema: YupSchema, labelAt: LabelAt, path = ''): YupSchema {
  const { spec, fields, innerType } = inside(schema)
  const labelled = (part: YupSchema): YupSchema => partWithLabels(part, labelAt)
  return {
    __proto__: schema,
    fields:
      fields && spec.recursive
        ? Object.fromEntries(Object.entries(fields).map(([key, part]) => [key, part && labelled(part)]))
        : fields,
    innerType: innerType && labelled(innerType),
    spec: {
      ...spec,
      types: Array.isArray(spec.types) ? spec.types.map(labelled) : spec.types,
      get label() {
        return spec.label || labelAt(path)
      },
    },
  } as never
}

/**
 * Runs a resolved schema once, and calls back at once unless one of its tests is async. Neither documented way does
 * that: `validate` always answers late, and trying `validateSync` first runs an async test twice.
 * The option `parent` is how an object schema shows a key its siblings.
 */
export function validateOnce(schema: YupSchema, value: unknown, parent: unknown, done: Done): void {
  // The options are new each time, as an object schema writes the value into them.
  inside(schema)._validate(
    value,
    { parent, abortEarly: false, disableStackTrace: true },
    (error) => done([error]),
    done,
  )
}

// What follows lets an object schema be run one key at a time. yup's `validateAt` cannot serve: it casts no sibling,
// and gives a test no `from`.

/** Whether it casts and validates each key of its value as that is, with no step that makes another object of it. */
export function takesKeysAsGiven(schema: YupSchema): boolean {
  const { spec, transforms } = inside(schema)
  return !hasConditions(schema) && !transforms.length && !spec.strict && !!spec.recursive
}

/** An object's keys in the order in which they are cast and validated: each after those that it refers to. */
export const runOrderOf = (schema: YupSchema): string[] => inside(schema)._nodes

/** How an object sorts the errors of its keys. That searches all its keys, so equal paths are spared it. */
export const errorOrderOf =
  (schema: YupSchema): CompareErrors =>
  (a, b) =>
    a.path === b.path ? 0 : inside(schema)._sortErrors(a, b)

/** An object schema that runs its own tests and not those of its keys, if it has any. */
export const ownTestsOf = (schema: YupSchema): YupSchema | undefined =>
  inside(schema).tests.length ? inside(schema).clone({ recursive: false }) : undefined

/** The options that an object which is being validated hands to its keys. */
export const optionsWithin = (schema: YupSchema, originalValue: object): object => ({
  abortEarly: false,
  disableStackTrace: true,
  from: [{ schema, value: originalValue }],
  __validating: true,
  originalValue,
})

/** What an object makes of one key's value before it validates any. `parent` has the keys that are cast by then. */
export function castKey(part: YupSchema, key: string, value: unknown, parent: object, options: object): unknown {
  const resolved = resolve(part, value, parent)
  const { strip, strict } = isYupRef(resolved) ? ({} as Settings) : settingsOf(resolved)
  if (strip) return undefined
  return strict ? value : resolved.cast(value, { assert: false, ...options, parent, path: key })
}

/** Runs an object's tests on a value that is cast already. */
export function validateCast(
  schema: YupSchema,
  value: object,
  originalValue: object,
  parent: unknown,
  done: Done,
): void {
  const options = { parent, originalValue, strict: true, abortEarly: false, disableStackTrace: true }
  inside(schema)._validate(value, options, (error) => done([error]), done)
}

/** Runs the tests of one key, as its object does. */
export function validateKey(part: YupSchema, place: Place, labelAt: LabelAt, done: Done): void {
  const test = inside(partWithLabels(part, labelAt)).asNestedTest(place)
  test(undefined, (error) => done([error]), done)
}
