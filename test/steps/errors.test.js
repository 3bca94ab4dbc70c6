import { flushPromises } from '@vue/test-utils'
import { describe, expect, test } from 'vitest'
import { defineType, FlowType, TabsType, useFlow } from 'vue-form-blocks'
import { checkoutType, drawCheckout, FILLED, focused, shown } from '../support/checkout.js'
import { all, click, draw, type } from '../support/draw.js'

describe.each([
  ['a flow', FlowType],
  ['tabs', TabsType],
])('on the last step of %s', (_, parent) => {
  async function onLastStep(options, template) {
    const { form } = drawCheckout({ type: { parent }, template, options: { data: FILLED, ...options } })
    await useFlow(form).goTo('payment')
    return form
  }
  const focusOnShow = () => (document.activeElement.closest('[hidden]') ? 'hidden' : focused())

  test('a submit opens the step of the first error, and focuses the field', async () => {
    const form = await onLastStep()
    form.data.address.city = null
    form.data.card = null
    await form.submit()
    expect(focusOnShow()).toBe('checkout_address_city')
    const marked = all('[aria-label="has errors"]').map(({ parentElement }) => parentElement.textContent)
    expect(marked).toEqual(['Address !', 'Payment !'])
  })

  test("so does a server's error, in a submit or after it", async () => {
    const form = await onLastStep({ onSubmit: (_, { form }) => form.setErrors({ 'contact.name': 'Unknown' }) })
    await form.submit()
    expect(focusOnShow()).toBe('checkout_contact_name')
    form.setErrors({ card: 'Declined' })
    await flushPromises()
    expect(focusOnShow()).toBe('checkout_payment_card')
  })

  test("mending one of a server's errors does not jump to the next", async () => {
    const form = await onLastStep()
    form.setErrors({ 'contact.name': 'Unknown', 'address.city': 'Too far' })
    await flushPromises()
    await type('checkout_contact_name', 'Ad')
    expect(focusOnShow()).toBe('checkout_contact_name')
  })

  test('an error of a whole step opens it, and one of the form opens none', async () => {
    const form = await onLastStep()
    form.setErrors({ '': 'Closed' })
    await flushPromises()
    expect(useFlow(form).current.value.key).toBe('payment')
    form.setErrors({ address: 'No such place' })
    await flushPromises()
    expect(shown('[role=alert]').map(({ id }) => id)).toEqual(['checkout_address_errors'])
  })

  test('a link of the summary opens the step', async () => {
    const form = await onLastStep({}, '<FormRoot :form><FormSummary :view="form" /></FormRoot>')
    form.data.contact.name = null
    await form.validate()
    expect(useFlow(form).current.value.key).toBe('payment')
    await click(all('a')[0])
    expect(focusOnShow()).toBe('checkout_contact_name')
  })

  test('validate({ focus: true }) opens it', async () => {
    const form = await onLastStep()
    form.data.contact.name = null
    await form.validate({ focus: true })
    expect(focusOnShow()).toBe('checkout_contact_name')
  })

  test('focus() opens it, unless it is skipped', async () => {
    const form = await onLastStep()
    form.get('contact.name').focus()
    await flushPromises()
    expect(focusOnShow()).toBe('checkout_contact_name')
    form.data.pickUp = true
    await flushPromises()
    form.get('address.city').focus()
    await flushPromises()
    expect(focusOnShow()).toBe('checkout_contact_name')
  })
})

test('an error opens a tab, and the step of a flow in it', async () => {
  const fields = { first: checkoutType(), second: checkoutType() }
  const { form } = draw(defineType({ parent: TabsType, fields }), {
    options: { data: { first: FILLED, second: { ...FILLED, card: null } } },
  })
  await form.submit()
  expect(shown('[aria-invalid]')).toEqual([document.activeElement])
  expect(focused()).toBe('form_second_payment_card')
})
