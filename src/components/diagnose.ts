import { onMounted, toValue, watch } from 'vue'
import type { Context } from '../blocks/block-host.js'
import type { Scope } from '../blocks/scope.js'
import { inspectLayers, inspectThemeOptions } from '../blocks/unused-blocks.js'
import { warn } from '../diagnostics/warnings.js'
import { placeOf } from '../type/unknown-options.js'
import { isViewNode, lineage, tagOf, type ViewNode } from '../view/index.js'
import { authorOf, componentName, currentInstance, firstNodeOf } from '../vue/internals.js'

// All of this is for development, and is called only behind a test of NODE_ENV.

const examined = /* @__PURE__ */ new WeakMap<ViewNode, number>()

/** An app may draw errors in any way that it likes, so this looks for their text. */
function warnOfUnseenErrors(root: ViewNode, page: Node, owner: object): void {
  // A type that can uncover a child draws its errors when it does.
  const isCovered = (path: string): boolean => lineage(root.get(path).parent).some(({ plan }) => plan.chain.uncover[0])
  const errors = root.allErrors.filter(({ path }) => !isCovered(path))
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
export function diagnoseForm({ root }: ViewNode, app: Scope, { scope }: Context): void {
  const instance = currentInstance()!
  const { page, themes, slots } = scope.facts
  const scoped = themes.filter((theme) => !app.facts.themes.includes(theme))
  inspectLayers(page, [...slots, ...scoped], root.plan, 'several')
  inspectLayers(
    page,
    themes.filter((theme) => !scoped.includes(theme)),
    root.plan,
    'app',
  )
  if (!examined.has(root)) {
    examined.set(root, 0)
    inspectThemeOptions(page, root.plan)
  }
  watch(
    [() => root.submitCount, () => root.isSubmitting],
    ([count, isSubmitting]) => {
      if (isSubmitting || examined.get(root) === count) return
      examined.set(root, count)
      const element = tagOf(root) ?? firstNodeOf(instance)
      if (element.getRootNode() !== element) warnOfUnseenErrors(root, element.getRootNode(), page)
    },
    { flush: 'post' },
  )
}

/** For a component that has made a scope of its own. `view` is what it draws, if that is one view. */
export function diagnoseScope(outer: Scope, inner: Scope, view: ViewNode | undefined, frameView?: ViewNode): void {
  const own = inner.layers.filter((layer) => !outer.layers.includes(layer))
  const plan = (view ?? (outer.facts.root ?? frameView)?.root)?.plan
  if (plan) inspectLayers(inner.facts.page, own, plan, view ? 'one' : 'several')
}

export function diagnoseTag(props: { form: ViewNode }, attrs: Record<string, unknown>, { scope }: Context): void {
  onMounted(() => {
    if (!props.form?.plan) return
    const { formOptions, plan } = props.form
    const { page } = scope.facts
    const listens = Object.keys(attrs).some((name) => name.startsWith('onSubmit'))
    if (listens && !formOptions.onSubmit && toValue(formOptions.action) === undefined && attrs.action === undefined) {
      warn(page, 'submit-listener', placeOf(plan))
    }
    if (tagOf(props.form)?.parentElement?.closest('form')) warn(page, 'nested-form', placeOf(plan))
  })
}

export function diagnoseView(given: unknown, prop: string, { scope }: Context): void {
  if (isViewNode(given)) return
  const instance = currentInstance()!
  const name = componentName(authorOf(instance))
  warn(scope.facts.page, 'not-a-view', name ? `<${name}>` : 'a template', componentName(instance.type)!, prop, given)
}
