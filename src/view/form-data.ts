import { toValue } from 'vue'
import type { FormState } from './form-state.js'
import type { Leaf } from './leaf.js'
import type { ViewNode } from './node.js'

export type Posted = [name: string, value: string | Blob]

export const methodOf = (form: FormState): string => (toValue(form.options.method) ?? 'POST').toUpperCase()

/** A browser sends only GET and POST. Any other method goes as a field. */
export function methodField(form: FormState): Posted[] {
  const method = methodOf(form)
  return /^(GET|POST|DIALOG)$/.test(method) ? [] : [['_method', method]]
}

export function tokenField({ options, root }: FormState): Posted[] {
  const token = toValue(options.csrfToken)
  const name = options.csrfFieldName ?? '_token'
  return token == null ? [] : [[root.fullName ? `${root.fullName}[${name}]` : name, token]]
}

export const isButton = (view: ViewNode): boolean => view.plan.prefixes[0] !== 'form'

function postedBy(view: ViewNode): Posted[] {
  if (!view.counts && !(view.active && view.parent?.isLeaf && view.parent.counts)) return []
  const { vars } = view
  if (isButton(view)) {
    return view === view.form.button && view.form.submission ? [[vars.fullName, `${vars.attr.value ?? ''}`]] : []
  }
  if (vars.compound) {
    const inOrder = (vars.layout as string[] | undefined)?.flatMap((key) => view.child(key) ?? [])
    return (inOrder ?? view.list).flatMap(postedBy)
  }
  const shown = view.failure || view.value === '' ? view.value : (view as Leaf).shown
  const values = typeof shown === 'boolean' ? (shown ? [vars.value] : []) : [shown].flat()
  return values.map((value) => [vars.fullName, value instanceof Blob ? value : String(value)])
}

/** The names and values that a browser would post if every field were on the page. */
export const postedFields = (form: FormState): Posted[] => [
  ...methodField(form),
  ...postedBy(form.root),
  ...tokenField(form),
]

export function toFormData(form: FormState): FormData {
  const formData = new FormData()
  for (const [name, value] of postedFields(form)) formData.append(name, value)
  return formData
}
