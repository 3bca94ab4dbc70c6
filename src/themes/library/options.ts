import type { AutocompleteVars, ChoiceGroupView, ChoiceView, Vars } from '../../index.js'

export interface Option {
  label: string
  value: string
  data?: unknown
  disabled: boolean
}

/** Options that stand together, under a heading if there is a `label`. */
export interface OptionGroup {
  label?: string
  options: Option[]
}

type Choices = readonly (ChoiceView | ChoiceGroupView)[]

const optionOf = ({ label, value, data, attr }: Omit<ChoiceView, 'selected'>): Option => ({
  label,
  value,
  data,
  disabled: !!attr?.disabled,
})

/** What a choice offers, the preferred ones first. A library's list tells its options by value, so each is there once. */
export function optionGroups(vars: Vars): OptionGroup[] {
  const groups: OptionGroup[] = []
  const seen = new Set<string>()
  for (const each of [...(vars.preferredChoices as Choices), ...(vars.choices as Choices)]) {
    const label = each.choices && each.label
    for (const choice of each.choices ?? [each as ChoiceView]) {
      if (seen.has(choice.value)) continue
      seen.add(choice.value)
      if (!groups.length || groups.at(-1)!.label !== label) groups.push({ label, options: [] })
      groups.at(-1)!.options.push(optionOf(choice))
    }
  }
  return groups
}

/** The options of these values. */
export function optionsFor(vars: Vars, values: unknown): Option[] {
  const options = optionGroups(vars).flatMap((group) => group.options)
  return [values].flat().flatMap((value) => options.find((option) => option.value === value) ?? [])
}

/** What a list shows now. With a `search`, that is what was found, or a note that says why there is nothing. */
export function listOf(vars: Vars): { groups: OptionGroup[]; note?: string } {
  if (!vars.search) return { groups: optionGroups(vars) }
  const { choices, note } = (vars as Vars & AutocompleteVars).listed()
  return { groups: [{ options: choices.map((choice) => optionOf(choice as ChoiceView)) }], note }
}

/** Whether the user may take the choice back, as the empty option of a native select lets them. */
export const isClearable = (vars: Vars): boolean => !vars.required && !vars.multiple && vars.placeholder !== undefined
