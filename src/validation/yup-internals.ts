// All that we read of yup beyond its documented API. It holds from yup 1.4 on, and a new major version is checked here.

import type { MessageParams } from '../locale/message.js'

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
  errors: (string | { key: string; values?: MessageParams })[]
  params?: MessageParams
  inner: YupError[]
}

interface Settings {
  label?: string
  optional: boolean
  nullable: boolean
  default?: unknown
}

interface Insides extends YupSchema {
  spec: Settings
  fields?: Record<string, YupSchema>
  innerType?: YupSchema
  conditions?: unknown[]
  internalTests: { optionality?: unknown }
  resolve(options: object): YupSchema
  _validate(value: unknown, options: object, stop: (error: YupError) => void, done: (errors: YupError[]) => void): void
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

/** Whether it has a `when`, of which `describe()` shows nothing. */
export const hasConditions = (schema: YupSchema): boolean => !!inside(schema).conditions?.length

/** Whether `optional()` or `defined()` was called. Every schema is optional at first, so its settings do not tell. */
export const statesOptionality = (schema: YupSchema): boolean => !!inside(schema).internalTests.optionality

/** The schema that `when` and `lazy` make of it for a value. `describe(options)` gives only a description of that. */
export const resolve = (schema: YupSchema, value: unknown, parent?: unknown): YupSchema =>
  inside(schema).resolve({ value, parent })

/** A schema that has the label unless it has its own. `label()` would copy the whole schema, for each check. */
export function withLabel(schema: YupSchema, label: string): YupSchema {
  const spec = settingsOf(schema)
  return spec.label ? schema : Object.assign(Object.create(schema), { spec: { ...spec, label } })
}

/**
 * Runs a resolved schema once, and calls back at once unless one of its tests is async. Neither documented way does
 * that: `validate` always answers late, and trying `validateSync` first runs an async test twice.
 */
export function validateOnce(schema: YupSchema, value: unknown, done: (errors: YupError[]) => void): void {
  // The options are new each time, as an object schema writes the value into them.
  inside(schema)._validate(value, { abortEarly: false, disableStackTrace: true }, (error) => done([error]), done)
}
