import { fail } from '../../diagnostics/errors.js'
import { isPlain } from '../../data/plain.js'
import type { Type } from '../../type/type.js'
import { guessType, type Judge } from '../guess/guess-type.js'
import type { OverridesFor } from '../guess/override-paths.js'
import type { TypeFromSchema } from '../guess/typed.js'
import { accepts } from './accepts.js'
import { check } from './check.js'
import { byKey } from './pieces.js'

/**
 * Guesses a whole form type from a JSON Schema, or from a schema in an OpenAPI document. What it submits passes the schema.
 * `overrides` gives, by path, a type, `field(Type, options)`, options alone, or `null` for no field.
 * `document` is where its `$ref`s point. Nothing is fetched.
 * @example
 * const { schema } = api.paths['/pets'].post.requestBody.content['application/json']
 * const PetType = typeFromJsonSchema(schema, { notes: TextareaType }, { document: api })
 */
export function typeFromJsonSchema(
  schema: object | boolean,
  overrides?: OverridesFor<unknown>,
  options?: { document?: object },
): Type<string, unknown, Record<string, unknown>>
/** The same with the type of the schema's values, from which its data, paths and slots are typed. */
export function typeFromJsonSchema<Data>(
  schema: object | boolean,
  overrides?: OverridesFor<Data>,
  options?: { document?: object },
): TypeFromSchema<Data, Data>
export function typeFromJsonSchema(
  schema: object | boolean,
  overrides: OverridesFor<unknown> = {},
  { document }: { document?: object } = {},
): Type {
  const isJson = typeof schema === 'boolean' || (isPlain(schema) && !Array.isArray(schema))
  if (!isJson || Object.keys(schema).includes('~standard') || Object.hasOwn(Object(schema), 'openapi')) {
    fail('not-a-schema', '', schema, Object(schema).openapi ? 'document' : 'json')
  }
  const refuses: Judge['refuses'] = (value, read) => !accepts(read, value)
  return guessType({ jsonSchema: schema, document, overrides }, { accepts, refuses, check, byKey })
}
