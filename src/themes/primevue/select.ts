import MultiSelect from 'primevue/multiselect'
import PrimeSelect from 'primevue/select'
import { h, mergeProps, type Component, type FunctionalComponent } from 'vue'
import type { BlockProps } from '../../index.js'
import { bound, postedChoice } from '../library/blocks.js'
import { isClearable, optionGroups, optionsFor } from '../library/options.js'
import { itemsOf, listParts, nameOf } from './list.js'
import { ariaOf, restOf, stateOf } from './state.js'

interface Props extends BlockProps {
  modelValue: string | string[]
}

const ListBox: FunctionalComponent<Props, ['update:modelValue']> = ({ vars, modelValue }, { attrs, emit }) => {
  const { items, keys } = itemsOf(optionGroups(vars))
  const values = optionsFor(vars, modelValue).map(({ value }) => value)
  const pick = (picked: unknown): void => emit('update:modelValue', picked)

  /** Its own cross for this takes no focus. */
  function clearByKey({ key }: KeyboardEvent): void {
    if (/^(Backspace|Delete)$/.test(key) && isClearable(vars) && !vars.disabled) pick(null)
  }

  const box = { 'aria-label': attrs['aria-labelledby'] ? undefined : nameOf(vars, attrs), ...ariaOf(attrs) }
  const own = {
    ...keys,
    ...stateOf(attrs),
    fluid: true,
    inputId: attrs.id,
    options: items,
    optionValue: 'value',
    placeholder: vars.placeholder || undefined,
    loading: !!vars.loading,
    showClear: isClearable(vars),
    onValueChange: pick,
    pt: { ...listParts(vars, attrs), [vars.multiple ? 'hiddenInput' : 'label']: box },
    ...(vars.multiple
      ? { defaultValue: values, display: 'chip', showToggleAll: false }
      : { defaultValue: values[0] ?? null, onKeydown: clearByKey }),
  }
  return [
    h((vars.multiple ? MultiSelect : PrimeSelect) as Component, mergeProps(own, restOf(attrs))),
    ...postedChoice(vars, values),
  ]
}
// The name is declared so that it stays off the box, whose text is not the value.
ListBox.props = ['view', 'vars', 'modelValue', 'name', 'multiple']
ListBox.emits = ['update:modelValue']
ListBox.inheritAttrs = false

export const Select = bound(ListBox, 'text')
