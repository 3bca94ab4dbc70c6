// A control's value can change with no `input` event. This sends the missing event, so that whatever is bound to the
// control takes the value. It listens once for the whole page, as a listener on each control would slow every mount.
import { onMounted, onUnmounted } from 'vue'
import { followPresses, subtree, type ViewNode } from '../view/index.js'
import { currentInstance, firstNodeOf } from '../vue/internals.js'
import { announce, controlsIn, isChanged, stateOf, type Control } from './control-state.js'

/** The mounted components that draw a form. Each gives its view, and has the document or shadow root that it is in. */
const drawn = new Map<() => ViewNode | undefined, ParentNode>()

const allControls = (): Control[] => [...new Set(drawn.values())].flatMap(controlsIn)

/** The field that a control shows, if it is one of ours. */
function fieldOf({ id, name }: Control): ViewNode | undefined {
  const roots = new Set([...drawn.keys()].flatMap((viewOf) => viewOf()?.root ?? []))
  const fields = [...roots].flatMap((root) => subtree<ViewNode>(root)).filter((view) => view.isLeaf && view.active)
  return (
    fields.find((view) => view.id === id) ?? fields.find((view) => name && view.fullName === name.replace(/\[]$/, ''))
  )
}

/** Some password managers send `change` alone. A browser's own `change` always follows an `input`. */
function takeFilled(event: Event): void {
  const control = event.target as Control
  if (event.isTrusted || !control.matches?.('textarea,input:not([type=checkbox],[type=radio],[type=file])')) return
  const field = fieldOf(control)
  if (field && control.value !== String(field.value)) announce(control, ['input'])
}

let loaded: Map<Control, string> | undefined

function noteLoaded(): void {
  loaded = new Map(allControls().map((control) => [control, stateOf(control)]))
}

/** After Back, Chromium fills the controls in as they were, between `load` and `pageshow`, and tells no one. */
function takeRestored(event: PageTransitionEvent): void {
  if (event.persisted) return
  const restored = allControls().filter((control) =>
    loaded?.has(control) ? loaded.get(control) !== stateOf(control) : isChanged(control),
  )
  loaded = undefined
  for (const control of restored) if (fieldOf(control)) announce(control)
}

/** Follows the page that the calling component is drawn into, which may be an iframe's, or a shadow root. */
export function followPage(viewOf: () => ViewNode | undefined): void {
  const instance = currentInstance()!
  onMounted(() => {
    const node = firstNodeOf(instance)
    const page = node.ownerDocument!
    const top = node.getRootNode() as ParentNode
    drawn.set(viewOf, top)
    followPresses(page)
    const window = page.defaultView
    // An event in a shadow root, or in a tree that is not on the page, does not reach the window.
    const listener = top === page ? window : top
    listener?.addEventListener('change', takeFilled, true)
    window?.addEventListener('load', noteLoaded)
    window?.addEventListener('pageshow', takeRestored)
  })
  onUnmounted(() => drawn.delete(viewOf))
}
