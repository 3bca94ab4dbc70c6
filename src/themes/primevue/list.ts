// What PrimeVue's Select, MultiSelect and AutoComplete are all told of their list.
import type { Control, Vars } from '../../index.js'
import type { OptionGroup } from '../library/options.js'

/** PrimeVue takes either groups or options. Options in no group get one with no heading, which the stylesheet hides. */
export function itemsOf(groups: OptionGroup[]): { items: object[]; keys: object } {
  const isGrouped = groups.some(({ label }) => label)
  return {
    items: isGrouped ? groups : groups.flatMap(({ options }) => options),
    keys: {
      optionLabel: 'label',
      optionDisabled: 'disabled',
      dataKey: 'value',
      ...(isGrouped && { optionGroupLabel: 'label', optionGroupChildren: 'options' }),
    },
  }
}

export const nameOf = (vars: Vars, control: Control): unknown => control['aria-label'] ?? (vars.label || vars.name)

/** The pass-through options of the open list. */
export const listParts = (vars: Vars, control: Control): object => ({
  // The focus stays on the control, or the field would count as left, and show its errors.
  overlay: { class: 'fb-p-list', onMousedown: (event: Event) => event.preventDefault() },
  list: { 'aria-label': nameOf(vars, control) },
  optionGroup: { 'aria-disabled': true },
})
