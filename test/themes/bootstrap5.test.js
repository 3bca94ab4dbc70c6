import { readFileSync } from 'node:fs'
import { flushPromises } from '@vue/test-utils'
import { expect, test } from 'vitest'
import * as library from 'vue-form-blocks'
import { bootstrap5HorizontalTheme, bootstrap5Theme } from 'vue-form-blocks/themes/bootstrap5'
import { all, byId, draw } from '../support/draw.js'
import { everyType } from './every-type.js'

const { CheckboxType, ChoiceType, defineType, defineTypeExtension, field, FormType, SubmitType, TextType } = library

const choices = { Small: 's', Large: 'l' }
const radios = { choices, expanded: true }

const drawOne = (theme, type, options, extensions) =>
  draw(defineType({ name: 'f', fields: { it: field(type, options) } }), { plugin: { themes: [theme], extensions } })
    .form

// Each selector is the nesting that Bootstrap's documentation shows for that control.
test.each(
  [
    [TextType, { help: 'Help.' }, '.mb-3 > label.form-label + input.form-control + div.form-text'],
    [library.TextareaType, {}, 'textarea.form-control'],
    [library.FileType, {}, 'input[type=file].form-control'],
    [library.ColorType, {}, 'input.form-control.form-control-color'],
    [library.RangeType, {}, 'input.form-range:not(.form-control)'],
    [library.HiddenType, {}, 'input[type=hidden]:not([class])'],
    [library.MoneyType, { currency: 'USD' }, '.input-group > span.input-group-text + input.form-control'],
    [library.PercentType, {}, '.input-group > input.form-control + span.input-group-text'],
    [ChoiceType, { choices }, 'select.form-select:not(.form-control)'],
    [CheckboxType, {}, '.mb-3.form-check > input.form-check-input + label.form-check-label'],
    [CheckboxType, { labelAttr: { class: 'checkbox-switch' } }, '.form-check.form-switch > [role=switch]'],
    [CheckboxType, { labelAttr: { class: 'form-switch' } }, '.form-switch > [role=switch] + :not(.form-switch)'],
    [ChoiceType, radios, 'fieldset .form-check > [type=radio].form-check-input + .form-check-label'],
    [ChoiceType, { ...radios, labelAttr: { class: 'radio-inline' } }, '.form-check-inline + .form-check-inline'],
    [
      ChoiceType,
      { ...radios, rowAttr: { class: 'form-check-inline' } },
      'fieldset:not(.form-check-inline) .form-check-inline',
    ],
    [TextType, { rowAttr: { class: 'form-floating' } }, '.form-floating > .form-control[placeholder] + label'],
    [TextType, { attr: { class: 'form-control-plaintext' } }, '.form-control-plaintext:not(.form-control)'],
    [SubmitType, {}, 'button.btn.btn-primary'],
    [SubmitType, { attr: { class: 'btn-lg' } }, 'button.btn.btn-primary.btn-lg'],
    [SubmitType, { attr: { class: 'btn-danger' } }, 'button.btn.btn-danger:not(.btn-primary)'],
    [library.ResetType, {}, 'button.btn.btn-secondary'],
  ].map((row) => row.toReversed()),
)('draws %s', (selector, options, type) => {
  drawOne(bootstrap5Theme, type, options)
  expect(all(selector)).not.toEqual([])
})

test.each([
  ['.row.mb-3 > label.col-sm-3.col-form-label:not(.form-label) + .col-sm-9 > .form-control', TextType],
  ['.row > .col-sm-9.offset-sm-3 > .form-control', TextType, { label: false }],
  ['.row > .col-sm-9.offset-sm-3 > .form-check > .form-check-input', CheckboxType],
  ['.row:not(.form-switch) .form-check.form-switch', CheckboxType, { rowAttr: { class: 'form-switch' } }],
  ['fieldset.row > legend.col-form-label.col-sm-3.pt-0 + .col-sm-9 .form-check', ChoiceType, radios],
  ['.row:not(.form-floating) .form-floating > input + label', TextType, { rowAttr: { class: 'form-floating' } }],
  ['.offset-sm-3 > .btn-primary', SubmitType],
])('draws %s in the horizontal form', (selector, type, options) => {
  drawOne(bootstrap5HorizontalTheme, type, options)
  expect(all(selector)).not.toEqual([])
})

test('labelColumns sets the width of the labels', () => {
  drawOne(bootstrap5HorizontalTheme, TextType, {}, [
    defineTypeExtension(FormType, { vars: () => ({ labelColumns: 2 }) }),
  ])
  expect(all('.col-sm-2 + .col-sm-10')).toHaveLength(1)
})

test('shows a control as invalid only while it has an error, and as busy while it waits', async () => {
  const form = drawOne(bootstrap5Theme, TextType)
  await form.validate()
  await flushPromises()
  expect(all('.is-invalid + .invalid-feedback')).toHaveLength(1)
  form.data.it = 'filled'
  await form.validate()
  form.get('it').waitFor(new Promise(() => {}))
  await flushPromises()
  expect(byId('f_it').className).toBe('form-control')
  expect(all('label > .spinner-border')).toHaveLength(1)
})

test.each([bootstrap5Theme, bootstrap5HorizontalTheme])('$name uses only classes that Bootstrap has', async (theme) => {
  const css = readFileSync('node_modules/bootstrap/dist/css/bootstrap.css', 'utf8')
  const known = new Set(css.match(/(?<=\.)[a-z][\w-]*/g))
  const template = '<FormSummary :view="form" /><FormRoot :form />'
  // Search and tags are styled in place, under class names of their own.
  const fields = { aAutocomplete: null, chips: null, aTags: null, words: null }
  const { form } = draw(defineType({ parent: everyType({ help: 'Help.' }), fields }), {
    template,
    plugin: { themes: [theme] },
  })
  await form.validate()
  await flushPromises()
  const used = new Set(all('[class]').flatMap((element) => [...element.classList]))
  expect([...used].filter((name) => !known.has(name)).sort()).toEqual([
    'checkbox-inline',
    'checkbox-switch',
    'required',
  ])
})
