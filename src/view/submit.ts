import { nextTick } from 'vue'
import type { SubmitResult } from '../type/view.js'
import { detach } from '../data/plain.js'
import { stopCheck } from './check.js'
import type { Collection } from './collection.js'
import { focusFirstError } from './focus.js'
import type { FormState } from './form-state.js'
import { retract, setRevealed } from './issues.js'
import type { ViewNode } from './node.js'
import { Router } from './routing.js'
import { clearServerErrors, sentRouters } from './server-errors.js'
import { untracked } from './signals.js'
import { subtree } from './tree.js'
import { validate } from './validate.js'

/** Puts the checks to rest, so that the next edit is treated as a first one. */
function calm(root: ViewNode): void {
  for (const view of subtree(root)) {
    stopCheck(view)
    retract(view)
    setRevealed(view, false)
  }
}

async function attempt(form: FormState, button: ViewNode | undefined, post?: () => unknown): Promise<SubmitResult> {
  const root = form.root.root
  const { onSubmit, onInvalid } = form.options
  const context = { form: root, button }
  const { epoch } = root
  const unchecked = button?.plan.options.validate === false
  if (unchecked) calm(root)

  async function accept(): Promise<SubmitResult> {
    const router = new Router()
    for (const view of subtree(root)) {
      if (view.plan.options.deleteEmpty) (view as Collection).removeDropped()
      if (view.plan.entry) router.index(view)
    }
    sentRouters.set(root, router)
    const data = detach(root.snapshot())
    calm(root)
    await (onSubmit ? onSubmit(data, context) : post?.())
    // The handler may have set a server's errors.
    const errors = root.allErrors
    if (errors.some(({ source }) => source === 'server')) return { valid: false, errors }
    form.button = undefined
    return { valid: true, data }
  }

  async function refuse(): Promise<SubmitResult> {
    const errors = root.allErrors
    if (root.epoch === epoch) await onInvalid?.(errors, context)
    return { valid: false, errors }
  }

  // Text that cannot be read stops even an unchecked submit, which would lose it.
  return validate(root, (valid) => (valid ? accept() : refuse()), unchecked ? (view) => !!view.failure : undefined)
}

/** `post` sends the form natively, where there is no handler. */
export function submit(form: FormState, button?: ViewNode, post?: () => unknown): Promise<SubmitResult> {
  if (form.submission) return form.submission
  const { root, isSubmitting } = form
  let start!: (result: Promise<SubmitResult>) => void
  // It is stored before the attempt begins, as a handler may call submit() again at once.
  const submission = (form.submission = new Promise<SubmitResult>((resolve) => (start = resolve))
    .finally(() => {
      form.submission = form.enabledAtSubmit = undefined
      sentRouters.delete(root)
      isSubmitting.value = false
    })
    .then(async (result) => {
      if (!result.valid) await nextTick(() => focusFirstError(root))
      return result
    }))
  untracked(() => {
    form.enabledAtSubmit = new Set(subtree(root).filter((view) => view.plan.inherited.disableable && !view.disabled))
    form.button = button
    form.submitCount.value++
    isSubmitting.value = true
    clearServerErrors(root)
    start(attempt(form, button, post))
  })
  return submission
}
