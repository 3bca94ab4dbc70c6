import { onBeforeUnmount, shallowRef, type Ref } from 'vue'
import type { ViewNode } from '../view/index.js'

export const allViews = (view: ViewNode): ViewNode[] => [view, ...view.list.flatMap(allViews)]

/** The view of the nearest element that has a view's id, or that is its label, help or errors. */
function viewAt(target: Element | null, form: ViewNode): [ViewNode, Element] | undefined {
  const views = new Map(allViews(form).map((view) => [view.id, view]))
  for (let element = target; element; element = element.parentElement) {
    const child = element.querySelector(':scope > [id]')
    const ids = [element.getAttribute('for'), element.getAttribute('id'), child?.getAttribute('id')]
    const view = ids
      .map((id) => id && (views.get(id) ?? views.get(id.replace(/_(help|errors)$|-\w+$/, ''))))
      .find(Boolean)
    if (view) return [view, element]
  }
}

/** Lets the next click on the page pick a view, in place of what it would do. Escape gives up. */
export function usePicker(
  form: () => ViewNode,
  pick: (view: ViewNode) => void,
): { picking: Ref<boolean>; toggle(): void } {
  const picking = shallowRef(false)
  let listeners: AbortController | undefined
  let outline: Animation | undefined

  function stop(): void {
    picking.value = false
    listeners?.abort()
    outline?.cancel()
  }

  function handle(event: Event): void {
    const target = event.target as Element
    if (target.closest('.form-inspector')) return
    const [view, element] = viewAt(target, form()) ?? []
    if (event.type === 'mouseover') {
      outline?.cancel()
      // An animation leaves the element's own style alone.
      outline = element?.animate?.({ outline: '2px solid #7c3aed' }, { fill: 'forwards' })
    } else if (view) {
      event.preventDefault()
      event.stopPropagation()
      if (event.type !== 'click') return
      pick(view)
      stop()
    }
  }

  function toggle(): void {
    if (picking.value) return stop()
    picking.value = true
    listeners = new AbortController()
    const options = { capture: true, signal: listeners.signal }
    for (const type of ['mouseover', 'mousedown', 'click']) document.addEventListener(type, handle, options)
    document.addEventListener('keydown', ({ key }) => key === 'Escape' && stop(), options)
  }

  onBeforeUnmount(stop)
  return { picking, toggle }
}
