import { put, type Data } from '../../data/put.js'
import { readPath } from '../../type/path.js'
import { bindingsOf } from '../tree/bindings.js'
import { asView, type TreeNode } from '../tree/node.js'

/** What a submit gives for a view, by the `output` hooks in it. `data` is a copy of its data, and may be changed. */
export function outputOf(view: TreeNode, data: unknown): unknown {
  if (data == null) return data
  for (const { view: child, keys } of view.isField ? [] : bindingsOf(view)) {
    const own = child.active ? readPath(data, keys) : undefined
    const output = outputOf(child, own)
    if (!Object.is(output, own)) put(data as Data, keys, output)
  }
  return view.plan.chain.output.reduce((given: unknown, hook) => hook(given, asView(view)), data)
}
