import { toValue } from 'vue'
import type { Vars } from '../../type/view.js'
import { FLAGS, isFlag } from '../../vue/internals.js'
import { isBusy } from '../checks/pending.js'
import { INVALID } from '../errors/error-state.js'
import { errorsOf } from '../errors/form-errors.js'
import { addedByTypes, combine, isAttributes, NO_ATTRIBUTES, type Added } from '../tree/added-vars.js'
import type { Collection } from '../tree/collection.js'
import { labelOf, translated } from '../tree/labels.js'
import type { TreeNode } from '../tree/node.js'
import { PerView } from '../tree/per-view.js'
import { isReadonly } from '../tree/readonly.js'
import { lineage } from '../tree/walk.js'
import { idOf } from './ids.js'
import { methodOf } from './posted.js'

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
  get required(): unknown { return isRequired(this.view) && !isReadonly(this.view) }
  get disabled(): unknown { return this.view.disabled }
  get readonly(): unknown { return isReadonly(this.view) || undefined }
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
