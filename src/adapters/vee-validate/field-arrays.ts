import { shallowReactive, toValue, watch, type MaybeRefOrGetter, type Ref } from 'vue'
import { viewAt, type ViewNode } from '../../view/index.js'

/** What `useFieldArray` registers with its form. */
interface FieldArray {
  path: MaybeRefOrGetter<string>
  fields: Ref<unknown[]>
  /** Makes its items anew from the form's values. */
  reset(): void
}

/**
 * The list in which each `useFieldArray` registers. vee-validate's own form resets them when its values are replaced.
 * Left to their own watchers, an item whose entry is gone may first try to write its value back, and warn.
 */
export function fieldArraysOf(root: ViewNode): FieldArray[] {
  const arrays = shallowReactive<FieldArray[]>([])
  const lengthOf = ({ path }: FieldArray): number => viewAt(root, toValue(path))?.list.length ?? 0
  watch(
    () => arrays.map(lengthOf),
    () => {
      for (const array of arrays) if (array.fields.value.length > lengthOf(array)) array.reset()
    },
  )
  return arrays
}
