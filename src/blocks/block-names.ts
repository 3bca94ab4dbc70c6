import type { Plan } from '../type/plan.js'

const PARTS = ['row', 'widget', 'display', 'label', 'errors', 'help']

/** The blocks that the base theme hands on to by name. */
const HANDED_ON = [
  'form_widget_simple',
  'form_widget_compound',
  'choice_widget_expanded',
  'choice_widget_collapsed',
  'choice_widget_multiple',
  'checkbox_widget_box',
  'checkbox_widget_switch',
]

/** The parts that a view of a plan can be asked for. */
export const partsOf = (plan: Plan): string[] => [
  ...PARTS,
  ...(plan.entry ? ['add'] : []),
  ...(plan.isEntry ? ['remove', 'move'] : []),
  ...(plan.parent ? [] : ['root', 'rest']),
]

/** Every block name that matches a view of a subtree, be it inactive, or an entry that is not there yet. */
export function blockNamesOf(top: Plan): Set<string> {
  const names = new Set(HANDED_ON)
  const add = (prefixes: string[], parts: string[]): void =>
    prefixes.forEach((prefix) => parts.forEach((part) => names.add(`${prefix}_${part}`)))
  top.some((plan) => {
    add(plan.prefixes, [...partsOf(plan), ...(plan.entry || plan.isGroup ? ['summary'] : [])])
    // A type's blocks may hand on to each other by names of their own.
    for (const { blocks } of plan.chain.layers ?? []) for (const name in blocks) names.add(name)
    // Parts are known only once there are choices.
    if (plan.chain.parts) add(['form', 'checkbox', 'radio', `${plan.prefixes.at(-1)}_entry`], PARTS)
  })
  return names
}
