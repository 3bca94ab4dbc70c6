import fc from 'fast-check'

/** A case is a schema with an arbitrary of values that are likely to pass it. */
const of = (schema, values) => fc.constant({ schema, values })

const words = fc.constantFrom('a', 'ab', 'abc', ' padded ', 'two\nlines', '<b>é😀</b>', '')
const small = fc.integer({ min: -3, max: 9 })
const KEYS = ['a', 'b', 'c', 'id', 'x.y', 'p[0]', 'constructor', 'two words']
const json = fc.constantFrom(0, '', 'x', false, [], [null], {}, { a: null, b: [''] })

const scalar = fc.oneof(
  of({ type: 'string' }, words),
  of({ type: 'string', minLength: 2, maxLength: 3 }, fc.constantFrom('ab', '😀😀😀')),
  of({ type: 'string', maxLength: 1000 }, words),
  of({ type: 'string', pattern: '^a' }, fc.constantFrom('a', 'abc')),
  of({ type: 'string', format: 'email' }, fc.constant('ada@example.org')),
  of({ type: 'string', format: 'uri' }, fc.constantFrom('https://example.org/a?b', 'mailto:a@example.org', 'urn:x:1')),
  of({ type: 'string', format: 'uuid' }, fc.constant('123E4567-e89b-42d3-a456-426614174000')),
  of({ type: 'string', format: 'date' }, fc.constant('2024-02-29')),
  of({ type: 'string', format: 'date-time' }, fc.constantFrom('2026-02-28T09:05:07.123Z', '2026-02-28T09:05:00+05:30')),
  of({ type: 'string', format: 'time' }, fc.constantFrom('09:05:07Z', '23:00:00-08:00')),
  of({ type: 'integer', minimum: -3, exclusiveMaximum: 10 }, small),
  of({ type: 'integer', default: 4 }, small),
  of({ type: 'number', multipleOf: 0.5 }, fc.constantFrom(0, -1.5, 1234.5)),
  of({ type: 'boolean' }, fc.boolean()),
  of({ type: 'boolean', default: true }, fc.boolean()),
  of({ enum: ['a', 1, '1', false, '', null] }, fc.constantFrom('a', 1, '1', false, '', null)),
  of({ anyOf: [{ const: 'a', title: 'A' }, { const: 'b' }] }, fc.constantFrom('a', 'b')),
  of({ const: 'only' }, fc.constant('only')),
  of({ type: ['string', 'integer'] }, fc.oneof(words, small)),
  of({ not: { type: 'number' } }, json),
  of({}, fc.oneof(json, fc.constant(null))),
)

const nullable = (inner) =>
  inner.map(({ schema, values }) => ({
    schema:
      typeof schema.type === 'string' && !schema.oneOf
        ? { ...schema, type: [schema.type, 'null'] }
        : { anyOf: [schema, { type: 'null' }] },
    values: fc.option(values, { freq: 2 }),
  }))

const list = (inner) =>
  fc
    .tuple(inner, fc.record({ minItems: fc.nat(2), uniqueItems: fc.boolean() }, { requiredKeys: [] }))
    .map(([item, limits]) => ({
      schema: { type: 'array', items: item.schema, ...limits },
      values: fc.array(item.values, { minLength: limits.minItems, maxLength: 3 }),
    }))

const map = (inner) =>
  inner.map(({ schema, values }) => ({
    schema: { type: 'object', additionalProperties: schema },
    values: fc.dictionary(fc.constantFrom(...KEYS), values, { maxKeys: 2, noNullPrototype: true }),
  }))

/** Keywords that tie the first two keys of an object together. */
const TIES = [
  () => ({}),
  () => ({}),
  () => ({ additionalProperties: false }),
  () => ({ minProperties: 1 }),
  (a, b) => ({ dependentRequired: { [a]: [b] } }),
  (a, b) => ({ oneOf: [{ required: [a] }, { required: [b] }] }),
  (a, b) => ({ if: { required: [a] }, then: { required: [b] }, else: { properties: { extra: { type: 'integer' } } } }),
]

const hasDefault = (schema) => 'default' in schema || !!(schema.allOf ?? schema.anyOf)?.some(hasDefault)

const object = (inner) =>
  fc
    .tuple(
      fc.uniqueArray(fc.tuple(fc.constantFrom(...KEYS), inner, fc.boolean()), {
        selector: ([key]) => key,
        minLength: 1,
        maxLength: 4,
      }),
      fc.constantFrom(...TIES),
    )
    .map(([entries, tie]) => {
      const each = (name) => Object.fromEntries(entries.map(([key, one]) => [key, one[name]]))
      const required = entries.filter(([, , isRequired]) => isRequired).map(([key]) => key)
      const tied = entries.length > 1 ? tie(entries[0][0], entries[1][0]) : {}
      // A default is drawn and submitted, so the form rightly asks for a key that depends on it.
      const hangsOnDefault = (tied.if ?? tied.dependentRequired) && hasDefault(entries[0][1].schema)
      const ties = hangsOnDefault ? {} : tied
      const extra = 'additionalProperties' in ties ? {} : { extra: small }
      return {
        schema: { type: 'object', properties: each('schema'), required, ...ties },
        values: fc.record({ ...each('values'), ...extra }, { requiredKeys: required, noNullPrototype: true }),
      }
    })

const tagged = ({ schema, values }, kind) => ({
  schema: {
    ...schema,
    properties: { kind: { const: kind }, ...schema.properties },
    required: ['kind', ...schema.required],
  },
  // A union leaves out a key that only another of its kinds has a field for.
  values: values.map(({ extra, ...value }) => ({ kind, ...value })),
})

const union = (inner) =>
  fc.tuple(object(inner), object(inner)).map((cases) => {
    const variants = cases.map((each, index) => tagged(each, `k${index}`))
    return {
      schema: { oneOf: variants.map(({ schema }) => schema) },
      values: fc.oneof(...variants.map(({ values }) => values)),
    }
  })

const inAllOf = (inner) =>
  inner.map(({ schema, values }) => ({ schema: { allOf: [schema, { title: 'All' }] }, values }))

const nested = (depth) => {
  if (!depth) return scalar
  const inner = nested(depth - 1)
  return fc.oneof(
    { weight: 4, arbitrary: scalar },
    ...[nullable, list, map, object, object, union, inAllOf].map((make) => make(inner)),
  )
}

/** An object with a key `next` that may hold another of its kind. */
const linked = ({ schema, values }) => ({
  schema: { ...schema, properties: { ...schema.properties, next: { $ref: '#' } } },
  values: fc
    .array(values, { minLength: 1, maxLength: 3 })
    .map((all) => all.reduce((next, value) => ({ ...value, next }))),
})

/** A schema with a few values. */
export const cases = fc
  .oneof(object(nested(2)), object(nested(1)).map(linked), union(nested(1)))
  .chain(({ schema, values }) =>
    fc.record({ schema: fc.constant(schema), values: fc.array(values, { minLength: 3, maxLength: 3 }) }),
  )
