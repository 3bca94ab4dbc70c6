import { InvalidValue } from '../locale/message.js'
import { toList } from '../type/merge-options.js'
import type { Transformer } from '../type/options.js'
import type { Failure, ViewNode } from './node.js'

/** The parent type's first. */
const transformersOf = (view: ViewNode): Transformer[] =>
  (view.transformers ??= toList(view.plan.options.transformer).map((source) =>
    typeof source === 'function' ? source(view.options, view) : source,
  ))

const passesBy = (transformer: Transformer, value: unknown): boolean =>
  !transformer.handlesEmpty && (value == null || value === '')

/** Stops before the first `below` transformers, to give the data as a parent type has it. */
export const toView = (view: ViewNode, data: unknown, below = 0): unknown =>
  transformersOf(view).reduceRight(
    (value, each, index) => (index < below ? value : passesBy(each, value) ? null : each.toView(value)),
    data,
  )

/** It throws what a transformer throws. */
export function toData(view: ViewNode, value: unknown): unknown {
  const { emptyData } = view.plan.options
  if ((value == null || value === '') && emptyData !== undefined) return emptyData
  const transformers = transformersOf(view)
  if (!transformers.length && value === '') return null
  return transformers.reduce((data, each) => (passesBy(each, data) ? null : each.toData(data)), value) ?? null
}

export const failureFrom = (error: unknown): Failure => ({
  reason: error instanceof InvalidValue ? error.reason : undefined,
})

// Beyond String.trim: control characters, and the zero-width and direction marks that come with pasted text.
const OUTER_SPACE = /^[\s\p{Cc}\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069]$/u

export function trim(text: string): string {
  let start = 0
  let end = text.length
  while (start < end && OUTER_SPACE.test(text[start])) start++
  while (end > start && OUTER_SPACE.test(text[end - 1])) end--
  return text.slice(start, end)
}
