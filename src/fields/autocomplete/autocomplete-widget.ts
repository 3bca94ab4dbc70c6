import { defineComponent, h, mergeProps, nextTick, watch, type VNode, type VNodeChild } from 'vue'
import type { WidgetProps } from '../../components/block-props.js'
import { FormBlock } from '../../components/form-block.js'
import { useLook } from '../../components/use-look.js'
import { oncePer } from '../../data/once-per.js'
import type { Attributes } from '../../type/options.js'
import { elementOf } from '../../vue/internals.js'
import { useChips } from '../combobox/chips.js'
import type { Option } from '../combobox/matching.js'
import { asTextBox, classesOf, useScripted } from '../combobox/text-box.js'
import { hiddenInputs, liveRegion } from '../combobox/unseen.js'
import { useCombobox } from '../combobox/use-combobox.js'
import { boxListeners } from './box-listeners.js'
import { pickerOf } from './picker.js'

/** The same object each time, so that an arrow key does not draw the content of every option again. */
const varsOf = /* @__PURE__ */ oncePer((item: Option) => ({ item }))

/** A combobox, with chips where several can be chosen. Until a script runs, it is the choice's select. */
export const AutocompleteWidget = defineComponent(
  (props: WidgetProps) => {
    const { view } = props
    const picker = pickerOf(view)
    const look = useLook()
    const isScripted = useScripted()

    const combobox = useCombobox(props, {
      options: () => picker.options.value,
      note: () => picker.note,
      chosen: () => new Set(picker.values),
      content: (item) => h(FormBlock, { view, name: 'autocomplete_option', vars: varsOf(item) }),
      pick(option) {
        // Someone who browses the list for several goes on where they were.
        const staysOpen = props.vars.multiple && picker.typed === undefined
        picker.pick(option)
        if (!staysOpen) combobox.close()
      },
    })
    const chips = useChips(props, {
      block: 'autocomplete_chip',
      items: () => (props.vars.multiple ? picker.chosen.value : []),
      remove: (index) => picker.remove(index),
      box: combobox.box,
    })
    const listeners = boxListeners(props, combobox)
    watch(combobox.isOpen, (isOpen) => isOpen && picker.search())

    function handOnFocus(select: HTMLElement | undefined): void {
      if (select?.matches(':focus')) nextTick(() => combobox.box.value?.focus())
    }

    function textBox(): Attributes {
      const { vars } = props
      // The rest of a select's control holds for a text box too.
      const { multiple, onChange, onBlur, onVnodeMounted, onVnodeBeforeUpdate, onVnodeUpdated, ...control } =
        props.control
      const chosen = picker.chosen.value
      const single = multiple ? undefined : chosen[0]
      const { placeholder } = view.options
      const own = {
        ref: combobox.box,
        value: picker.typed ?? (single && !single.isLoading ? single.label : ''),
        placeholder: single?.isLoading ? single.label : placeholder ? view.translate(placeholder as string) : undefined,
        'aria-busy': vars.loading || chosen.some(({ isLoading }) => isLoading) || undefined,
        autocapitalize: 'none',
        spellcheck: false,
        onChange: vars.attr.onChange,
      }
      const box = asTextBox(control, !!multiple && chosen.length > 0)
      return mergeProps(classesOf(look, 'select', control), own, combobox.attributes(), listeners, box)
    }

    return (): VNodeChild => {
      const { vars } = props
      if (!isScripted.value) {
        const onVnodeBeforeUnmount = (vnode: VNode): void => handOnFocus(elementOf(vnode))
        return h(FormBlock, { view, name: 'choice_widget_collapsed', onVnodeBeforeUnmount })
      }
      const { values } = picker
      const parts = [
        h('input', textBox()),
        h('div', { hidden: true }, hiddenInputs(vars, vars.multiple ? values : [values[0] ?? ''])),
        combobox.popup(),
        liveRegion(chips.news.value, combobox.summary()),
      ]
      // A lone box has no wrapper, so that it can stand wherever an input can, as under a floating label.
      return vars.multiple ? h('div', { class: 'fb-autocomplete' }, [chips.draw(), ...parts]) : parts
    }
  },
  { name: 'AutocompleteWidget', props: ['view', 'vars', 'control'] },
)
