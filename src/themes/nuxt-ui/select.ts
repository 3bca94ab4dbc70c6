import USelect from '@nuxt/ui/components/Select.vue'
import { h, mergeProps, type FunctionalComponent } from 'vue'
import type { BlockProps } from '../../index.js'
import { bound, postedChoice, widget } from '../library/blocks.js'
import { isClearable, optionGroups, optionsFor, placeholderOf } from '../library/options.js'
import { itemsOf } from './items.js'
import { SearchBox } from './search-box.js'
import { keepWhileOpen, stateOf } from './state.js'

interface Props extends BlockProps {
  modelValue: string | string[]
}

/** USelect refuses an empty value, which a choice may have. So each value goes to it behind a sign. */
const keyOf = (value: string): string => `=${value}`
const valueOf = (key: string): string => key.slice(1)

/** A click on the label gives the focus and opens nothing, as with a native select. */
function focusByLabel(event: MouseEvent): void {
  const button = event.currentTarget as HTMLButtonElement
  if (![...button.labels].some((label) => label.matches(':hover') && !label.contains(button))) return
  event.stopImmediatePropagation()
  button.focus()
}

// `modelWidget` sees the focus leave by itself, while USelect says `blur` when its list closes.
const ListBox: FunctionalComponent<Props, ['update:modelValue', 'blur']> = (props, { attrs, emit }) => {
  const { vars } = props
  const groups = optionGroups(vars)
  const values = optionsFor(vars, props.modelValue).map(({ value }) => value)
  if (isClearable(vars) && values.some(Boolean) && !optionsFor(vars, '').length) {
    groups.unshift({ options: [{ label: placeholderOf(props) ?? '—', value: '', disabled: false }] })
  }
  const keys = values.map(keyOf)
  const own = {
    class: 'fb-nu-box',
    items: itemsOf(groups, ({ label, value, disabled }) => ({ label, disabled, value: keyOf(value) })),
    multiple: !!vars.multiple,
    placeholder: placeholderOf(props),
    loading: !!vars.loading,
    content: { 'aria-label': vars.label || attrs['aria-label'] },
    'data-name': vars.fullName,
    modelValue: vars.multiple ? keys : (keys[0] ?? ''),
    'onUpdate:modelValue': (picked: string | string[]) =>
      emit('update:modelValue', Array.isArray(picked) ? picked.map(valueOf) : valueOf(picked)),
    onClickCapture: focusByLabel,
    onFocusout: keepWhileOpen,
    ...stateOf(attrs),
  }
  return [h(USelect, mergeProps(own, attrs)), ...postedChoice(vars, values)]
}
// The name is declared so that it stays off the button.
ListBox.props = ['view', 'vars', 'modelValue', 'name', 'multiple']
ListBox.emits = ['update:modelValue', 'blur']
ListBox.inheritAttrs = false

const ShortSelect = bound(ListBox, 'text')

/** A list that is longer than this can be filtered. */
const SHORT_LIST = 40

export const Select = widget((props) => {
  const isLong = optionGroups(props.vars).flatMap(({ options }) => options).length > SHORT_LIST
  return h(isLong ? SearchBox : ShortSelect, { ...props })
})
