import type { Attributes } from './options.js'

/** One option of a select, as `vars.choices` has it. */
export interface ChoiceView {
  label: string
  value: string
  data: unknown
  selected: boolean
  attr: Attributes
  choices?: undefined
}

export interface ChoiceGroupView {
  label: string
  choices: ChoiceView[]
}
