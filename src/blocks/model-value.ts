import { toRaw, type Component } from 'vue'
import type { ChoiceGroupView, ChoiceView } from '../type/choice-view.js'
import type { Vars, View } from '../type/view.js'
import { typesOf } from './declared-props.js'

const choicesIn = (vars: Vars): ChoiceView[] | undefined =>
  (vars.choices as (ChoiceView | ChoiceGroupView)[] | undefined)?.flatMap((each) => each.choices ?? each)

/** Whether a component that has not emitted yet seems to want text, rather than the data itself. */
function wantsText(types: unknown[], { data }: View, vars: Vars): boolean {
  if (vars.compound || vars.choices) return false
  if (types.length) return types.includes(String) && !(data instanceof Date && types.includes(Date))
  return typeof data === 'string' || (data == null && vars.blockPrefixes.includes('text'))
}

/** The offered choices in place of the data, since a component may match them by identity. */
function chosen(view: View, choices: ChoiceView[], multiple: unknown): unknown {
  const found = [view.value].flat().flatMap((value) => choices.find((choice) => choice.value === value) ?? [])
  if (!multiple) return found.length ? found[0].data : view.data
  const data = [...((view.data ?? []) as unknown[])]
  return found.length === data.length ? found.map((choice) => choice.data) : data
}

/**
 * Returns a function that gives a component's `v-model` for a view. A component works either with what a native
 * control would hold, which is read as typing is, or with the data. What it last emitted tells which.
 */
export function modelFor(component: Component): (view: View, vars: Vars) => Record<string, unknown> {
  const speaksText = new WeakMap<View, boolean>()
  const types = typesOf(component, 'modelValue')
  const takesStrings = types.includes(String)

  function read(view: View, vars: Vars): unknown {
    if ('checked' in vars || (speaksText.get(view) ?? wantsText(types, view, vars))) return view.value
    const choices = choicesIn(vars)
    return choices ? chosen(view, choices, vars.multiple) : view.data
  }

  function choose(view: View, choices: ChoiceView[], multiple: unknown, emitted: unknown): void {
    const items = multiple ? [emitted ?? []].flat() : [emitted]
    const byData = items.map((item) => choices.find(({ data }) => toRaw(data) === toRaw(item))?.value)
    const byValue = items.map((item) => choices.find(({ value }) => value === item)?.value)
    const values = [byData, byValue].find((each) => !each.includes(undefined))
    if (values) {
      if (items.length) speaksText.set(view, values === byValue)
      view.value = multiple ? values : values[0]
    } else if (emitted == null || emitted === '') view.value = ''
    else view.data = emitted
  }

  function write(view: View, vars: Vars, emitted: unknown): void {
    const choices = choicesIn(vars)
    if (choices) choose(view, choices, vars.multiple, emitted)
    else if (vars.compound) view.data = emitted === '' ? null : (emitted ?? null)
    else if (emitted == null || Number.isNaN(emitted)) view.value = ''
    else if (emitted instanceof Date && view.options.input === 'string' && takesStrings) {
      // Typing what the date shows as turns it into the ISO string that the field's data is.
      view.data = emitted
      const { value } = view
      view.data = null
      view.value = value
    } else {
      const isText = typeof emitted === 'string' || 'checked' in vars
      speaksText.set(view, isText)
      view[isText ? 'value' : 'data'] = emitted
    }
  }

  return (view, vars) => ({
    modelValue: read(view, vars),
    'onUpdate:modelValue': (emitted: unknown) => write(view, vars, emitted),
  })
}
