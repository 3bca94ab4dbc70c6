import { mergeProps, toValue, type VNode } from 'vue'
import type { Attributes } from '../type/options.js'
import type { Vars } from '../type/view.js'
import {
  isButton,
  methodField,
  methodOf,
  submit,
  subtree,
  tagMounted,
  tagUnmounted,
  type RootNode,
  type ViewNode,
} from '../view/index.js'
import { elementOf } from '../vue/internals.js'
import { postNatively } from './native-post.js'

const isDialog = (method: string | null | undefined): boolean => method?.toLowerCase() === 'dialog'

async function takeSubmit(root: RootNode, event: SubmitEvent): Promise<void> {
  const tag = event.target as HTMLFormElement
  const submitter = event.submitter as HTMLButtonElement | null | undefined
  const ownMethod = submitter?.getAttribute('formmethod')
  // A button whose own method is "dialog" cancels: the browser closes the dialog, and nothing is checked or saved.
  if (event.defaultPrevented || tag !== event.currentTarget || isDialog(ownMethod)) return
  event.preventDefault()
  if (root.isSubmitting) return
  const button = submitter
    ? subtree<ViewNode>(root).find((view) => isButton(view) && view.active && view.fullName === submitter.name)
    : undefined
  const closesDialog = isDialog(ownMethod ?? tag.getAttribute('method'))
  const { valid } = await submit(root, button, {
    post: () => closesDialog || postNatively(root, tag, submitter),
    skipsChecks: submitter?.hasAttribute('formnovalidate'),
  })
  if (valid && closesDialog) tag.closest('dialog')?.close(submitter?.value)
}

/** The attributes and listeners of the `<form>`. The app's own listeners run first, and can cancel. */
export function tagControl(root: RootNode, vars: Vars): Attributes {
  const own = {
    id: vars.id,
    name: vars.name,
    method: methodField(root).length ? 'post' : methodOf(root).toLowerCase(),
    action: toValue(root.formOptions.action),
    enctype: vars.multipart ? 'multipart/form-data' : undefined,
    novalidate: true,
  }
  return mergeProps(Object.fromEntries(Object.entries(own).filter(([, value]) => value)), vars.attr, {
    // Vue hands a rejection of what a listener returns to the app's error handler.
    onSubmit: (event: SubmitEvent) => takeSubmit(root, event),
    onReset(event: Event) {
      if (event.defaultPrevented) return
      event.preventDefault()
      root.reset()
    },
    onVnodeMounted: (vnode: VNode) => tagMounted(root, elementOf(vnode)!),
    onVnodeUnmounted: (vnode: VNode) => tagUnmounted(root, elementOf(vnode)!),
  })
}
