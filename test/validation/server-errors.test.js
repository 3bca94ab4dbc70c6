import { flushPromises } from '@vue/test-utils'
import { describe, expect, test } from 'vitest'
import { defineType, TextType, useForm } from 'vue-form-blocks'
import { byId, draw, errorsOf, leave, type } from '../support/draw.js'
import { describedType } from '../symfony/described-type.js'
import recorded from './server-errors.json'

const Order = describedType(recorded.type)
const { data } = recorded
const REFUSED = [['', 'The server refused the form. Try again.']]

function errorsFrom(body, type = Order) {
  const form = useForm(type, { data })
  form.setErrors(body)
  expect(form.valid).toBe(!form.allErrors.length)
  return errorsOf(form)
}

describe('bodies', () => {
  test.each(recorded.cases)('$from', ({ body, expected }) => expect(errorsFrom(body)).toEqual(expected))

  test.each([
    ['nested records', { items: [null, { name: ['No'] }] }],
    [
      "Symfony's paths for array data",
      { violations: [{ propertyPath: '[items][1][name]', title: 'No', template: '{{ x }}' }] },
    ],
    [
      "Symfony's paths through a form",
      { violations: [{ propertyPath: 'children[items].children[1].children[name].data', title: 'No' }] },
    ],
    ["Symfony's paths through a form's data", { violations: [{ propertyPath: 'data.items[1].name', title: 'No' }] }],
    [
      'a normalised form with gaps',
      {
        code: 422,
        errors: [],
        children: {
          items: { errors: [], children: { 1: { children: { name: { errors: [{ message: 'No', cause: {} }] } } } } },
        },
      },
    ],
    [
      'FOSRestBundle',
      {
        code: 400,
        message: 'Validation Failed',
        errors: { children: { email: [], items: { children: [[], { children: { name: { errors: ['No'] } } }] } } },
      },
    ],
    [
      'API Platform with Hydra',
      {
        '@type': 'ConstraintViolationList',
        'hydra:description': 'items[1].name: No',
        violations: [{ propertyPath: 'items[1].name', message: 'No' }],
      },
    ],
    ["API Platform's JSON:API", { errors: [{ detail: 'No', source: { pointer: 'data/attributes/items[1].name' } }] }],
    [
      'JSON:API with a list of details',
      { errors: [{ detail: ['No'], source: { pointer: '/data/attributes/items/1/name' } }] },
    ],
    ['JSON:API relationships', { errors: [{ title: 'No', source: { pointer: '/data/relationships/items/1/name' } }] }],
    ['our own errors', [{ path: 'items.1.name', message: 'No', source: 'constraint' }]],
  ])('%s', (_, body) => expect(errorsFrom(body)).toEqual([['items.1.name', 'No']]))

  test.each([
    [{ message: 'No' }],
    [{ message: 'No', errors: [] }],
    [{ message: 'No', exception: 'RuntimeException', line: 12, trace: [] }],
    [{ type: 'about:blank', title: 'An error occurred', status: 500, detail: 'No' }],
    [{ type: 'about:blank', title: 'An error occurred', detail: 'No' }],
    [{ '@type': 'hydra:Error', 'hydra:title': 'An error occurred', 'hydra:description': 'No' }],
    [{ title: 'No', violations: [] }],
    [{ errors: [{ detail: 'No', source: { parameter: 'sort' } }] }],
    [{ errors: [{ detail: 'No', source: { pointer: '/data' } }] }],
    [{ errors: ['No'] }],
    ['No'],
  ])('%j is about the whole form, even one with a title field', (body) => {
    expect(errorsFrom(body, defineType({ fields: { title: TextType } }))).toEqual([['', 'No']])
  })

  test.each([
    [null],
    [undefined],
    [''],
    [500],
    ['<html>Bad Gateway'],
    [new Error('x')],
    [{ ok: false }],
    [{ errors: [{}] }],
    [{ data: null }],
  ])('%j is not met with silence', (body) => expect(errorsFrom(body)).toEqual(REFUSED))

  test.each([[{}], [{ email: [] }], [{ email: null }], [{ errors: {} }]])('%j says that all is well', (body) => {
    expect(errorsFrom(body)).toEqual([])
  })

  test.each([
    '{ "__proto__": { "polluted": "No" } }',
    '{ "__proto__.polluted": "No" }',
    '{ "errors": { "constructor.prototype.polluted": ["No"] } }',
    '{ "items[__proto__][polluted]": "No" }',
    '{ "items.length": "No" }',
    '{ "errors": [{ "detail": "No", "source": { "pointer": "/data/attributes/__proto__/polluted" } }] }',
    '{ "code": null, "errors": [], "children": { "__proto__": { "errors": [{ "message": "No" }] } } }',
  ])('%s reaches no prototype', (json) => {
    expect(errorsFrom(JSON.parse(json))).toEqual([['', 'No']])
    expect([{}.polluted, [].polluted]).toEqual([undefined, undefined])
  })

  test('such keys in the data pass through validation and change no prototype', async () => {
    const json = '{"a":"x","__proto__":{"polluted":1},"constructor":{"prototype":{"polluted":1}}}'
    const form = useForm(defineType({ fields: { a: TextType } }), { data: JSON.parse(json), constraints: () => true })
    const result = await form.submit()
    expect([JSON.stringify(result.data), result.data.polluted, {}.polluted]).toEqual([json, undefined, undefined])
  })
})

describe('on the page', () => {
  const drawn = (options) => draw(Order, { options: { data, ...options } }).form

  test('markup and placeholders stay text', async () => {
    const message = '<img src=x onerror=alert(1)> {label} {{ value }}'
    drawn().setErrors({ email: message })
    await flushPromises()
    expect([byId('order_email_errors').textContent, document.querySelector('img')]).toEqual([message, null])
  })

  test('an edit clears that error alone, and tabbing through clears none', async () => {
    const form = drawn()
    form.setErrors({ '': 'Closed', email: 'Taken', 'items.0.name': 'Sold out' })
    await leave('order_email')
    await type('order_items_0_name', 'c')
    await leave('order_items_0_name')
    expect(errorsOf(form)).toEqual([
      ['', 'Closed'],
      ['email', 'Taken'],
    ])
    expect((await form.submit()).valid).toBe(true)
  })

  test('a view takes paths of its own, and a new answer replaces the last', () => {
    const form = drawn()
    form.setErrors({ 'items.0.name': 'Old' })
    form.get('email').setErrors('Taken')
    form.get('items').setErrors({ '1.name': 'New' })
    expect(errorsOf(form)).toEqual([
      ['email', 'Taken'],
      ['items.1.name', 'New'],
    ])
  })

  test("a handler's errors fail the submit and take the focus", async () => {
    const result = await drawn({ onSubmit: (_, { form }) => form.setErrors({ 'items.1.name': 'No' }) }).submit()
    expect(result).toEqual({ valid: false, errors: [{ path: 'items.1.name', message: 'No', source: 'server' }] })
    expect(document.activeElement.id).toBe('order_items_1_name')
  })

  test('an answer is about the entries as they were sent', async () => {
    const form = drawn({
      onSubmit(_, { form }) {
        form.get('items').remove(0)
        form.setErrors({ 'items.0.name': 'About a', 'items.1.name': 'About b' })
      },
    })
    await form.submit()
    expect(errorsOf(form)).toEqual([
      ['', 'About a'],
      ['items.0.name', 'About b'],
    ])
  })
})
