import type { StandardSchema } from './standard/parse.js'
import { isYupSchema } from './yup-internals.js'

/** What vee-validate 4's `toTypedSchema` makes. */
export interface TypedSchema {
  parse(data: unknown, context: object): Promise<{ value?: unknown; errors: { path?: string; errors: unknown[] }[] }>
}

export const isStandardSchema = (value: unknown): value is StandardSchema => '~standard' in Object(value)

export const isTypedSchema = (value: unknown): value is TypedSchema => Object(value).__type === 'VVTypedSchema'

export const isSchema = (value: unknown): boolean =>
  isYupSchema(value) || isStandardSchema(value) || isTypedSchema(value)
