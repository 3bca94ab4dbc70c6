import { nextTick, shallowRef, type Ref } from 'vue'
import { detach } from '../../data/plain.js'
import type { SubmitResult } from '../../type/view.js'
import { untracked } from '../../vue/internals.js'
import { setGroups } from '../checks/constraints.js'
import { dropAllChecks } from '../checks/timing.js'
import { validate } from '../checks/validate.js'
import { focusFirstError } from '../controls/focus.js'
import { showDerived } from '../edits/derive.js'
import { startSave } from '../edits/saves.js'
import { clearServerErrors, forgetSentEntries, rememberSentEntries } from '../errors/server-errors.js'
import { batch } from '../tree/batch.js'
import type { Collection } from '../tree/collection.js'
import { keepEnabled } from '../tree/enabled.js'
import type { TreeListener } from '../tree/events.js'
import type { TreeNode } from '../tree/node.js'
import { PerView } from '../tree/per-view.js'
import { subtree } from '../tree/walk.js'
import { outputOf } from './output.js'
import type { RootNode, ViewNode } from './view-node.js'

interface SubmitState {
  running?: Promise<SubmitResult>
  /** The button of the last submit. Its groups stay in force while its errors are put right. */
  button?: TreeNode
  readonly isSubmitting: Ref<boolean>
  readonly count: Ref<number>
}

const states = new PerView<TreeNode, SubmitState>(() => ({ isSubmitting: shallowRef(false), count: shallowRef(0) }))

export const isSubmitting = (root: TreeNode): boolean => states.of(root).isSubmitting.value

export const submitCountOf = (root: TreeNode): number => states.of(root).count.value

/** The button of the submit that is running. */
export function clickedButton(root: TreeNode): TreeNode | undefined {
  const { running, button } = states.of(root)
  return running && button
}

function setButton(root: TreeNode, button?: TreeNode): void {
  states.of(root).button = button
  setGroups(root, button?.plan.options.validationGroups)
}

export const submitListener: TreeListener = {
  reset(top) {
    if (top.parent) return
    states.of(top).count.value = 0
    setButton(top)
  },
}

/** What a submit that comes from the tag adds. */
interface FromTag {
  /** Sends the form natively, where there is no handler. */
  post?: () => unknown
  /** The clicked element has `formnovalidate`. */
  skipsChecks?: boolean
}

function skipsChecks(button: ViewNode): boolean {
  const { formnovalidate, formNoValidate = formnovalidate } = button.vars.attr
  return button.plan.options.validate === false || !!formNoValidate || formNoValidate === ''
}

async function attempt(root: RootNode, button: ViewNode | undefined, fromTag: FromTag): Promise<SubmitResult> {
  const { onSubmit, onInvalid } = root.formOptions
  const context = { form: root, button }
  const { epoch } = root
  const unchecked = fromTag.skipsChecks || (button && skipsChecks(button))
  if (unchecked) dropAllChecks(root)

  async function accept(): Promise<SubmitResult> {
    for (const view of subtree<TreeNode>(root)) if (view.plan.options.deleteEmpty) (view as Collection).removeDropped()
    rememberSentEntries(root)
    const data = outputOf(root, detach(root.submitted()))
    dropAllChecks(root)
    const endSave = startSave(root)
    let passed = false
    try {
      await (onSubmit ? onSubmit(data, context) : fromTag.post?.())
      // The handler may have set a server's errors.
      passed = root.allErrors.every(({ source }) => source !== 'server')
    } finally {
      endSave(passed)
    }
    if (!passed) return { valid: false, errors: root.allErrors }
    setButton(root)
    return { valid: true, data }
  }

  async function refuse(): Promise<SubmitResult> {
    const errors = root.allErrors
    if (root.epoch === epoch) await onInvalid?.(errors, context)
    return { valid: false, errors }
  }

  // Text that cannot be read stops even an unchecked submit, which would lose it.
  return validate(root, (valid) => (valid ? accept() : refuse()), unchecked ? (view) => !!view.unreadable : undefined)
}

export function submit(root: RootNode, button?: ViewNode, fromTag: FromTag = {}): Promise<SubmitResult> {
  const state = states.of(root)
  if (state.running) return state.running
  const stopKeepingEnabled = untracked(() => keepEnabled(root))
  let start!: (result: Promise<SubmitResult>) => void
  // It is stored before the attempt begins, as a handler may call submit() again at once.
  const running = (state.running = new Promise<SubmitResult>((resolve) => (start = resolve))
    .finally(() => {
      state.running = undefined
      stopKeepingEnabled()
      forgetSentEntries(root)
      state.isSubmitting.value = false
    })
    .then(async (result) => {
      if (!result.valid) await nextTick(() => focusFirstError(root))
      return result
    }))
  untracked(() => {
    setButton(root, button)
    state.count.value++
    state.isSubmitting.value = true
    clearServerErrors(root)
    // In a batch, so that a `model` that was just changed in place is read first.
    batch(root.tree, () => showDerived(root))
    start(attempt(root, button, fromTag))
  })
  return running
}
