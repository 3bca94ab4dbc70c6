import { same } from '../../../data/plain.js'
import { fail } from '../../../diagnostics/errors.js'
import { warn } from '../../../diagnostics/warnings.js'
import { joinPath } from '../../../type/field.js'
import { readKey } from '../../../type/path.js'
import { assertFinite } from './assert-finite.js'
import { demand, readKeywords, saysNullable, textsIn } from './keywords.js'
import { readDiscriminator, spareReadOnly, untieInheritance } from './open-api.js'
import { readPattern } from './pattern.js'
import { baseIn, References, type Located } from './references.js'
import { ANYTHING, isRecord, NOTHING, type Schema } from './schema.js'

type Given = Record<string, unknown>

/** A schema that is yet to be filled in. `path` is that of the first value that it was found to apply to. */
interface Draft {
  given: Given
  schema: Schema
  base: string
  path: string
}

const entriesOf = (value: unknown): [string, unknown][] => Object.entries(isRecord(value) ? value : {})

/** Works through a list, not by recursion, so that no chain of references is too long for the stack. */
class Reader {
  readonly drafts = new Map<object, Draft>()

  constructor(readonly references: References) {}

  read(): Schema {
    const root = this.#link(this.references.root, '')
    for (const draft of this.drafts.values()) this.#fill(draft)
    return root
  }

  #link({ given, base }: Located, path: string): Schema {
    if (!isRecord(given)) return given === false ? NOTHING : ANYTHING
    if (same(given.not, {}) && !saysNullable(given)) return NOTHING
    if (!this.drafts.has(given)) this.drafts.set(given, { given, schema: {}, base, path })
    return this.drafts.get(given)!.schema
  }

  /** A schema that is written inside another. `step` leads from the outer one's value to its own. */
  #inner({ base, path }: Draft, given: unknown, step?: string): Schema {
    return this.#link({ given, base: baseIn(given, base) }, step === undefined ? path : joinPath(path, step))
  }

  #pattern({ path }: Draft, given: string): string | undefined {
    const pattern = readPattern(given)
    if (process.env.NODE_ENV !== 'production' && pattern === undefined) {
      warn(this, 'unreadable-pattern', path ? `"${path}"` : 'the root', given)
    }
    return pattern
  }

  #fill(draft: Draft): void {
    const { given, schema } = draft
    readKeywords(given, schema)
    if (typeof given.pattern === 'string') schema.pattern = this.#pattern(draft, given.pattern)
    this.#fillInPlace(draft)
    this.#fillArray(draft)
    this.#fillObject(draft)
    // With no type of its own to add `null` to, it stands beside a reference or a union.
    if (saysNullable(given) && !schema.type) {
      const { allOf, anyOf, oneOf } = schema
      const branches = [{ type: ['null'] }, { allOf, anyOf, oneOf, not: { type: ['null'] } }]
      Object.assign(schema, { allOf: undefined, oneOf: undefined, anyOf: branches })
    }
  }

  #fillInPlace(draft: Draft): void {
    const { given, schema, base, path } = draft
    for (const name of ['$ref', '$dynamicRef', '$recursiveRef']) {
      const reference = given[name]
      if (typeof reference !== 'string') continue
      const target = this.references[name === '$ref' ? 'find' : 'findDynamic'](reference, base)
      demand(schema, this.#link(target ?? fail('no-such-reference', path, reference), path))
    }
    for (const name of ['allOf', 'anyOf', 'oneOf'] as const) {
      const list = given[name]
      if (!Array.isArray(list) || !list.length) continue
      schema[name] = [...(schema[name] ?? []), ...list.map((each) => this.#inner(draft, each))]
    }
    for (const name of ['not', 'if', 'then', 'else'] as const) {
      if (given[name] != null) schema[name] = this.#inner(draft, given[name])
    }
    // Each of these is a condition on a key being there.
    for (const name of ['dependencies', 'dependentRequired', 'dependentSchemas']) {
      for (const [key, needs] of entriesOf(given[name])) {
        const then = Array.isArray(needs) ? { required: textsIn(needs) } : this.#inner(draft, needs)
        demand(schema, { if: { type: ['object'], required: [key] }, then })
      }
    }
    readDiscriminator(given, schema)
  }

  #fillArray(draft: Draft): void {
    const { given, schema } = draft
    const { contains, unevaluatedItems } = given
    const [first, items] = Array.isArray(given.items)
      ? [given.items, given.additionalItems]
      : [given.prefixItems, given.items]
    if (Array.isArray(first)) schema.prefixItems = first.map((each, index) => this.#inner(draft, each, `${index}`))
    for (const [name, inner] of Object.entries({ items, contains, unevaluatedItems })) {
      if (inner != null) schema[name as 'items'] = this.#inner(draft, inner, '*')
    }
    // Without it, the validator lets `maxContains` pass a list that contains none.
    if (schema.contains) schema.minContains ??= 1
  }

  #fillObject(draft: Draft): void {
    const { given, schema } = draft
    for (const name of ['additionalProperties', 'unevaluatedProperties', 'propertyNames'] as const) {
      if (given[name] != null) schema[name] = this.#inner(draft, given[name], '*')
    }
    // Unlike an assignment, `fromEntries` makes `__proto__` a key like any other.
    if (isRecord(given.properties)) {
      const entries = entriesOf(given.properties).map(([key, each]) => [key, this.#inner(draft, each, key)])
      schema.properties = Object.fromEntries(entries)
    }
    if (isRecord(given.patternProperties)) {
      const entries = entriesOf(given.patternProperties).flatMap(([written, each]) => {
        const pattern = this.#pattern(draft, written)
        return pattern === undefined ? [] : [[pattern, this.#inner(draft, each, '*')]]
      })
      schema.patternProperties = Object.fromEntries(entries)
    }
  }
}

/** Reads a JSON Schema of any draft, or OpenAPI's, and all that it refers to. Neither argument is changed. */
export function readSchema(given: unknown, document?: unknown): { schema: Schema; hasFiles: boolean } {
  const reader = new Reader(new References(given, document))
  const schema = reader.read()
  const paths = new Map(Array.from(reader.drafts.values(), ({ schema, path }) => [schema, path]))
  const all = [...paths.keys()]
  all.forEach(untieInheritance)
  assertFinite(paths)
  if (readKey(document, 'openapi') ?? readKey(document, 'swagger')) all.forEach(spareReadOnly)
  return { schema, hasFiles: all.some(({ format }) => format === 'binary') }
}
