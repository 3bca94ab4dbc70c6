import UInputMenu from '@nuxt/ui/components/InputMenu.vue'
import { computed, defineComponent, h, mergeProps, type VNode } from 'vue'
import { FormBlock, type BlockProps } from '../../index.js'
import { bound, postedChoice } from '../library/blocks.js'
import { optionsFor, placeholderOf, type Option } from '../library/options.js'
import { useSearch } from '../library/search.js'
import { itemsOf } from './items.js'
import { stateOf } from './state.js'

interface Props extends BlockProps {
  modelValue: string | string[]
}

const areAlike = (some: Option[], others: Option[]): boolean =>
  some.length === others.length &&
  some.every(({ value, label }, place) => value === others[place].value && label === others[place].label)

const Menu = defineComponent(
  (props: Props, { attrs, emit }) => {
    const { ask, list } = useSearch(props)
    /** It stays the same object, since UInputMenu writes over what is being typed when it gets a new one. */
    const chosen = computed<Option[]>((before) => {
      const now = optionsFor(props.vars, props.modelValue)
      return before && areAlike(now, before) ? before : now
    })
    let query = ''

    function search(text: string): void {
      query = text
      ask(text)
    }

    function pick(picked: Option | Option[] | null): void {
      emit('update:modelValue', Array.isArray(picked) ? picked.map(({ value }) => value) : (picked?.value ?? null))
      if (query) search('')
    }

    /** To empty a single box is to take the choice back. */
    function onInput(event: Event): void {
      const { value } = event.target as HTMLInputElement
      if (!value && !props.vars.multiple) emit('update:modelValue', null)
      search(value)
    }

    /** Enter must not submit the form while the box shows something other than the choice. */
    function onKeydown(event: KeyboardEvent): void {
      if (event.key === 'Enter' && query) event.preventDefault()
    }

    const content =
      (name: string) =>
      ({ item }: { item: Option }): VNode =>
        h(FormBlock, { view: props.view, name, vars: { item } })

    return () => {
      const { vars } = props
      const { groups, note } = list()
      const isAutocomplete = vars.blockPrefixes.includes('autocomplete')
      const own = {
        class: 'fb-nu-box',
        items: itemsOf(groups),
        by: 'value',
        // An autocomplete filters and searches by itself.
        ignoreFilter: isAutocomplete,
        multiple: !!vars.multiple,
        placeholder: placeholderOf(props),
        loading: !!vars.loading,
        openOnClick: true,
        content: { 'aria-label': vars.label || attrs['aria-label'] },
        'data-name': vars.fullName,
        modelValue: vars.multiple ? chosen.value : (chosen.value[0] ?? null),
        'onUpdate:modelValue': pick,
        'onUpdate:open': (isOpen: boolean) => !isOpen && query && search(''),
        onInput,
        onKeydown,
        ...stateOf(attrs),
      }
      const slots = {
        ...(note && { empty: () => note }),
        ...(isAutocomplete && {
          'item-label': content('autocomplete_option'),
          'tags-item-text': content('autocomplete_chip'),
        }),
      }
      const values = chosen.value.map(({ value }) => value)
      return [h(UInputMenu, mergeProps(own, attrs), slots), ...postedChoice(vars, values)]
    }
  },
  {
    name: 'NuxtUiSearchBox',
    // These are declared so that they stay off the box, whose text is not the value.
    props: ['view', 'vars', 'modelValue', 'name', 'multiple'] as never,
    // `modelWidget` sees the focus leave by itself, while UInputMenu also says `blur` when its list closes.
    emits: ['update:modelValue', 'blur'],
    inheritAttrs: false,
  },
)

/** An autocomplete, or a select with many choices. */
export const SearchBox = bound(Menu, 'text')
