import { h, type VNode } from 'vue'
import type { ViewNode } from '../view/index.js'

function show(value: unknown): string {
  const replace = (_: string, item: unknown): unknown => {
    if (typeof item === 'function') return '(function)'
    if (typeof item === 'bigint') return `${item}`
    return item instanceof File ? `(file) ${item.name}` : item
  }
  try {
    return JSON.stringify(value, replace, 1) ?? 'undefined'
  } catch {
    return '(circular)'
  }
}

const section = (title: string, content: VNode, open = true): VNode =>
  h('details', { key: title, open }, [h('summary', title), content])

/** A view's data, errors, prefixes and vars. */
export function factsOf(view: ViewNode): VNode[] {
  const state = (['active', 'valid', 'touched', 'dirty', 'pending'] as const).map((name) => `${name}: ${view[name]}`)
  const errors = view.errors.map(({ message, source }) => `${message} (${source})`)
  const vars = Object.entries(view.vars).filter(([, value]) => value !== undefined)
  return [
    section('Data', h('pre', `${show(view.data)}\n\n${state.join(', ')}`)),
    section('Text', h('pre', view.text || 'None')),
    section('Errors', h('pre', errors.join('\n') || 'None')),
    section('Prefixes', h('pre', view.plan.prefixes.join(' › '))),
    section(
      'Vars',
      h('pre', vars.map(([name, value]) => `${name}: ${show(value).replace(/\n */g, ' ')}`).join('\n')),
      false,
    ),
  ]
}
