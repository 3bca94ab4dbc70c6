import { InvalidValue } from '../../locale/message.js'
import { toList } from '../../type/merge-options.js'
import type { Transformer } from '../../type/options.js'
import { asView, type TreeNode, type Unreadable } from './node.js'
import { PerView } from './per-view.js'

const madeTransformers = new PerView((view: TreeNode) =>
  toList(view.plan.options.transformer).map((source) =>
    typeof source === 'function' ? source(view.options, asView(view)) : source,
  ),
)

/** A view's transformers, the parent type's first. Most views have one that all share, and need no list of their own. */
function transformersOf(view: TreeNode): readonly Transformer[] {
  const sources = toList(view.plan.options.transformer)
  return sources.some((source) => typeof source === 'function') ? madeTransformers.of(view) : (sources as Transformer[])
}

const passesBy = (transformer: Transformer, value: unknown): boolean =>
  !transformer.handlesEmpty && (value == null || value === '')

/** Stops before the first `below` transformers, to give the data as a parent type has it. */
export function toView(view: TreeNode, data: unknown, below = 0): unknown {
  const transformers = transformersOf(view)
  for (let index = transformers.length; index-- > below;) {
    data = passesBy(transformers[index], data) ? null : transformers[index].toView(data)
  }
  return data
}

/** It throws what a transformer throws. */
export function toData(view: TreeNode, value: unknown): unknown {
  const { emptyData } = view.plan.options
  if ((value == null || value === '') && emptyData !== undefined) return emptyData
  const transformers = transformersOf(view)
  if (!transformers.length && value === '') return null
  for (const each of transformers) value = passesBy(each, value) ? null : each.toData(value)
  return value ?? null
}

export const unreadableFrom = (error: unknown): Unreadable => ({
  reason: error instanceof InvalidValue ? error.reason : undefined,
})

// Beyond String.trim: control characters, and the zero-width and direction marks that come with pasted text.
// eslint-disable-next-line no-control-regex -- `\p{Cc}` says the same, but compiles slowly, and on the first key
const OUTER_SPACE = /[\s\0-\x1f\x7f-\x9f\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069]/

/** Most letters are told from spaces by their code alone. */
const isSpace = (sign: string): boolean => (sign <= ' ' || sign > '~') && OUTER_SPACE.test(sign)

export function trim(text: string): string {
  let start = 0
  let end = text.length
  while (start < end && isSpace(text[start])) start++
  while (end > start && isSpace(text[end - 1])) end--
  return text.slice(start, end)
}
