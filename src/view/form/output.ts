import { isRecord } from '../../data/plain.js'
import { put, REMOVE, type Data } from '../../data/put.js'
import { readPath } from '../../type/path.js'
import { bindingsOf } from '../tree/bindings.js'
import { asView, type TreeNode } from '../tree/node.js'

const byOwnHooks = (view: TreeNode, data: unknown): unknown =>
  view.plan.chain.output.reduce((given: unknown, hook) => hook(given, asView(view)), data)

/** A sub-form with `inheritData` has no object of its own. Its hooks get its keys, and what they give replaces those. */
function putInheritedOutputs(view: TreeNode, data: Data): void {
  for (const child of view.nodes) {
    const { options, isGroup, chain } = child.plan
    if (!options.inheritData || !options.mapped || !isGroup || !child.active) continue
    putInheritedOutputs(child, data)
    if (!chain.output.length) continue
    const keys = bindingsOf(child).flatMap(({ view: field, keys: [key] }) => (field.active ? [key] : []))
    const output = byOwnHooks(child, Object.fromEntries(Object.entries(data).filter(([key]) => keys.includes(key))))
    if (!isRecord(output)) continue
    for (const key of keys) put(data, [key], REMOVE)
    for (const [key, value] of Object.entries(output)) put(data, [key], value)
  }
}

/** What a submit gives for a view, by the `output` hooks in it. `data` is a copy of its data, and may be changed. */
export function outputOf(view: TreeNode, data: unknown): unknown {
  if (data == null) return data
  for (const { view: child, keys } of view.isField ? [] : bindingsOf(view)) {
    const own = child.active ? readPath(data, keys) : undefined
    const output = outputOf(child, own)
    if (!Object.is(output, own)) put(data as Data, keys, output)
  }
  if (!view.isField && !view.plan.entry) putInheritedOutputs(view, data as Data)
  return byOwnHooks(view, data)
}
