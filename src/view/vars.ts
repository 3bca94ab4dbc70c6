import { mergeProps } from 'vue'
import { humanize } from '../locale/humanize.js'
import { say } from '../locale/message.js'
import { coreMessages } from '../locale/messages/core.js'
import type { Attributes } from '../type/options.js'
import type { Vars } from '../type/view.js'
import type { ViewNode } from './node.js'
import { INDEX, memo, STATE, track } from './signals.js'

/** Vars that a type adds, or that a call site passes. */
export type Added = Record<string, unknown>

const NO_ATTRIBUTES: Attributes = Object.freeze({})

const text = (view: ViewNode, value: unknown): unknown =>
  value && typeof value === 'string' ? view.translate(value) : value

const defaultLabel = (view: ViewNode): string =>
  view.plan.isEntry
    ? view.translate(say(coreMessages, 'entry', { label: nameOf(view.parent!), number: +view.name + 1 }))
    : view.translate(humanize(view.name))

/** What a message or a screen reader calls a view, also when it has no label. */
export const nameOf = (view: ViewNode): string => view.vars.label || defaultLabel(view)

const isRequired = (view: ViewNode): boolean => !!view.options.required && (!view.parent || isRequired(view.parent))

/** Each is read only when it is asked for, so a block depends on no more than it uses. */
const OWN = new Map<string, (view: ViewNode) => unknown>(
  Object.entries<(view: ViewNode) => unknown>({
    id: (view) => view.id,
    name: (view) => view.name,
    fullName: (view) => view.fullName,
    label: (view) => text(view, view.options.label) ?? defaultLabel(view),
    help: (view) => text(view, view.options.help),
    required: isRequired,
    disabled: (view) => view.disabled,
    attr: (view) => view.options.attr ?? NO_ATTRIBUTES,
    rowAttr: (view) => view.options.rowAttr ?? NO_ATTRIBUTES,
    labelAttr: (view) => view.options.labelAttr ?? NO_ATTRIBUTES,
    helpAttr: (view) => view.options.helpAttr ?? NO_ATTRIBUTES,
    compound: (view) => !view.isLeaf,
    blockPrefixes: (view) => view.plan.prefixes,
    value: (view) => view.value,
    errors: (view) => view.errors,
    busy: (view) => (track(view, STATE), !!view.busy),
    multipart: (view) => view.plan.some(({ options }) => options.multipart),
    index: (view) => (view.plan.isEntry ? +view.name : undefined),
    isNew: (view) => (view.plan.isEntry ? (track(view, INDEX), view.isNew) : undefined),
  }),
)

const isAttributes = (name: string): boolean => name === 'attr' || name.endsWith('Attr')

function combine(name: string, below: unknown, above: unknown): unknown {
  if (!isAttributes(name) || !below || below === NO_ATTRIBUTES) return above
  const merged = mergeProps(below as Attributes, (above ?? {}) as Attributes)
  // A block that hands on the attributes that it was given must not double their classes.
  if (merged.class) merged.class = [...new Set((merged.class as string).split(' '))].join(' ')
  return merged
}

/** Lays vars over others. Attributes merge, and the rest replace. */
export function mergeVars(below: Added | undefined, above: object): Added {
  const merged = { ...below }
  for (const [name, value] of Object.entries(above)) merged[name] = combine(name, merged[name], value)
  return merged
}

/** What a view's types have added so far, while they are still adding: they may read `view.vars` themselves. */
const adding = new Map<ViewNode, Added>()

function addedByTypes(view: ViewNode): Added | undefined {
  const hooks = view.plan.chain.vars
  if (!hooks.length) return undefined
  return (
    adding.get(view) ??
    memo(view, 'vars', () => {
      let added: Added = {}
      try {
        for (const hook of hooks) {
          adding.set(view, added)
          added = mergeVars(added, hook(view, view.options) ?? {})
        }
        return added
      } finally {
        adding.delete(view)
      }
    })
  )
}

interface Source {
  view: ViewNode
  passed: Added | undefined
}

function read({ view, passed }: Source, name: string): unknown {
  const added = addedByTypes(view)
  const isAdded = added && Object.hasOwn(added, name)
  const given = passed && Object.hasOwn(passed, name) ? passed[name] : undefined
  let value = isAdded && !isAttributes(name) ? undefined : OWN.get(name)?.(view)
  if (isAdded) value = combine(name, value, added[name])
  if (given === undefined) return value
  return combine(name, value, (name === 'label' || name === 'help') && given !== value ? text(view, given) : given)
}

const namesOf = ({ view, passed }: Source): string[] => [
  ...new Set([...OWN.keys(), ...Object.keys({ ...addedByTypes(view), ...passed })]),
]

const HANDLER: ProxyHandler<Source> = {
  get: (source, name) =>
    typeof name === 'symbol' || name.startsWith('__v_') ? name === '__v_skip' || undefined : read(source, name),
  has: (source, name: string) => namesOf(source).includes(name),
  ownKeys: namesOf,
  getOwnPropertyDescriptor: (source, name: string) =>
    namesOf(source).includes(name) ? { enumerable: true, configurable: true, value: read(source, name) } : undefined,
  set: () => false,
}

/** A view's live vars, under those that a call site passed. */
export const varsOf = (view: ViewNode, passed?: Added): Vars => new Proxy({ view, passed }, HANDLER) as unknown as Vars
