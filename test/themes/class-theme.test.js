import { flushPromises } from '@vue/test-utils'
import { expect, test } from 'vitest'
import { ref } from 'vue'
import {
  CheckboxType,
  ChoiceType,
  classTheme,
  CollectionType,
  defineType,
  divTheme,
  EmailType,
  field,
  HiddenType,
  RangeType,
  SubmitType,
  TagsType,
  TextareaType,
  TextType,
} from 'vue-form-blocks'
import { tableTheme } from 'vue-form-blocks/themes/table'
import { tailwindTheme } from 'vue-form-blocks/themes/tailwind'
import { all, byId, draw, type } from '../support/draw.js'

const FIELDS = {
  text: field(TextType, { help: 'Help.', attr: { class: 'own' } }),
  email: EmailType,
  notes: TextareaType,
  one: field(ChoiceType, { choices: ['a'] }),
  many: field(ChoiceType, { choices: ['a'], multiple: true }),
  radios: field(ChoiceType, { choices: ['a'], expanded: true }),
  box: CheckboxType,
  switched: field(CheckboxType, { labelAttr: { class: 'checkbox-switch' } }),
  range: RangeType,
  secret: HiddenType,
  tags: TagsType,
  list: field(CollectionType, { entryType: TextType, allowAdd: true }),
  save: SubmitType,
}

function drawWith(options, fields = FIELDS, more) {
  const themes = [classTheme({ name: 'house', ...options })]
  return draw(defineType({ name: 'f', fields }), { plugin: { themes }, ...more })
}

const classesOf = (keys) => keys.split(' ').map((key) => byId(`f_${key}`).className)
const around = (id) => [byId(id).parentElement, byId(id).labels[0], byId(id)].map(({ className }) => className)

test('gives each element its classes, beside those of the field', () => {
  const names =
    'row label help input ltr-input textarea select list-select radio checkbox toggle range add primary-button'
  drawWith({ classes: Object.fromEntries(names.split(' ').map((name) => [name, name])) })
  expect(around('f_text')).toEqual(['row', 'label required', 'input own'])
  expect(classesOf('text_help email notes one many radios_0 box switched range list-addTo save').join(' ')).toBe(
    'help ltr-input textarea select list-select radio checkbox toggle range add primary-button',
  )
})

test('boxes fall back to the input and buttons to the button, and nothing else gets a class', () => {
  drawWith({ classes: { input: 'box', button: 'press' } })
  expect(classesOf('email notes one many tags')).toEqual(Array(5).fill('box'))
  expect(classesOf('list-addTo save')).toEqual(['press', 'press'])
  expect(classesOf('box radios_0 range secret text_help')).toEqual(Array(5).fill(''))
})

test('the classes of a state come and go with it', async () => {
  const disabled = ref(false)
  const classes = {
    ...{ row: 'row', label: 'label', input: 'input', invalid: 'red', disabled: 'grey' },
    ...{ 'invalid-row': 'red-row', 'required-label': 'star', 'disabled-label': 'faint', 'invalid-select': 'red-list' },
  }
  const { text, one, box, tags } = { ...FIELDS, text: field(TextType, { disabled }) }
  const { form } = drawWith({ classes }, { text, one, box, tags })
  const input = byId('f_text')
  expect(around('f_text')).toEqual(['row', 'label required star', 'input'])
  await form.validate()
  await flushPromises()
  expect(around('f_text')).toEqual(['row red-row', 'label required star', 'input red'])
  expect(classesOf('one box tags')).toEqual(['input red-list', 'red', 'input red'])
  await type('f_text', 'Tea')
  expect(around('f_text')).toEqual(['row', 'label required star', 'input'])
  disabled.value = true
  await flushPromises()
  expect(around('f_text')).toEqual(['row', 'label faint', 'input grey'])
  expect(byId('f_text')).toBe(input)
})

test('takes what it leaves out from the theme that it extends', () => {
  const { wrapper } = drawWith({ extends: tailwindTheme, classes: { input: 'box', help: '' } })
  expect(classesOf('notes one text_help')).toEqual(['box', 'box', ''])
  expect(classesOf('box')).toEqual([tailwindTheme.look('checkbox')])
  expect(around('f_text')[0]).toBe('mb-5 min-w-0')
  wrapper.unmount()
  drawWith({ extends: divTheme, classes: { input: 'box' } })
  expect(around('f_text')).toEqual(['fb-row', 'fb-label required', 'box own'])
})

test('a slot for one field still wins', () => {
  const template =
    '<FormRoot :form><template #_f_email_widget="{ control }"><input v-bind="control" /></template></FormRoot>'
  drawWith({ classes: { input: 'box' } }, FIELDS, { template })
  expect(classesOf('email notes')).toEqual(['', 'box'])
})

test('a field costs one component, also in columns', () => {
  const count = ({ component, children }) =>
    component
      ? 1 + count(component.subTree)
      : (Array.isArray(children) ? children : []).reduce((sum, each) => sum + count(each), 0)
  const { email, notes, one, box } = FIELDS
  const components = (fields) => {
    const classes = { input: 'box', 'invalid-row': 'red', 'required-label': 'star' }
    return count(drawWith({ classes }, fields, { options: { columns: 2 } }).wrapper.vm.$.subTree)
  }
  expect(components({ text: TextType, email, notes, one, box }) - components({ text: TextType })).toBe(4)
  expect(all('.star')).toHaveLength(6)
})

test.each([
  [{}, /"classes" must be an object/],
  [{ classes: { input: ['a'] } }, /"classes.input" must be a string/],
  [{ classes: {}, extends: tableTheme }, /"extends" must be divTheme, or a theme that classTheme\(\) made/],
])('refuses what it cannot use: %#', (options, message) => {
  expect(() => classTheme({ name: 'house', ...options })).toThrow(message)
})
