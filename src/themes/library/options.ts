import type { AutocompleteVars, BlockProps, ChoiceGroupView, ChoiceView, Vars } from '../../index.js'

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

type Listed = ReturnType<AutocompleteVars['listed']>['choices'][number]

/** A library's list tells its options by value, so each is there once. */
function grouped(choices: readonly Listed[]): OptionGroup[] {
  const groups: OptionGroup[] = []
  const seen = new Set<string>()
  for (const { label, value, data, attr, group } of choices) {
    if (seen.has(value)) continue
    seen.add(value)
    if (!groups.length || groups.at(-1)!.label !== group) groups.push({ label: group, options: [] })
    groups.at(-1)!.options.push({ label, value, data, disabled: !!attr?.disabled })
  }
  return groups
}

/** What a choice offers, the preferred ones first. */
export const optionGroups = (vars: Vars): OptionGroup[] =>
  grouped(
    [...(vars.preferredChoices as Choices), ...(vars.choices as Choices)].flatMap((each): Listed[] =>
      each.choices ? each.choices.map((choice) => ({ ...choice, group: each.label })) : [each as ChoiceView],
    ),
  )

/** The options of these values. */
export function optionsFor(vars: Vars, values: unknown): Option[] {
  const options = optionGroups(vars).flatMap((group) => group.options)
  return [values].flat().flatMap((value) => options.find((option) => option.value === value) ?? [])
}

/** What a list shows now, and a note that says why that is nothing. An autocomplete's goes by what was typed. */
export function listOf(vars: Vars, query?: string): { groups: OptionGroup[]; note?: string } {
  if (!vars.blockPrefixes.includes('autocomplete')) {
    return { groups: optionGroups(vars), note: vars.loading || vars.loadError ? `${vars.placeholder}` : undefined }
  }
  const { choices, note } = (vars as Vars & AutocompleteVars).listed(query)
  return { groups: grouped(choices), note }
}

/** What an empty box shows. A box that is typed in has no use for the words of a select's empty option. */
export function placeholderOf({ view, vars }: BlockProps): string | undefined {
  if (!vars.blockPrefixes.includes('autocomplete')) return (vars.placeholder as string) || undefined
  return view.options.placeholder ? view.translate(view.options.placeholder as string) : undefined
}

/** Whether the user may take the choice back, as the empty option of a native select lets them. */
export const isClearable = (vars: Vars): boolean => !vars.required && !vars.multiple && vars.placeholder !== undefined
