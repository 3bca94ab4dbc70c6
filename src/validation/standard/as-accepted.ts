import { isPlain } from '../../data/plain.js'
import { readKey } from '../../type/path.js'
import type { Outline, ReadOutline } from './outlines.js'

const LEFT_OUT = Symbol()

const isEmpty = (value: unknown): boolean => value === null || value === ''

const lists = (outlines: Outline[], value: unknown): boolean =>
  outlines.some(({ open, constants }) => open || constants?.includes(value))

/** An empty value as the schema takes it. `null` comes first, as it is what the form holds. One that is refused stays. */
function emptyFor(outlines: Outline[], value: unknown): unknown {
  if (lists(outlines, value)) return value
  if (lists(outlines, null)) return null
  if (outlines.some(({ optional }) => optional)) return LEFT_OUT
  if (lists(outlines, undefined)) return undefined
  return lists(outlines, '') ? '' : value
}

/** A copy of the data in which each empty value is as the schema accepts it: `null`, left out, `undefined` or `''`. */
export function asAccepted(schema: unknown, data: unknown, read: ReadOutline): unknown {
  /** A schema's outline, with those of all that it wraps or offers. */
  function outlinesOf(schema: unknown, value: unknown): Outline[] {
    const outline = schema ? read(schema, value) : {}
    return [outline, ...(outline.anyOf ?? []).flatMap((each) => outlinesOf(each, value))]
  }

  /** How badly an object suits a branch of a union. A wrong tag rules the branch out, and an unfilled key counts one. */
  function misfit({ parts = {}, allOf = [] }: Outline, value: object): number {
    let count = 0
    for (const each of allOf) count += misfit(branchFor(each, value), value)
    for (const [key, part] of Object.entries(parts)) {
      const item = readKey(value, key) ?? null
      const outlines = outlinesOf(part, item)
      if (lists(outlines, item)) continue
      if (isEmpty(item)) count += Number(emptyFor(outlines, item) === item)
      else if (outlines.every(({ anyOf, constants }) => anyOf ?? constants)) return Infinity
    }
    return count
  }

  function branchFor(schema: unknown, value: object): Outline {
    const branches = outlinesOf(schema, value).filter(
      ({ parts, allOf }) => allOf ?? (parts && Array.isArray(parts) === Array.isArray(value)),
    )
    if (branches.length < 2) return branches[0] ?? {}
    const misfits = branches.map((branch) => misfit(branch, value))
    return branches[misfits.indexOf(Math.min(...misfits))]
  }

  function fit(value: unknown, schema: unknown): unknown {
    if (isEmpty(value)) return emptyFor(outlinesOf(schema, value), value)
    if (!schema || !isPlain(value)) return value
    const { parts, rest, allOf } = branchFor(schema, value)
    if (allOf) return allOf.reduce(fit, value)
    const entries = Object.entries(value).map(([key, item]) => [key, fit(item, readKey(parts, key) ?? rest)])
    return Array.isArray(value)
      ? entries.map(([, item]) => (item === LEFT_OUT ? undefined : item))
      : Object.fromEntries(entries.filter(([, item]) => item !== LEFT_OUT))
  }

  const accepted = fit(data, schema)
  return accepted === LEFT_OUT ? undefined : accepted
}
