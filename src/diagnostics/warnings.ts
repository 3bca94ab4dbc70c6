import { describe } from './describe.js'

const suggest = (near: string | undefined): string => (near ? ` Did you mean "${near}"?` : '')

const WARNINGS = {
  'unused-block': (name: string, layer: string, near?: string) =>
    `The block "${name}", in ${layer}, matches no view, so it is never drawn.${suggest(near)}`,
  'unknown-option': (name: string, near?: string) =>
    `No type of this field has the option "${name}".${suggest(near)} ` +
    "To add an option, give it a default in a type's or an extension's options.",
  'wrong-columns': (name: string) =>
    `The option "${name}" is ignored. It must be a whole number above 0${name === 'span' ? ', or "full"' : ''}.`,
  'unseen-error': (message: string) =>
    `The submit failed on an error that nothing on the page draws: "${message}". ` +
    'Draw its row, <FormErrors> or <FormSummary>, or switch the field off with the "when" option.',
  'submit-listener': () =>
    '@submit is the native event: it runs before validation, and the browser then posts the form to this page. ' +
    'Give useForm an "onSubmit" to get the checked data, or an "action" to post it.',
  'not-a-view': (component: string, prop: string, given: unknown) =>
    `<${component}> needs a view as "${prop}", but got ${describe(given)}, so it draws nothing. ` +
    (prop === 'form' ? 'Pass what useForm returned.' : "Pass form.children.title or form.get('title')."),
  'choices-failed': (error: unknown) =>
    `The choices failed to load: ${error}. The field shows an error until "choices" gives a list, or a promise of one.`,
  'not-choices': (given: unknown) =>
    `"search" must give an array or a record of choices, but gave ${describe(given)}. It shows as a failed search.`,
  'edits-lost': () =>
    'A new "data" object has reset the form and thrown its edits away, though it holds what was loaded before. ' +
    'Set "keepEdits: true" to keep them through a refetch, or "keepEdits: false" if this is meant.',
  'unreadable-pattern': (pattern: string) =>
    `The schema's pattern ${pattern} is no regular expression of JavaScript, so it is not checked. Rewrite it as one.`,
  'nested-form': () =>
    'This form is inside another <form>, which HTML does not allow. ' +
    'Move it out or teleport it, or make its type a field of the outer form.',
}

type Warnings = typeof WARNINGS

const said = /* @__PURE__ */ new WeakMap<object, Set<string>>()

/**
 * Logs a warning of the catalogue, once for each `owner`. Call it only behind
 * `process.env.NODE_ENV !== 'production'`, so that a production build drops the catalogue.
 */
export function warn<Code extends keyof Warnings>(
  owner: object,
  code: Code,
  place: string,
  ...details: Parameters<Warnings[Code]>
): void {
  const text = `[vue-form-blocks] ${code} at ${place}: ${(WARNINGS[code] as (...all: unknown[]) => string)(...details)}`
  const texts = said.get(owner) ?? new Set()
  if (!texts.has(text)) console.warn(text)
  said.set(owner, texts.add(text))
}
