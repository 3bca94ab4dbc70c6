import { mergeProps, toValue } from 'vue'
import type { Attributes } from '../../type/options.js'
import type { Vars } from '../../type/view.js'
import { FLAGS, isFlag } from '../../vue/internals.js'
import { isBusy } from '../checks/pending.js'
import { INVALID } from '../errors/error-state.js'
import { errorsOf } from '../errors/form-errors.js'
import type { Collection } from '../tree/collection.js'
import { labelOf, translated } from '../tree/labels.js'
import { asView, type TreeNode } from '../tree/node.js'
import { PerView } from '../tree/per-view.js'
import { cachedPerView } from '../tree/signals.js'
import { lineage } from '../tree/walk.js'
import { idOf } from './ids.js'
import { methodOf } from './posted.js'

/** Vars that a type adds, or that a call site passes. */
export type Added = Record<string, unknown>

const NO_ATTRIBUTES: Attributes = Object.freeze({})

export const hasAny = (attributes: unknown): boolean =>
  attributes !== NO_ATTRIBUTES && !!attributes && Object.keys(attributes).length > 0

const isNewEntry = (view: TreeNode): boolean => !!view.plan.isEntry && (view.parent as Collection).isNew(view)

const isRequired = (view: TreeNode): boolean => !!view.options.required && (!view.parent || isRequired(view.parent))

/** The vars of every view. Each is read only when it is asked for, so a block depends on no more than it uses. */
// prettier-ignore
class OwnVars {
  constructor(readonly view: TreeNode, readonly passed?: Added) {}

  get id(): unknown { return idOf(this.view) }
  get name(): unknown { return this.view.name }
  get fullName(): unknown { return this.view.fullName }
  get label(): unknown { return labelOf(this.view) }
  get help(): unknown { return translated(this.view, this.view.options.help) }
  get required(): unknown { return isRequired(this.view) }
  get disabled(): unknown { return this.view.disabled }
  get attr(): unknown { return this.view.options.attr ?? NO_ATTRIBUTES }
  get rowAttr(): unknown { return this.view.options.rowAttr ?? NO_ATTRIBUTES }
  get labelAttr(): unknown { return this.view.options.labelAttr ?? NO_ATTRIBUTES }
  get helpAttr(): unknown { return this.view.options.helpAttr ?? NO_ATTRIBUTES }
  get compound(): unknown { return !this.view.isLeaf }
  get blockPrefixes(): unknown { return this.view.plan.prefixes }
  get value(): unknown { return this.view.value }
  get data(): unknown { return this.view.read() }
  get valid(): unknown { return !INVALID.isWithin(this.view) }
  get errors(): unknown { return errorsOf(this.view) }
  get busy(): unknown { return isBusy(this.view) }
  get method(): unknown { return methodOf(this.view) }
  get action(): unknown { return toValue(this.view.tree.options.action) }
  get multipart(): unknown { return this.view.plan.multipart }
  get index(): unknown { return this.view.plan.isEntry ? +this.view.name : undefined }
  get isNew(): unknown { return this.view.plan.isEntry ? lineage(this.view).some(isNewEntry) : undefined }
}

const OWN_NAMES = new Set(Object.getOwnPropertyNames(OwnVars.prototype).slice(1))

const isAttributes = (name: string): boolean => name === 'attr' || name.endsWith('Attr')

function combine(name: string, below: unknown, above: unknown): unknown {
  if (!isAttributes(name) || !below || below === NO_ATTRIBUTES) return above
  const merged = mergeProps(below as Attributes, (above ?? {}) as Attributes)
  // A block that hands on the attributes that it was given must not double their classes or listeners.
  if (merged.class) merged.class = [...new Set((merged.class as string).split(' '))].join(' ')
  for (const key in merged)
    if (/^on[^a-z]/.test(key) && Array.isArray(merged[key])) merged[key] = [...new Set(merged[key])]
  return merged
}

/** Lays vars over others. Attributes merge, and the rest replace. */
export function mergeVars(below: Added | undefined, above: object): Added {
  const merged = { ...below }
  for (const [name, value] of Object.entries(above)) merged[name] = combine(name, merged[name], value)
  return merged
}

/** What a view's types have added so far, while they are still adding: they may read `view.vars` themselves. */
const adding = new Map<TreeNode, Added>()

const runVarHooks = cachedPerView((view: TreeNode) => {
  let added: Added = {}
  try {
    for (const hook of view.plan.chain.vars) {
      adding.set(view, added)
      added = mergeVars(added, hook(asView(view), view.options) ?? {})
    }
    return added
  } finally {
    adding.delete(view)
  }
})

const addedByTypes = (view: TreeNode): Added | undefined =>
  view.plan.chain.vars.length ? (adding.get(view) ?? runVarHooks(view)) : undefined

function read(own: OwnVars, name: string): unknown {
  const { view, passed } = own
  const added = addedByTypes(view)
  const isAdded = added && Object.hasOwn(added, name)
  const given = passed && Object.hasOwn(passed, name) ? passed[name] : undefined
  let value = OWN_NAMES.has(name) && (!isAdded || isAttributes(name)) ? own[name as 'id'] : undefined
  if (isAdded) value = combine(name, value, added[name])
  if (given === undefined) return value
  return combine(
    name,
    value,
    (name === 'label' || name === 'help') && given !== value ? translated(view, given) : given,
  )
}

const namesOf = ({ view, passed }: OwnVars): string[] => [
  ...new Set([...OWN_NAMES, ...Object.keys({ ...addedByTypes(view), ...passed })]),
]

const HANDLER: ProxyHandler<OwnVars> = {
  get: (source, name) =>
    typeof name === 'symbol' || isFlag(name) ? name === FLAGS.skip || undefined : read(source, name),
  has: (source, name: string) => namesOf(source).includes(name),
  ownKeys: namesOf,
  getOwnPropertyDescriptor: (source, name: string) =>
    namesOf(source).includes(name) ? { enumerable: true, configurable: true, value: read(source, name) } : undefined,
  set: () => false,
}

const liveVars = (view: TreeNode, passed?: Added): Vars =>
  new Proxy(new OwnVars(view, passed), HANDLER) as unknown as Vars

const ownVars = new PerView((view: TreeNode) => liveVars(view))

/** What `view.vars` gives. */
export const varsOf = (view: TreeNode): Vars => ownVars.of(view)

/** The vars that a block of the app's gets: the view's own object, unless a call site passed some. */
export const offeredVars = (view: TreeNode, passed?: Added): Vars => (passed ? liveVars(view, passed) : varsOf(view))

/** The same for the library's own reads, which list no keys: where no one replaces a var, they skip the proxy. */
export function quickVars(view: TreeNode, passed?: Added): Vars {
  const { vars, control } = view.plan.chain
  if (vars.length || control.length) return offeredVars(view, passed)
  const own = new OwnVars(view)
  for (const name in passed) if (name in own) return liveVars(view, passed)
  return (passed ? Object.assign(own, passed) : own) as unknown as Vars
}
