import { mount } from '@vue/test-utils'
import { Field, useSubmitForm } from 'vee-validate'
import { expect, test, vi } from 'vitest'
import { defineType, field, IntegerType, MoneyType, NumberType, PercentType, useForm } from 'vue-form-blocks'
import { useVeeValidateBridge } from 'vue-form-blocks/vee-validate'
import { byId, type } from '../support/draw.js'

function bridged(n, options, template, components) {
  const form = useForm(defineType({ fields: { n } }), options)
  mount(
    { components: { Field, ...components }, template, setup: () => void useVeeValidateBridge(form) },
    { attachTo: document.body },
  )
  return form
}

test.each([
  ['a percentage', PercentType, 'en', 0.25, '25', '26', 0.26],
  ['cents', field(MoneyType, { divisor: 100 }), 'en', 1999, '19.99', '19.98', 1998],
  ['a decimal comma', NumberType, 'de', 1.234, '1,234', '1,235', 1.235],
])('an input shows and reads %s as the control would', async (_, Type, locale, n, shown, typed, data) => {
  const form = bridged(Type, { data: { n }, locale }, '<Field name="n" id="n" />')
  expect(byId('n').value).toBe(shown)
  await type('n', typed)
  expect((await form.submit()).data).toEqual({ n: data })
})

test('a fraction from a number input is refused by an integer field', async () => {
  const form = bridged(IntegerType, {}, '<Field name="n" id="n" type="number" />')
  await type('n', '1.5')
  expect((await form.submit()).errors).toMatchObject([{ path: 'n', source: 'invalid' }])
})

test("vee-validate's own submit also clears a server's errors", async () => {
  const handler = vi.fn()
  let submit
  const Button = { setup: () => void (submit = useSubmitForm(handler)), template: '<i />' }
  bridged(IntegerType, { data: { n: 1 } }, '<Button />', { Button }).setErrors({ message: 'Try later' })
  await submit()
  expect(handler).toHaveBeenCalledExactlyOnceWith({ n: 1 })
})
