import { getCurrentScope, onScopeDispose, toValue } from 'vue'
import type { ChainOf } from '../../type/chain.js'
import { toField } from '../../type/field.js'
import { mergeOptions } from '../../type/merge-options.js'
import { Plan } from '../../type/plan.js'
import { definitionOf, type Type } from '../../type/type.js'
import { checkListener } from '../checks/timing.js'
import { focusListener } from '../controls/focus.js'
import { toFormData } from '../controls/posted.js'
import { changesListener } from '../edits/changes.js'
import { deriveListener } from '../edits/derive.js'
import { earlyPatchListener } from '../edits/early-patch.js'
import { followData } from '../edits/follow-data.js'
import { linkModel, modelListener, modelOf, withLists } from '../edits/model.js'
import { onEditListener } from '../edits/on-edit.js'
import { savesListener } from '../edits/saves.js'
import { errorListener } from '../errors/error-state.js'
import { assertPlanFits } from '../tree/assert-fit.js'
import { load, withoutEvent } from '../tree/editing.js'
import { copyLive, liveDataListener } from '../tree/live-data.js'
import { setUpListener } from '../tree/set-up.js'
import { Tree, type Surroundings } from '../tree/tree.js'
import { LOAD } from '../tree/write.js'
import { clickedButton, isSubmitting, submit, submitCountOf, submitListener } from './submit.js'
import { buildView, type RootNode, type ViewNode } from './view-node.js'

/** The rooms that follow the tree, in the order in which they are told. */
const LISTENERS = [
  submitListener,
  checkListener,
  errorListener,
  focusListener,
  setUpListener,
  savesListener,
  earlyPatchListener,
  deriveListener,
  changesListener,
  liveDataListener,
  modelListener,
  onEditListener,
]

/** All roots share these getters: V8 stores a getter with the objects' shape, where a closure would keep its form alive. */
const SUBMIT_STATE = {
  isSubmitting: {
    get(this: RootNode) {
      return isSubmitting(this)
    },
  },
  submitCount: {
    get(this: RootNode) {
      return submitCountOf(this)
    },
  },
}

function addRootMembers(root: RootNode): void {
  // `@click="form.reset"` and destructuring both call a method without its object.
  for (const name of ['get', 'validate', 'reset', 'setErrors', 'focus', 'snapshot', 'patch'] as const) {
    root[name] = root[name].bind(root) as never
  }
  Object.defineProperties(root, {
    ...SUBMIT_STATE,
    submit: { value: (button?: ViewNode) => submit(root, withoutEvent(button)) },
    toFormData: { value: () => toFormData(root, clickedButton(root)) },
  })
}

/** Builds the tree of a form, and ties it to the current effect scope. */
export function createForm(given: Type, surroundings: Surroundings, chainOf: ChainOf): RootNode {
  const { data: source, name, ...options } = surroundings.options
  const { type, options: fieldOptions } = toField(given, '', '')
  const field = { type, options: mergeOptions(mergeOptions({}, fieldOptions), options) }
  const plan = new Plan(chainOf, field, name ?? definitionOf(type).name ?? 'form')
  const tree = new Tree(surroundings, buildView, LISTENERS)
  const model = modelOf(plan, source)
  const data = (model ? withLists(plan, model.value) : toValue(source)) ?? undefined
  assertPlanFits(tree, plan, data, '', 0)

  const root = tree.build(plan, null) as RootNode
  addRootMembers(root)
  load(root, () => root.write(copyLive(root, data, true), LOAD))

  if (model) linkModel(root, model)
  else followData(root)
  if (getCurrentScope()) onScopeDispose(() => tree.end())
  return root
}
