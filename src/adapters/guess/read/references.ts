import { readKey } from '../../../type/path.js'
import { isRecord } from './schema.js'

/** A schema as it was given, with the address that its references start from. */
export interface Located {
  given: unknown
  base: string
}

// Addresses for those that have none. Nothing is ever fetched.
const SCHEMA = 'https://schema.invalid/'
const DOCUMENT = 'https://schema.invalid/document'

function addressOf(reference: string, base: string): string | undefined {
  if (reference[0] === '#') return base + reference
  try {
    return new URL(reference, base).href
  } catch {
    return undefined
  }
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/** The address that holds inside a schema, given the one around it. */
export function baseIn(given: unknown, around: string): string {
  const id = readKey(given, '$id')
  return (typeof id === 'string' && addressOf(id, around)?.split('#')[0]) || around
}

function followPointer(start: Located, pointer: string): Located | undefined {
  let { given, base } = start
  for (const step of pointer.split('/').slice(1)) {
    const key = step.replaceAll('~1', '/').replaceAll('~0', '~')
    if (typeof given !== 'object' || !given || !Object.hasOwn(given, key)) return undefined
    given = readKey(given, key)
    base = baseIn(given, base)
  }
  return { given, base }
}

/** Every schema that has an `$id` or an anchor, by its address. */
function indexOf(roots: Located[]): Map<string, Located> {
  const index = new Map<string, Located>()
  const seen = new Set<unknown>()
  const waiting = [...roots]
  for (const located of waiting) {
    const { given, base } = located
    if (typeof given !== 'object' || !given || seen.has(given)) continue
    seen.add(given)
    const { $id, $anchor, $dynamicAnchor } = given as Record<string, unknown>
    if (!index.has(base)) index.set(base, located)
    for (const anchor of [$anchor, $dynamicAnchor, typeof $id === 'string' && $id.split('#')[1]]) {
      if (typeof anchor === 'string') index.set(`${base}#${anchor}`, located)
    }
    for (const inner of Object.values(given)) waiting.push({ given: inner, base: baseIn(inner, base) })
  }
  return index
}

/** Finds what a reference points to, in a schema and in the document around it. */
export class References {
  readonly root: Located
  readonly #document: Located | undefined
  #index: Map<string, Located> | undefined

  constructor(schema: unknown, document?: unknown) {
    this.root = { given: schema, base: baseIn(schema, SCHEMA) }
    this.#document = document ? { given: document, base: baseIn(document, DOCUMENT) } : undefined
  }

  find(reference: string, base: string): Located | undefined {
    const document = this.#document
    // A schema that was taken out of a document still points into it.
    const bases = document && base === this.root.base ? [document.base, base] : [base]
    const isItself = reference === '#' && !!readKey(document?.given, 'openapi')
    for (const each of isItself ? [base] : bases) {
      const found = this.#at(addressOf(reference, each))
      if (isRecord(found?.given) || typeof found?.given === 'boolean') return found
    }
  }

  /** The same for `$dynamicRef` and `$recursiveRef`. If the whole schema has that anchor too, it takes the place. */
  findDynamic(reference: string, base: string): Located | undefined {
    const found = this.find(reference, base)
    const anchorOf = (each?: Located): unknown =>
      readKey(each?.given, '$dynamicAnchor') ?? readKey(each?.given, '$recursiveAnchor')
    const outermost = this.find(reference.replace(/^[^#]*/, '') || '#', this.root.base)
    return anchorOf(found) && anchorOf(found) === anchorOf(outermost) ? outermost : found
  }

  #at(address = ''): Located | undefined {
    const [base, fragment = ''] = address.split(/#(.*)/s)
    const roots = this.#document ? [this.root, this.#document] : [this.root]
    // Most references are pointers, for which a large document need not be searched.
    const byAddress = (key: string): Located | undefined => (this.#index ??= indexOf(roots)).get(key)
    if (fragment && !decoded(fragment).startsWith('/')) return byAddress(address)
    const start = roots.find((each) => each.base === base) ?? byAddress(base)
    return start && followPointer(start, decoded(fragment))
  }
}
