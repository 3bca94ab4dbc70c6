import { ElOption, ElOptionGroup, ElSelect } from 'element-plus'
import { defineComponent, h, mergeProps, shallowRef, type Component, type VNode } from 'vue'
import { FormBlock, type BlockProps } from '../../index.js'
import { bound, postedChoice } from '../library/blocks.js'
import { isClearable, optionsFor, placeholderOf, type Option } from '../library/options.js'
import { useSearch } from '../library/search.js'
import { IN_PLACE } from './popup.js'

interface Props extends BlockProps {
  modelValue: string | string[]
}

/** ElSelect does not jump to a typed letter, so a list that is longer than this can be filtered. */
const SHORT_LIST = 15

const listBox = (isAutocomplete: boolean): Component =>
  defineComponent(
    (props: Props, { attrs, emit }) => {
      const { ask, list } = useSearch(props)
      // Each option is a component, even in a closed list, and has an id that a server would number differently.
      const isUsed = shallowRef(false)
      const use = (): boolean => (isUsed.value = true)
      const pick = (value: unknown): void => emit('update:modelValue', value)

      /** Its own button for this takes no focus. */
      function clearByKey({ key, target }: KeyboardEvent): void {
        if (/^(Backspace|Delete)$/.test(key) && !(target as HTMLInputElement).value && isClearable(props.vars))
          pick(null)
      }

      const content = (name: string, item: Option): VNode | string =>
        isAutocomplete ? h(FormBlock, { view: props.view, name, vars: { item } }) : item.label

      const option = (item: Option): VNode =>
        h(ElOption, { key: item.value, value: item.value, label: item.label, disabled: item.disabled }, () =>
          content('autocomplete_option', item),
        )

      return () => {
        const { vars } = props
        const { groups, note } = list()
        const chosen = optionsFor(vars, props.modelValue)
        const values = chosen.map(({ value }) => value)
        const own = {
          ...IN_PLACE,
          persistent: isUsed.value,
          onFocus: use,
          onVisibleChange: use,
          validateEvent: false,
          filterable: isAutocomplete || groups.flatMap(({ options }) => options).length > SHORT_LIST,
          defaultFirstOption: isAutocomplete,
          reserveKeyword: false,
          filterMethod: isAutocomplete ? ask : undefined,
          multiple: vars.multiple,
          clearable: isClearable(vars),
          // An empty placeholder would bring Element Plus's "Select", in the app's language and not the form's.
          placeholder: placeholderOf(props) ?? ' ',
          noDataText: note,
          emptyValues: [null, undefined],
          modelValue: vars.multiple ? values : values[0],
          'onUpdate:modelValue': pick,
          onKeydownCapture: clearByKey,
        }
        const items = (): VNode[] =>
          groups.flatMap(({ label, options }) =>
            label ? h(ElOptionGroup, { key: label, label }, () => options.map(option)) : options.map(option),
          )
        const slots = {
          ...(isUsed.value && { default: items }),
          // A chosen option keeps its label when a search no longer lists it.
          label({ value }: { value: string }) {
            const item = chosen.find((each) => each.value === value)
            return item && (vars.multiple ? content('autocomplete_chip', item) : item.label)
          },
        }
        return [h(ElSelect as Component, mergeProps(own, attrs), slots), ...postedChoice(vars, values)]
      }
    },
    // The name is declared so that it stays off the box, whose text is not the value.
    {
      name: 'ElementPlusListBox',
      props: ['view', 'vars', 'modelValue', 'name', 'multiple'] as never,
      emits: ['update:modelValue'],
      inheritAttrs: false,
    },
  )

export const Select = bound(listBox(false), 'text')
export const Autocomplete = bound(listBox(true), 'text')
