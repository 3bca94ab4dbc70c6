import { onMounted } from 'vue'
import { subtree, type ViewNode } from '../view/index.js'
import { hydratedNode } from '../vue/internals.js'

type Control = HTMLInputElement & { options?: HTMLOptionsCollection }

const seen = new WeakSet<ViewNode>()

function isChanged(control: Control): boolean {
  const { type, options } = control
  if (options)
    return [...options].some(
      (option) => option.selected !== option.defaultSelected && (option.value || control.multiple),
    )
  if (type === 'checkbox' || type === 'radio') return control.checked !== control.defaultChecked
  // An untouched colour or range shows a value that it was not given, and a date drops one that it cannot show.
  const untouched = control.cloneNode(true) as Control
  untouched.value = control.defaultValue
  return control.value !== untouched.value
}

/** Hydration overwrites what was typed into server-rendered HTML. This notes it first, and types it again after. */
export function keepEarlyInput(root: ViewNode): void {
  const page = hydratedNode()?.getRootNode() as ParentNode | undefined
  if (!page || seen.has(root)) return
  seen.add(root)
  const views = new Map(subtree(root).flatMap((view) => [view, ...view.list].map((each) => [each.id, each])))
  const redo: (() => void)[] = []
  for (const control of page.querySelectorAll<Control>('input,select,textarea')) {
    const view = views.get(control.id)
    if (!view) continue
    const { value, checked, selectionStart, selectionEnd, type } = control
    const chosen = [...(control.options ?? [])].map((option) => option.selected)
    if (isChanged(control) && (type !== 'radio' || checked)) {
      redo.push(() => {
        if (control.options) chosen.forEach((selected, index) => (control.options![index].selected = selected))
        else if (type !== 'file') Object.assign(control, { value, checked })
        if (selectionStart != null) control.setSelectionRange(selectionStart, selectionEnd)
        for (const event of ['input', 'change']) control.dispatchEvent(new Event(event, { bubbles: true }))
      })
    }
    // Vue compares a textarea's live text, and HTML drops a line break at its start.
    if (type === 'textarea') control.value = view.value as string
  }
  onMounted(() => redo.forEach((step) => step()))
}
