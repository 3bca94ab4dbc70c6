import AutoComplete from 'primevue/autocomplete'
import Chip from 'primevue/chip'
import { usePrimeVue } from 'primevue/config'
import { defineComponent, h, mergeProps, shallowRef, watch, type Component, type VNode } from 'vue'
import { FormBlock, type BlockProps } from '../../index.js'
import { bound, postedChoice } from '../library/blocks.js'
import { optionsFor, placeholderOf, type Option } from '../library/options.js'
import { useSearch } from '../library/search.js'
import { itemsOf, listParts, nameOf } from './list.js'
import { ariaOf, restOf, stateOf } from './state.js'

interface Props extends BlockProps {
  modelValue: string | string[]
}

interface ChipSlot {
  class: string
  value: Option
  removeCallback(event: Event): void
}

const SearchBox = defineComponent(
  (props: Props, { attrs, emit }) => {
    const { config } = usePrimeVue()
    /** What stands in a single box in place of the chosen label. */
    const typed = shallowRef<string>()
    const { ask, list } = useSearch(props)
    watch(
      () => props.modelValue,
      (value) => value && (typed.value = undefined),
    )

    /** PrimeVue reports the text of a single box as its value. */
    function take(given: string | Option | Option[] | null): void {
      typed.value = typeof given === 'string' ? given : undefined
      if (Array.isArray(given))
        emit(
          'update:modelValue',
          given.map(({ value }) => value),
        )
      else if (!given) emit('update:modelValue', null)
      else if (typeof given !== 'string') emit('update:modelValue', given.value)
    }

    /** A whole label that was typed is picked. Other text gives way to the choice that stands. */
    function settle(): void {
      const text = typed.value?.trim().toLowerCase()
      const options = text ? list().groups.flatMap((group) => group.options) : []
      const alike = options.filter(({ label, disabled }) => !disabled && label.toLowerCase() === text)
      if (alike.length === 1) take(alike[0])
      typed.value = undefined
    }

    /** Enter must not submit the form while the box shows something other than the choice. */
    function holdEnter(event: KeyboardEvent): void {
      const box = event.target as HTMLInputElement
      const isSearching = props.vars.multiple ? box.value : typed.value
      if (event.key === 'Enter' && box.matches('input') && isSearching) event.preventDefault()
    }

    return () => {
      const { view, vars } = props
      const { groups, note } = list()
      const { items, keys } = itemsOf(groups)
      const chosen = optionsFor(vars, props.modelValue)
      const values = chosen.map(({ value }) => value)
      const own = {
        ...keys,
        ...stateOf(attrs),
        fluid: true,
        inputId: attrs.id,
        multiple: vars.multiple,
        placeholder: placeholderOf(props),
        suggestions: [...items],
        dropdown: !vars.search || !view.options.minLength,
        autoOptionFocus: true,
        // The field waits for a pause itself.
        delay: 0,
        emptySearchMessage: note,
        modelValue: vars.multiple ? chosen : (typed.value ?? chosen[0] ?? null),
        'onUpdate:modelValue': take,
        onComplete: ({ query }: { query: string }) => ask(query),
        onBlur: settle,
        onKeydownCapture: holdEnter,
        pt: {
          ...listParts(vars, attrs),
          input: ariaOf(attrs),
          pcInputText: { root: ariaOf(attrs) },
          inputMultiple: { 'aria-label': nameOf(vars, attrs) },
          dropdown: { 'aria-label': config.locale?.aria?.listLabel },
        },
      }
      const content = (name: string, item: Option): VNode => h(FormBlock, { view, name, vars: { item } })
      const slots = {
        option: ({ option }: { option: Option }) => content('autocomplete_option', option),
        chip: (slot: ChipSlot) =>
          h(Chip, { class: slot.class, removable: !vars.disabled, onRemove: slot.removeCallback }, () =>
            h('bdi', [content('autocomplete_chip', slot.value)]),
          ),
      }
      return [h(AutoComplete as Component, mergeProps(own, restOf(attrs)), slots), ...postedChoice(vars, values)]
    }
  },
  {
    name: 'PrimeVueSearchBox',
    // These are declared so that they stay off the box, whose text is not the value.
    props: ['view', 'vars', 'modelValue', 'name', 'multiple'] as never,
    emits: ['update:modelValue'],
    inheritAttrs: false,
  },
)

export const Autocomplete = bound(SearchBox, 'text')
