import { markRaw } from 'vue'
import type { TypeDefinition } from './type.js'

/** The prefixes of the built-in types. A type of the app's that has such a name does not get their blocks. */
export const BUILT_IN_NAME =
  /^(form|text(area)?|email|password|search|url|tel|hidden|color|range|u[ul]id|integer|number|money|percent|date(time|interval)?|birthday|time(zone)?|week|choice|enum|country|language|locale|currency|checkbox|radio|file|collection(_entry)?|repeated|button|submit|reset)$/

// prettier-ignore
export type BuiltInName =
  | 'form' | 'text' | 'textarea' | 'email' | 'password' | 'search' | 'url' | 'tel' | 'hidden' | 'color' | 'range'
  | 'uuid' | 'ulid' | 'integer' | 'number' | 'money' | 'percent' | 'date' | 'datetime' | 'dateinterval' | 'birthday'
  | 'time' | 'timezone' | 'week' | 'choice' | 'enum' | 'country' | 'language' | 'locale' | 'currency' | 'checkbox'
  | 'radio' | 'file' | 'collection' | 'collection_entry' | 'repeated' | 'button' | 'submit' | 'reset'

/** `defineType`, for the one type that owns a built-in name. The constant's annotation says what users see. */
export const builtIn = <Options = unknown>(definition: TypeDefinition<Options>): { definition: object } =>
  markRaw({ definition: { ...definition, builtIn: true } })
