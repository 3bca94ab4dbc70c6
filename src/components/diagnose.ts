import { getCurrentInstance, onMounted, toValue, watch } from 'vue'
import type { Context } from '../blocks/block-host.js'
import type { Scope } from '../blocks/scope.js'
import { checkLayers, checkThemeOptions } from '../blocks/unused-blocks.js'
import { warn } from '../diagnostics/warnings.js'
import { placeOf } from '../type/unknown-options.js'
import type { FormState } from '../view/form-state.js'
import { ViewNode } from '../view/node.js'

// All of this is for development, and is called only behind a test of NODE_ENV.

const examined = /* @__PURE__ */ new WeakMap<FormState, number>()

/** An app may draw errors in any way that it likes, so this looks for their text. */
function warnOfUnseenErrors(root: ViewNode, page: Node, owner: object): void {
  const errors = root.allErrors
  const text = (page instanceof Document ? page.body : page).textContent ?? ''
  const idOf = (path: string): string => `${root.get(path).id}_errors`
  const ids = new Set([...(page as Element).querySelectorAll('[id$=_errors]')].map(({ id }) => id))
  const counts = new Map<string, number>()
  for (const { message } of errors) counts.set(message, (counts.get(message) ?? 0) + 1)
  for (const [message, count] of counts) {
    if (text.split(message).length > count) continue
    const unseen = errors.filter((error) => error.message === message && !ids.has(idOf(error.path)))
    if (unseen.length)
      warn(
        owner,
        'unseen-error',
        placeOf(
          root.plan,
          unseen
            .map(({ path }) => path)
            .slice(0, 5)
            .join('", "'),
        ),
        message,
      )
  }
}

/** For the outermost component that draws a form. */
export function diagnoseForm({ root, form }: ViewNode, app: Scope, { scope }: Context): void {
  const instance = getCurrentInstance()!
  const { page, themes, slots } = scope.facts
  const scoped = themes.filter((theme) => !app.facts.themes.includes(theme))
  checkLayers(page, [...slots, ...scoped], root.plan, 'several')
  checkLayers(
    page,
    themes.filter((theme) => !scoped.includes(theme)),
    root.plan,
    'app',
  )
  if (!examined.has(form)) {
    examined.set(form, 0)
    checkThemeOptions(page, root.plan)
  }
  watch(
    [form.submitCount, form.isSubmitting],
    ([count, isSubmitting]) => {
      if (isSubmitting || examined.get(form) === count) return
      examined.set(form, count)
      const element = (form.tag ?? instance.subTree.el) as Node
      if (element.getRootNode() !== element) warnOfUnseenErrors(root, element.getRootNode(), page)
    },
    { flush: 'post' },
  )
}

/** For a component that has made a scope of its own. `view` is what it draws, if that is one view. */
export function diagnoseScope(outer: Scope, inner: Scope, view: ViewNode | undefined, frameView?: ViewNode): void {
  const own = inner.layers.filter((layer) => !outer.layers.includes(layer))
  const plan = (view ?? (outer.facts.root ?? frameView)?.root)?.plan
  if (plan) checkLayers(inner.facts.page, own, plan, view ? 'one' : 'several')
}

export function diagnoseTag(props: { form: ViewNode }, attrs: Record<string, unknown>, { scope }: Context): void {
  onMounted(() => {
    if (!props.form?.plan) return
    const { form, plan } = props.form
    const { page } = scope.facts
    const listens = Object.keys(attrs).some((name) => name.startsWith('onSubmit'))
    if (listens && !form.options.onSubmit && toValue(form.options.action) === undefined && attrs.action === undefined) {
      warn(page, 'submit-listener', placeOf(plan))
    }
    if (form.tag?.parentElement?.closest('form')) warn(page, 'nested-form', placeOf(plan))
  })
}

export function diagnoseView(given: unknown, prop: string, { scope }: Context): void {
  if (given instanceof ViewNode) return
  const instance = getCurrentInstance()!
  const owner = (instance.vnode as { ctx?: typeof instance }).ctx?.type ?? instance.parent?.type
  const name = owner?.name ?? (owner as { __name?: string } | undefined)?.__name
  warn(scope.facts.page, 'not-a-view', name ? `<${name}>` : 'a template', instance.type.name!, prop, given)
}
