import { flushPromises, mount } from '@vue/test-utils'
import { describe, expect, test, vi } from 'vitest'
import { h } from 'vue'
import {
  CheckboxType,
  ChoiceType,
  CollectionType,
  DateType,
  defineType,
  field,
  FormRoot,
  HiddenType,
  MoneyType,
  PasswordType,
  TextareaType,
  TextType,
  useForm,
} from 'vue-form-blocks'
import { byId, type } from '../support/draw.js'
import { drawFields, fire } from './draw-fields.js'

describe('a value that comes with a change event alone', () => {
  test.each([
    ['a password', PasswordType, 'filled', 'filled'],
    ['a textarea', TextareaType, 'a\nb', 'a\nb'],
    ['a hidden field', HiddenType, 'token', 'token'],
    ['money', MoneyType, '12.50', 12.5],
    ['a date', DateType, '2026-02-28', '2026-02-28'],
  ])('is taken by %s', async (_, it, value, data) => {
    const { form } = drawFields({ it })
    await fire('f_it', 'change', { value })
    expect((await form.submit()).data).toEqual({ it: data })
  })

  test('replaces what was typed, also when the event does not bubble', async () => {
    const { form } = drawFields({ it: PasswordType })
    await fire('f_it', 'input', { value: 'fi' })
    await fire('f_it', new Event('change'), { value: 'filled' })
    expect(form.data.it).toBe('filled')
  })

  test('is taken by a new entry, and by a control with an id of its own', async () => {
    const { form } = drawFields({ tags: CollectionType, own: field(TextType, { attr: { id: 'own' } }) })
    form.data.tags.push('')
    await flushPromises()
    for (const id of ['f_tags_0', 'own']) await fire(id, 'change', { value: id })
    expect((await form.submit()).data).toEqual({ tags: ['f_tags_0'], own: 'own' })
  })

  test('is taken with no form tag', async () => {
    const { form } = drawFields({ it: TextType }, {}, { template: '<FormRow :view="form.children.it" />' })
    await fire('f_it', 'change', { value: 'filled' })
    expect(form.data.it).toBe('filled')
  })

  test('is taken in a shadow root, which the event does not leave', () => {
    const form = useForm(defineType({ fields: { it: TextType } }))
    const shadow = document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' })
    mount(() => h(FormRoot, { form }), { attachTo: shadow.appendChild(document.createElement('div')) })
    Object.assign(shadow.querySelector('input'), { value: 'filled' }).dispatchEvent(new Event('change'))
    expect(form.data.it).toBe('filled')
  })

  test('is no second edit after typing, no edit if it is the same, and nothing to other inputs', async () => {
    const onInput = vi.fn()
    const template = '<FormRoot :form @input="onInput"><input id="other" /></FormRoot>'
    const { form } = drawFields({ a: TextType, b: TextType }, { data: { b: 5 } }, { template, state: { onInput } })
    await type('f_a', 'typed')
    await fire('f_b', 'change')
    await fire('other', 'change', { value: 'filled' })
    expect([onInput.mock.calls.length, form.data.b]).toEqual([1, 5])
  })
})

describe('when the page is shown', () => {
  const choice = (options) => field(ChoiceType, { choices: ['a', 'b'], ...options })
  const fields = { box: CheckboxType, radios: choice({ expanded: true }), select: choice(), note: TextareaType }

  /** Chromium fills the controls in between these two events, and sends none of its own. */
  async function load(fillIn) {
    dispatchEvent(new Event('load'))
    fillIn?.()
    dispatchEvent(new PageTransitionEvent('pageshow'))
    await flushPromises()
  }

  test('what the browser has filled in again is taken', async () => {
    const { form } = drawFields(fields, { data: { radios: 'a' } })
    await load(() => {
      byId('f_box').checked = byId('f_radios_1').checked = true
      byId('f_select').value = byId('f_note').value = 'b'
    })
    expect((await form.submit()).data).toEqual({ box: true, radios: 'b', select: 'b', note: 'b' })
  })

  test('a form that it left alone is not edited', async () => {
    const onChange = vi.fn()
    const template = '<FormRoot :form @change="onChange" />'
    const { form } = drawFields(fields, { data: { select: 'gone' } }, { template, state: { onChange } })
    await load()
    expect([onChange.mock.calls, form.dirty]).toEqual([[], false])
  })
})
