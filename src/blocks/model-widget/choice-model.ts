import { toRaw } from 'vue'
import type { ChoiceGroupView, ChoiceView } from '../../type/choice-view.js'
import type { Vars, View } from '../../type/view.js'
import type { Hints, Model } from './model.js'

const choicesIn = (vars: Vars): ChoiceView[] =>
  ((vars.choices ?? []) as (ChoiceView | ChoiceGroupView)[]).flatMap((each) => each.choices ?? each)

/** The offered choices in place of the data, since a component may match them by identity. */
function chosen(view: View, vars: Vars): unknown {
  const choices = choicesIn(vars)
  const found = [view.value].flat().flatMap((value) => choices.find((choice) => choice.value === value) ?? [])
  if (!vars.multiple) return found.length ? found[0].data : view.data
  const data = [...((view.data ?? []) as unknown[])]
  return found.length === data.length ? found.map((choice) => choice.data) : data
}

/** A component holds the data of choices, or their values as a select does. What it last emitted tells which. */
export function choiceModel(view: View, { as }: Hints): Model {
  let holdsText = as === 'text'
  return {
    read: (vars) => (holdsText ? view.value : chosen(view, vars)),

    write(emitted, vars) {
      const choices = choicesIn(vars)
      const items = vars.multiple ? [emitted ?? []].flat() : [emitted]
      const byData = items.map((item) => choices.find(({ data }) => toRaw(data) === toRaw(item))?.value)
      const byValue = items.map((item) => choices.find(({ value }) => value === item)?.value)
      const values = (holdsText ? [byValue, byData] : [byData, byValue]).find((each) => !each.includes(undefined))
      if (values) {
        if (items.length && !as) holdsText = values === byValue
        view.value = vars.multiple ? values : values[0]
      } else if (emitted == null || emitted === '') view.value = ''
      else if (as === 'text') view.value = emitted
      else view.data = emitted
    },
  }
}
