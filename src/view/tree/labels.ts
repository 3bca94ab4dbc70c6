import { say } from '../../locale/message.js'
import { coreMessages } from '../../locale/messages/core.js'
import { asView, type TreeNode } from './node.js'

/** Translates an option that may be a text. */
export const translated = (view: TreeNode, option: unknown): unknown =>
  option && typeof option === 'string' ? view.translate(option) : option

/** A label, with an entry's number. */
export const numbered = (entry: TreeNode, label: string): string =>
  entry.translate(say(coreMessages, 'entry', { label, number: +entry.name + 1 }))

const defaultLabel = (view: TreeNode): string =>
  view.plan.isEntry ? numbered(view, nameOf(view.parent!)) : view.translate(view.plan.humanized)

/** The label that a view's options give it. */
export const labelOf = (view: TreeNode): string | false =>
  (translated(view, view.options.label) as string | false | undefined) ?? defaultLabel(view)

/** What a message or a screen reader calls a view, also when it has no label. A type's `vars` may replace the label. */
export const nameOf = (view: TreeNode): string =>
  (view.plan.chain.vars.length ? asView(view).vars.label : labelOf(view)) || defaultLabel(view)
