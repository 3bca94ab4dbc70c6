import { onMounted } from 'vue'
import { subtree, type ViewNode } from '../view/index.js'
import { hydratedNode } from '../vue/internals.js'
import { announce, chosenIn, controlsIn, isChanged } from './control-state.js'

const seen = new WeakSet<ViewNode>()

/** Hydration overwrites what was typed into server-rendered HTML. This notes it first, and types it again after. */
export function keepEarlyInput(root: ViewNode): void {
  const page = hydratedNode()?.getRootNode() as ParentNode | undefined
  if (!page || seen.has(root)) return
  seen.add(root)
  const views = new Map(
    subtree(root, (view) => view.active).flatMap((view) => [view, ...view.list].map((each) => [each.id, each])),
  )
  const redo: (() => void)[] = []
  for (const control of controlsIn(page)) {
    const view = views.get(control.id)
    if (!view) continue
    const { value, checked, selectionStart, selectionEnd, type } = control
    const chosen = chosenIn(control)
    if (isChanged(control) && (type !== 'radio' || checked)) {
      redo.push(() => {
        if (control.options) chosen.forEach((selected, index) => (control.options![index].selected = selected))
        else if (type !== 'file') Object.assign(control, { value, checked })
        if (selectionStart != null) control.setSelectionRange(selectionStart, selectionEnd)
        announce(control)
      })
    }
    // Vue compares a textarea's live text, and HTML drops a line break at its start.
    if (type === 'textarea') control.value = view.value as string
  }
  onMounted(() => redo.forEach((step) => step()))
}
