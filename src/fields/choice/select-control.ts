import type { VNode } from 'vue'
import type { Attributes } from '../../type/options.js'
import type { Vars, View } from '../../type/view.js'
import { elementOf } from '../../vue/internals.js'
import { sourceOf } from './choice-source.js'
import { selectedIn } from './choice-views.js'

/** Puts right what `selected` on each option cannot say. `before` is the option that the user was on. */
function show(select: HTMLSelectElement, view: View, vars: Vars, before: number): void {
  const options = [...select.options]
  const selected = selectedIn(view)
  const { list, state } = sourceOf(view)
  if (vars.multiple) {
    // A preferred choice is there twice, and must be posted once.
    const last = new Map(options.map((option) => [option.value, option]))
    for (const option of options) {
      const { value } = option
      if (list.value.byValue(value)) option.selected = selected.has(value) && last.get(value) === option
    }
  } else if (vars.hasSelection) {
    // Arrow keys would otherwise jump from a preferred choice to its copy.
    const index = selected.has(options[before]?.value)
      ? before
      : options.findLastIndex(({ value }) => selected.has(value))
    if (index >= 0) select.selectedIndex = index
  } else {
    // Data that is no longer offered is cleared by picking the empty option, so that must not be picked already.
    const clearable = !selected.size && state.value === 'ready' && (!vars.required || list.value.byValue(''))
    // Without an empty option, a browser would show the first choice as chosen.
    select.selectedIndex = clearable ? -1 : options.findIndex(({ value }) => !value)
  }
}

/** What makes a native select work, also one that is written by hand. */
export function selectControl({ value, onInput, ...control }: Attributes, view: View, vars: Vars): Attributes {
  const { multiple } = vars
  let before = -1
  function sync(vnode: VNode): void {
    const select = elementOf<HTMLSelectElement>(vnode)
    if (select?.options) show(select, view, vars, before)
  }
  return {
    ...control,
    ...(!!multiple && { multiple }),
    onChange(event: Event) {
      const select = event.target as HTMLSelectElement
      view.value = multiple ? [...select.options].flatMap((each) => (each.selected ? each.value : [])) : select.value
    },
    onVnodeMounted: sync,
    onVnodeBeforeUpdate(_: VNode, old: VNode) {
      before = elementOf<HTMLSelectElement>(old)?.selectedIndex ?? -1
    },
    onVnodeUpdated: sync,
  }
}
