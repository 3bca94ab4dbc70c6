/** A schema to make a form of. One of an operation comes with its document. */
export interface Body {
  name: string
  schema: object
  document?: object
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- It is whatever was pasted.
type Pasted = any

export function readSource(text: string): { json?: unknown; problem?: string } {
  try {
    return { json: JSON.parse(text) }
  } catch (error) {
    return { problem: `This is not JSON. ${(error as Error).message}` }
  }
}

const entriesOf = (value: unknown): [string, Pasted][] => Object.entries(value ?? {})

/** An operation may refer to a request body that several share. */
function contentOf(body: Pasted, document: Pasted): [string, Pasted][] {
  const shared = typeof body?.$ref === 'string' && document.components?.requestBodies?.[body.$ref.split('/').pop()]
  return entriesOf((shared || body)?.content).filter(([, media]) => media?.schema)
}

/** The request bodies of an OpenAPI document. Anything else is taken for one schema. */
export function bodiesIn(json: Pasted): Body[] {
  if (!json?.openapi) return [{ name: '', schema: json }]
  return entriesOf(json.paths).flatMap(([path, operations]) =>
    entriesOf(operations).flatMap(([method, operation]) => {
      const content = contentOf(operation?.requestBody, json)
      const [, media] = content.find(([type]) => type.includes('json')) ?? content[0] ?? []
      return media ? { name: `${method.toUpperCase()} ${path}`, schema: media.schema, document: json } : []
    }),
  )
}
