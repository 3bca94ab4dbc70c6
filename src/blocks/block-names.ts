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

/** Entries that are made on demand may have no end, so only this many plans are made to learn their names. */
const MAX_LAZY_PLANS = 500

/** Among the names of a form, this says that it has more than were listed. */
export const UNTOLD = ''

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
  const waiting = [top]
  let count = 0
  const visit = (plan: Plan): void => {
    count++
    if (plan.chain.lazyEntry) waiting.push(plan.entry!)
    add(plan.prefixes, [...partsOf(plan), ...(plan.entry || plan.isGroup ? ['summary'] : [])])
    // A type's blocks may hand on to each other by names of their own.
    for (const { blocks } of plan.chain.layers ?? []) for (const name in blocks) names.add(name)
    // Parts are known only once there are choices.
    if (plan.chain.parts) add(['form', 'checkbox', 'radio', `${plan.prefixes.at(-1)}_entry`], PARTS)
  }
  for (const plan of waiting) {
    if (count > MAX_LAZY_PLANS && plan !== top) return names.add(UNTOLD)
    plan.some(visit)
  }
  return names
}
