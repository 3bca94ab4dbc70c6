import { flushPromises } from '@vue/test-utils'
import { expect, test } from 'vitest'
import { DateType, field, IntegerType, MoneyType, NumberType, TimeType } from 'vue-form-blocks'
import { byId, errorsOf, type } from '../support/draw.js'
import { drawFields, fire } from './draw-fields.js'

/** Makes an input report its text as a browser does when that is no whole value. */
function hideText(id) {
  const validity = {
    get badInput() {
      return byId(id).value === ''
    },
  }
  Object.defineProperty(byId(id), 'validity', { value: validity })
  return fire(id, 'input', { value: '' })
}

test.each([
  [DateType, '2026-02-28', '2026-03-01'],
  [TimeType, '09:30', '10:00'],
])('a half-filled input keeps its value attribute until it is whole again', async (it, saved, typed) => {
  const { form } = drawFields({ it }, { data: { it: saved } })
  await hideText('f_it')
  expect((await form.submit()).valid).toBe(false)
  expect([byId('f_it').value, byId('f_it').getAttribute('value')]).toEqual(['', saved])
  expect(byId('f_it').getAttribute('aria-invalid')).toBe('true')
  await type('f_it', typed)
  expect([form.data.it, byId('f_it').getAttribute('value')]).toEqual([typed, typed])
})

test('a reset gives a half-filled date its saved value', async () => {
  const { form } = drawFields({ it: DateType }, { data: { it: '2026-02-28' } })
  await hideText('f_it')
  form.reset()
  await flushPromises()
  expect([byId('f_it').value, form.valid]).toEqual(['2026-02-28', true])
})

test.each([NumberType, IntegerType, MoneyType])(
  'letters in a native number input get the message that they get in a text input',
  async (numberType) => {
    const { form } = drawFields({ native: field(numberType, { html5: true }), text: numberType })
    await hideText('f_native')
    await type('f_text', 'abc')
    await form.validate()
    const [[, native], [, text]] = errorsOf(form)
    const withoutExample = (message) => message.replace(/[\d.,]+/g, '')
    expect(withoutExample(native)).toBe(withoutExample(text))
  },
)
