// A form holds `null` for each empty field, and `false` for each box that nobody touched. A schema is more particular.
// This reads the value off the views, as only they know what was loaded and what the user did.
import { isPlain } from '../../../data/plain.js'
import { toList } from '../../../type/merge-options.js'
import { bindingsOf, subtree, wasLoaded, type CollectionNode, type ViewNode } from '../../../view/index.js'
import type { Accepts } from '../read/schema.js'
import { layoutOf } from '../spec/layout.js'
import { holds, propertiesOf, refusesKey, type Property } from '../spec/properties.js'
import { itemsOf, valuesOf, type Spec } from '../spec/spec.js'
import { taggedUnionOf } from '../spec/tagged-union.js'
import { isVacant, vacantValue, whenEmpty } from './empty-values.js'

const entriesOf = (view: ViewNode): ViewNode[] => (view as CollectionNode).kept

/** Whether its children hold its data as they have it, with no transformer of the app's in between. */
const isAsGuessed = (view: ViewNode, transformers: number): boolean =>
  !view.isLeaf && toList(view.plan.options.transformer).length === transformers

function variantOf(spec: Spec, data: Record<string, unknown>): Spec {
  const union = taggedUnionOf(spec)
  return union?.variants.get(data[union.key] as string)?.spec ?? spec
}

function objectOf(view: ViewNode, whole: Spec, accepts?: Accepts): Record<string, unknown> {
  const data = view.gather() as Record<string, unknown>
  const spec = variantOf(whole, data)
  const properties = propertiesOf(spec)
  // A record may be loaded with keys, such as its id, that the schema does not take back.
  // Under `inheritData`, the object also has the keys of other sub-forms.
  const isOwn = (key: string): boolean => !view.parent || !view.plan.options.inheritData || properties.has(key)
  const values = new Map(Object.entries(data).filter(([key]) => isOwn(key) && !refusesKey(spec, key)))
  for (const { view: field, keys } of bindingsOf(view)) {
    const property = keys.length === 1 && field.active && properties.get(keys[0])
    if (property) values.set(property.key, valueAtKey(field, property, accepts))
  }
  const toObject = (): Record<string, unknown> =>
    Object.fromEntries([...values].filter(([, value]) => value !== undefined))
  for (const { key, spec: inner, requiredIf } of properties.values()) {
    if (!accepts || !requiredIf.length || !values.has(key) || values.get(key) !== undefined) continue
    if (requiredIf.some((each) => holds(each, toObject(), accepts))) values.set(key, whenEmpty(inner, true))
  }
  return toObject()
}

/** Unticking the last box of an optional sub-form leaves it empty. That `false` is an answer, if it can stand alone. */
const hasUntickedBox = (view: ViewNode): boolean =>
  !view.list.some((child) => child.active && child.options.required) &&
  subtree(view).some((each) => each.isLeaf && each.dirty && each.data === false)

/** A view's value, with `null` for none. */
function valueOf(view: ViewNode, spec: Spec, accepts?: Accepts): unknown {
  const layout = layoutOf(spec)
  const { entry, options } = view.plan
  if (options.holdsOne && isAsGuessed(view, 1)) {
    const [content] = entriesOf(view)
    return content ? valueOf(content, spec, accepts) : null
  }
  const data = view.submitted()
  if (!entry && isAsGuessed(view, 0) && (layout === 'object' || layout === 'union')) {
    return data === null && !hasUntickedBox(view) ? null : objectOf(view, spec, accepts)
  }
  if (entry && data && layout === 'list' && isAsGuessed(view, 0)) {
    return entriesOf(view).map((each) => entryValue(each, itemsOf(spec), accepts))
  }
  if (entry && isPlain(data) && layout === 'map' && isAsGuessed(view, 1) && view.plan.prefixes.includes('map')) {
    const rows = entriesOf(view).filter((row) => Object.hasOwn(data, row.get('key').data as string))
    const pairOf = (row: ViewNode): unknown[] => [
      row.get('key').data,
      entryValue(row.get('value'), valuesOf(spec), accepts),
    ]
    return Object.fromEntries(rows.map(pairOf))
  }
  return data === '' && layout !== 'json' && !spec.allowsEmptyText ? null : data
}

/** An entry cannot be left out. One that is empty where it may not be stays `null`, for the schema to refuse. */
const entryValue = (view: ViewNode, spec: Spec, accepts?: Accepts): unknown =>
  valueOf(view, spec, accepts) ?? whenEmpty(spec, true) ?? null

/** The value of one key of an object, or `undefined` if the key is left out. */
export function valueAtKey(view: ViewNode, { spec, required }: Property, accepts?: Accepts): unknown {
  const mayBeEmpty = !required || spec.isNullable
  const value = valueOf(view, spec, accepts)
  const isUntouched = !view.dirty && !wasLoaded(view) && view.plan.options.defaultData === undefined
  if (value === null || (mayBeEmpty && isUntouched && isVacant(value))) {
    return !required && isUntouched ? undefined : whenEmpty(spec, required)
  }
  const isTooFew = isVacant(value) && !!(spec.limit('minItems') ?? spec.limit('minProperties'))
  return mayBeEmpty && isTooFew ? whenEmpty(spec, required) : value
}

/** What a form, or a sub-form, holds for its schema. */
export function toValue(view: ViewNode, spec: Spec, accepts?: Accepts): unknown {
  const isSubForm = !view.plan.entry && isAsGuessed(view, 0)
  return isSubForm ? objectOf(view, spec, accepts) : (valueOf(view, spec, accepts) ?? vacantValue(spec) ?? null)
}
