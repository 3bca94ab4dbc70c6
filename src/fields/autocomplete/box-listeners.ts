import type { WidgetProps } from '../../components/block-props.js'
import type { Attributes } from '../../type/options.js'
import { asksToRemoveLast, isLocked, isWindowBlur } from '../combobox/text-box.js'
import type { Combobox } from '../combobox/use-combobox.js'
import { isComposing } from '../is-composing.js'
import { pickerOf } from './picker.js'

/** What an autocomplete's text box does beyond any combobox's. They run after the combobox's own. */
export function boxListeners(props: WidgetProps, combobox: Combobox): Attributes {
  const picker = pickerOf(props.view)

  /** Enter with no option under the arrow keys picks the one that is meant, and else tries a failed search again. */
  function takeEnter(): void {
    const options = picker.options.value
    const isSettled = picker.typed === undefined || picker.pickTyped(options.length === 1 ? options[0] : undefined)
    if (isSettled) combobox.close()
    else picker.search()
  }

  function onKeydown(event: KeyboardEvent): void {
    const { key } = event
    const { vars } = props
    if (isComposing(event) || isLocked(vars)) return
    if (key === 'ArrowDown' && combobox.isOpen.value) picker.search()
    if (event.defaultPrevented) return
    const active = combobox.active.value
    const last = picker.chosen.value.length - 1
    if (key === 'Enter' && combobox.isOpen.value) {
      event.preventDefault()
      takeEnter()
    } else if (key === 'Escape' && picker.typed !== undefined) {
      event.preventDefault()
      event.stopPropagation()
      picker.revert()
    } else if (key === 'Tab' && !vars.multiple && active && !active.attr?.disabled) picker.pick(active)
    else if (vars.multiple && last >= 0 && asksToRemoveLast(event)) picker.remove(last)
  }

  return {
    onKeydown,
    onInput(event: InputEvent) {
      picker.type((event.target as HTMLInputElement).value)
      // Half a syllable of an input method is searched for too, since Android composes every word that is typed.
      picker.search()
    },
    onClick(event: Event) {
      const box = event.target as HTMLInputElement
      if (isLocked(props.vars)) return
      // So that typing replaces the label.
      if (picker.typed === undefined && box.selectionStart === box.selectionEnd) box.select()
      picker.search()
    },
    onBlur(event: FocusEvent) {
      if (!isWindowBlur(event)) for (const leave of [props.control.onBlur ?? []].flat()) leave(event)
    },
  }
}
