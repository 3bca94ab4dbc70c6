// What the contenders that generate no markup draw by hand.
import { h } from 'vue'
import { OPTIONS } from './fields.js'

export const plainRow = ({ name }, value, set, error) =>
  h('div', [
    h('label', { for: name }, name),
    h('input', { id: name, name, value, onInput: (event) => set(event.target.value) }),
    error ? h('span', { class: 'error' }, error) : null,
  ])

export function bootstrapRow({ name, kind, help }, value, set, error) {
  const base = { select: 'form-select', checkbox: 'form-check-input' }[kind] ?? 'form-control'
  const props = { id: name, name, required: true, class: [base, { 'is-invalid': error }] }
  const onInput = (event) => set(event.target.value)
  const options = () => ['', ...OPTIONS].map((each) => h('option', { value: each, selected: each === value }, each))
  const control = {
    select: () => h('select', { ...props, onChange: onInput }, options()),
    textarea: () => h('textarea', { ...props, value, onInput }),
    checkbox: () =>
      h('input', { ...props, type: kind, checked: value, onChange: (event) => set(event.target.checked) }),
  }[kind]
  return h('div', { class: 'mb-3' }, [
    h('label', { for: name, class: 'form-label' }, name),
    control ? control() : h('input', { ...props, type: kind, value, onInput }),
    error ? h('div', { class: 'invalid-feedback error' }, error) : null,
    help ? h('div', { class: 'form-text' }, help) : null,
  ])
}

/** The rows go in one wrapper: Chromium is quadratic in those that are put straight into a form. */
export const tag = (submit, rows) =>
  h('form', { novalidate: true, onSubmit: (event) => (event.preventDefault(), submit(event)) }, [h('div', rows)])
