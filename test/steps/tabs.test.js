import { flushPromises } from '@vue/test-utils'
import { expect, test } from 'vitest'
import { FormType, SubmitType, TabsType, useFlow } from 'vue-form-blocks'
import { button, drawCheckout, focused, shown } from '../support/checkout.js'
import { all, byId, click } from '../support/draw.js'

const drawTabs = (fields, settings) => drawCheckout({ type: { parent: TabsType, fields }, ...settings })

async function press(key, init) {
  document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, ...init }))
  await flushPromises()
  return document.activeElement.textContent
}

test('each tab and its panel name each other, and one tab is in the tab order', async () => {
  drawTabs({ notes: FormType })
  await click(button('Address'))
  const tabs = all('[role=tablist] > [role=tab]')
  expect(tabs.map(({ ariaSelected }) => ariaSelected)).toEqual(['false', 'true', 'false', 'false'])
  expect(tabs.map(({ tabIndex }) => tabIndex)).toEqual([-1, 0, -1, -1])
  const panels = tabs.map((tab) => byId(tab.getAttribute('aria-controls')))
  expect(panels.map((panel) => byId(panel.getAttribute('aria-labelledby')))).toEqual(tabs)
  expect(shown('[role=tabpanel]')).toEqual([panels[1]])
  expect(panels.map((panel) => panel.getAttribute('tabindex'))).toEqual([null, null, null, '0'])
})

test('the arrows, Home and End move freely, wrap around, and pass over a skipped tab', async () => {
  const { form } = drawTabs({}, { options: { data: { pickUp: true } } })
  button('Contact').focus()
  const seen = []
  for (const key of ['ArrowRight', 'ArrowRight', 'ArrowLeft', 'Home', 'End']) seen.push(await press(key))
  expect(seen).toEqual(['Payment', 'Contact', 'Payment', 'Contact', 'Payment'])
  expect(await press('ArrowLeft', { altKey: true })).toBe('Payment')
  expect([useFlow(form).current.value.key, form.allErrors]).toEqual(['payment', []])
})

test('useFlow moves without a check', async () => {
  const { next, goTo, back } = useFlow(drawTabs().form)
  expect([await next(), await goTo('payment'), await next()]).toEqual([true, true, false])
  back()
  await flushPromises()
  expect(focused()).toBe('checkout_address-tab')
})

test('any tab submits all, and a reset leaves it open', async () => {
  const { form } = drawTabs({ save: SubmitType })
  await click(button('Save'))
  expect(form.allErrors).toHaveLength(3)
  await useFlow(form).goTo('payment')
  form.reset()
  expect(useFlow(form).current.value.key).toBe('payment')
})
