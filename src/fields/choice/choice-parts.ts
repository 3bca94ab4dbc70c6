import { computed, type ComputedRef } from 'vue'
import { defineType } from '../../type/define-type.js'
import { field } from '../../type/field.js'
import type { Attributes } from '../../type/options.js'
import type { Part, Type } from '../../type/type.js'
import type { View } from '../../type/view.js'
import { CheckboxType } from '../checkbox.js'
import { RadioType } from '../radio.js'
import { sourceOf } from './choice-source.js'
import { attrOf, labelOf, placeholderOf, preferredOf, selectedIn } from './choice-views.js'

/** What the part of a key stands for now. A part outlives a change of choices, so that focus stays on it. */
function describe(choice: View, key: string): { value: string; label: string; attr?: Attributes; group?: string } {
  if (key === 'placeholder') return { value: '', label: placeholderOf(choice) ?? '' }
  const own = sourceOf(choice).list.value.choices[+key]
  return own
    ? {
        value: own.value,
        label: labelOf(choice, own.label),
        attr: attrOf(choice, own),
        group: own.group && labelOf(choice, own.group),
      }
    : { value: '', label: '' }
}

const partOf = (parent: Type, suffix: string): Type =>
  defineType({
    parent,
    options: { blockName: 'entry' },
    vars: (view) => ({ ...describe(view.parent!, `${view.key}`), fullName: view.parent!.vars.fullName + suffix }),
  })

const radio = partOf(RadioType, '')
const checkbox = field(partOf(CheckboxType, '[]'), { required: false })

/** The radios or checkboxes of an expanded choice, the preferred ones first. */
export function choiceParts(view: View, multiple?: boolean): Part[] {
  const list = sourceOf(view).list.value
  const { choices } = list
  const places = new Map(choices.map((choice, index) => [choice, `${index}`]))
  const groups = [...new Set(choices.map((choice) => choice.group ?? choice))]
  const rank = new Map(groups.map((group, index) => [group, index]))
  const grouped = [...choices].sort((a, b) => rank.get(a.group ?? a)! - rank.get(b.group ?? b)!)
  // A choice that is listed twice gets one control, or it would be posted twice.
  const keys = [...new Set([...preferredOf(view), ...grouped].map(({ value }) => places.get(list.byValue(value)!)!))]
  const selected: ComputedRef<Set<string>> = computed(() => selectedIn(view))

  return [...(placeholderOf(view) === undefined ? [] : ['placeholder']), ...keys].map((key) => {
    const value = choices[+key]?.value ?? ''
    return {
      key,
      field: multiple ? checkbox : radio,
      get: () => selected.value.has(value),
      set(checked) {
        if (multiple) {
          view.value = choices
            .map((each) => each.value)
            .filter((each) => (each === value ? checked : selected.value.has(each)))
        } else if (checked || selected.value.has(value)) view.value = checked ? value : ''
      },
    }
  })
}
