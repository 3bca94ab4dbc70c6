import { builtIn } from '../type/built-in.js'
import type { Type } from '../type/type.js'
import { jsonBlocks } from './json/json-blocks.js'
import { jsonTransformer } from './json/json-transformer.js'
import { TextareaType } from './textarea.js'
import { writingThrough } from './writing-through.js'

/** What `JSON.parse` gives. */
export type JsonValue = string | number | boolean | null | JsonValue[] | { [key: string]: JsonValue }

/** Any JSON value, typed in a textarea. Text that is not JSON stays there, and its error has the line and column. */
export const JsonType: Type<
  'form' | 'text' | 'textarea' | 'json',
  unknown,
  NonNullable<JsonValue>,
  { takesAnything: true }
> = builtIn({
  name: 'json',
  parent: TextareaType,
  // Trimming would shift the line and column of a fault.
  options: { trim: false },
  blocks: jsonBlocks,
  transformer: jsonTransformer,
  // `[]` and `""` are values that someone typed.
  isEmpty: (data) => data === null,
  expose: writingThrough,
  control: (control) => ({
    ...control,
    rows: 6,
    dir: 'ltr',
    spellcheck: 'false',
    autocapitalize: 'off',
    autocorrect: 'off',
  }),
})
