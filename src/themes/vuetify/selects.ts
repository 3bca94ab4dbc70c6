import { defineComponent, h, type Component, type VNode } from 'vue'
import { VAutocomplete } from 'vuetify/components/VAutocomplete'
import { VChip } from 'vuetify/components/VChip'
import { VListItem } from 'vuetify/components/VList'
import { VSelect } from 'vuetify/components/VSelect'
import { FormBlock, type BlockProps, type Vars } from '../../index.js'
import { bound } from '../library/blocks.js'
import { isClearable, optionsFor, placeholderOf, type Option, type OptionGroup } from '../library/options.js'
import { useSearch } from '../library/search.js'
import { Field } from './field.js'

interface Props extends BlockProps {
  modelValue: string | string[]
  name?: string
  multiple?: boolean
}

const itemsOf = (groups: OptionGroup[]): object[] =>
  groups.flatMap(({ label, options }, place) => [
    ...(label ? [{ type: 'subheader', label }] : place ? [{ type: 'divider', label: '', value: `-${place}` }] : []),
    ...options,
  ])

/** Vuetify gets whole options, so that a chosen one keeps its label when a search no longer lists it. */
const listBox = (
  is: Component,
  more: (
    props: Props,
    ask: (query: string) => void,
  ) => { props?: object; slots?: Record<string, unknown> } = () => ({}),
): Component =>
  defineComponent(
    (props: Props, { attrs, emit }) => {
      const { ask, list } = useSearch(props)
      return () => {
        const { view, vars, name, multiple } = props
        const { groups, note } = list()
        const chosen = optionsFor(vars, props.modelValue)
        const added = more(props, ask)
        const own = {
          is,
          view,
          name,
          multiple,
          chips: multiple,
          clearable: isClearable(vars) || undefined,
          placeholder: placeholderOf(props),
          loading: !!vars.loading,
          items: itemsOf(groups),
          itemTitle: 'label',
          itemProps: ({ disabled }: Option) => (disabled ? { disabled } : {}),
          listProps: { 'aria-labelledby': undefined, 'aria-label': vars.label || attrs['aria-label'] },
          noDataText: note,
          returnObject: true,
          valueComparator: (a: unknown, b: unknown) => valueOf(a) === valueOf(b),
          modelValue: multiple ? chosen : (chosen[0] ?? null),
          'onUpdate:modelValue': (picked: Option | Option[] | null) =>
            emit('update:modelValue', Array.isArray(picked) ? picked.map(valueOf) : valueOf(picked)),
        }
        return h(Field, { ...own, ...added.props, ...attrs }, added.slots)
      }
    },
    {
      name: 'VuetifyListBox',
      props: ['view', 'vars', 'modelValue', 'name', 'multiple'],
      emits: ['update:modelValue'],
      inheritAttrs: false,
    },
  )

const valueOf = (option: unknown): unknown => (option as Option | null)?.value ?? option

interface ItemSlot {
  item: Option
  props: object
}

function searching(
  { view, vars }: Props,
  ask: (query: string) => void,
): { props: object; slots: Record<string, unknown> } {
  const content = (name: string, item: Option) => (): VNode => h(FormBlock, { view, name, vars: { item } })
  return {
    props: {
      closableChips: vars.multiple,
      clearOnSelect: vars.multiple,
      noFilter: true,
      'onUpdate:search': (query: string) => ask(isChosenLabel(vars, query) ? '' : query),
      'onUpdate:menu': (isOpen: boolean) => isOpen && !view.options.minLength && ask(''),
    },
    slots: {
      item: ({ item, props }: ItemSlot) =>
        h(VListItem, { ...props, role: 'option' }, { title: content('autocomplete_option', item) }),
      ...(vars.multiple && {
        chip: ({ item, props }: ItemSlot) => h(VChip, props, content('autocomplete_chip', item)),
      }),
    },
  }
}

/** Vuetify puts the chosen label into the box when that gets the focus, and reports it as a search. */
const isChosenLabel = (vars: Vars, text: string): boolean =>
  !vars.multiple && optionsFor(vars, vars.value)[0]?.label === text

export const Select = bound(listBox(VSelect), 'text')
export const Autocomplete = bound(listBox(VAutocomplete, searching), 'text')
