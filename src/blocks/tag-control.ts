import { mergeProps, toValue, type VNode } from 'vue'
import type { Attributes } from '../type/options.js'
import type { Vars } from '../type/view.js'
import { isButton, methodField, methodOf } from '../view/form-data.js'
import type { ViewNode } from '../view/node.js'
import { submit } from '../view/submit.js'
import { subtree } from '../view/tree.js'
import { postNatively } from './native-post.js'

/** The attributes and listeners of the `<form>`. The app's own listeners run first, and can cancel. */
export function tagControl(root: ViewNode, vars: Vars): Attributes {
  const { form } = root
  const own = {
    id: vars.id,
    name: vars.name,
    method: methodField(form).length ? 'post' : methodOf(form).toLowerCase(),
    action: toValue(form.options.action),
    enctype: vars.multipart ? 'multipart/form-data' : undefined,
    novalidate: true,
  }
  return mergeProps(Object.fromEntries(Object.entries(own).filter(([, value]) => value)), vars.attr, {
    onSubmit(event: SubmitEvent) {
      if (event.defaultPrevented || event.target !== event.currentTarget) return
      event.preventDefault()
      if (form.submission) return
      const tag = event.target as HTMLFormElement
      const submitter = event.submitter as HTMLButtonElement | null | undefined
      const button = submitter
        ? subtree(root).find((view) => isButton(view) && view.fullName === submitter.name)
        : undefined
      // Vue hands a rejection of what a listener returns to the app's error handler.
      return submit(form, button, () => postNatively(form, tag, submitter))
    },
    onReset(event: Event) {
      if (event.defaultPrevented) return
      event.preventDefault()
      root.reset()
    },
    onVnodeMounted: ({ el }: VNode) => (form.tag = el as HTMLFormElement),
    onVnodeUnmounted: ({ el }: VNode) => form.tag === el && (form.tag = undefined),
  })
}
