// Standard Schema cannot say whether a key may be null or missing, and trying both would run an async refinement twice.
// So this file reads that from each library's own description of a schema. It runs none of the schema's tests.

/** One level of a schema: what it takes for empty, and the schemas in it. */
export interface Outline {
  /** Whether its key may be missing. */
  optional?: boolean
  /** The values that it lists, as a literal does. `null` and `undefined` are among them if it accepts those. */
  constants?: unknown[]
  /** Whether it accepts any value. */
  open?: boolean
  /** The branches of a union, or the one schema that a wrapper holds. */
  anyOf?: unknown[]
  allOf?: unknown[]
  /** The schemas of an object's keys, or as an array those of a list's first entries. */
  parts?: Record<string, unknown> | unknown[]
  /** The schema of all other keys or entries. */
  rest?: unknown
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- These objects are other libraries', in several versions.
type Foreign = any

/** `value` is the data that the schema is about to get, by which a lazy one may choose. */
export type ReadOutline = (schema: Foreign, value: unknown) => Outline

/** What a kind of schema means for empty data. zod, valibot and Effect call these kinds alike. */
const byKind = (kind: string): Outline => ({
  optional: /^((exact_)?optional|nullish|default|prefault)$/.test(kind),
  open: /^(any|unknown)$/.test(kind),
  constants: /^null/.test(kind) ? [null] : /^(undefined|void)/.test(kind) ? [undefined] : undefined,
})

/** zod 3 and 4, with zod/mini. */
function readZod(schema: Foreign): Outline {
  const def = schema._zod?.def ?? schema._def
  const kind = def.typeName?.slice('Zod'.length).toLowerCase() ?? def.type
  if (def.shape) return { parts: typeof def.shape === 'function' ? def.shape() : def.shape, rest: def.catchall }
  if (def.valueType) return { parts: {}, rest: def.valueType }
  if (def.items || kind === 'array')
    return { parts: def.items ?? [], rest: def.items ? def.rest : (def.element ?? def.type) }
  if (def.left) return { allOf: [def.left, def.right] }
  if (/literal|enum/.test(kind)) return { constants: Object.values(def.entries ?? def.values ?? [def.value]) }
  // `preprocess` is a pipe that starts with a bare transform, so the schema after it says what is expected.
  const piped = def.in?._zod?.def.type === 'transform' ? def.out : def.in
  const inner = def.innerType ?? def.schema ?? piped ?? def.getter?.() ?? (kind === 'branded' && def.type)
  return { ...byKind(kind), anyOf: inner ? [inner] : def.options }
}

function readValibot(schema: Foreign, value: unknown): Outline {
  const { type = '', entries, item, items, options } = schema
  if (entries || type === 'record') return { parts: entries ?? {}, rest: schema.rest ?? schema.value }
  if (item || items) return { parts: items ?? [], rest: item ?? schema.rest }
  if (type === 'intersect') return { allOf: options }
  if (/literal|picklist|enum/.test(type)) return { constants: options ?? [schema.literal] }
  const inner = schema.wrapped ?? schema.getter?.(value)
  return { ...byKind(type), anyOf: inner ? [inner] : options }
}

function readArkType(node: Foreign): Outline {
  const { kind, structure } = node
  if (/required|optional/.test(kind)) return { optional: kind === 'optional', anyOf: [node.value] }
  if (kind === 'unit') return { constants: [node.unit] }
  if (kind === 'union') return { anyOf: node.branches }
  if (/morph|alias/.test(kind)) return { anyOf: [node.resolution ?? node.in] }
  if (!structure) return { open: kind === 'intersection' && !node.children.length }
  const { sequence, props, index } = structure
  if (sequence) return { parts: sequence.prefix ?? [], rest: sequence.variadic }
  return { parts: Object.fromEntries(props.map((prop: Foreign) => [prop.key, prop])), rest: index?.[0].value }
}

/** Effect 4. */
function readEffect(schema: Foreign): Outline {
  const ast = schema.ast ?? schema
  // A schema that decodes takes what the last step of its encoding describes.
  if (ast.encoding) return { anyOf: [ast.encoding.at(-1).to] }
  const keys = ast.propertySignatures?.map(({ name, type }: Foreign) => [name, type])
  return {
    ...byKind(ast._tag.toLowerCase()),
    ...('literal' in ast && { constants: [ast.literal] }),
    optional: ast.context?.isOptional,
    anyOf: ast.thunk ? [ast.thunk()] : ast.types,
    parts: keys ? Object.fromEntries(keys) : ast.elements,
    rest: ast.rest?.[0] ?? ast.indexSignatures?.[0]?.type,
  }
}

/** How to read a schema and those in it, if it is of one of these libraries. A wrapper may carry a vendor's name alone. */
export function readerFor(schema: Foreign): ReadOutline | undefined {
  const vendor = schema['~standard']?.vendor
  if (vendor === 'zod' && (schema._zod ?? schema._def)) return readZod
  if (vendor === 'valibot' && schema.kind) return readValibot
  if (vendor === 'arktype' && schema.kind) return readArkType
  if (schema.ast?.['~effect/Schema']) return readEffect
}
