import { flushPromises } from '@vue/test-utils'
import { describe, expect, test, vi } from 'vitest'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { defineType, FlowType, formPlugin, TabsType, TextType, useFlow, useForm } from 'vue-form-blocks'
import de from 'vue-form-blocks/locales/de'
import { button, checkoutType, drawCheckout, FILLED, focused, shown, shownTexts } from '../support/checkout.js'
import { all, byId, click, draw, names } from '../support/draw.js'
import { themes } from '../themes/themes.js'

const NAMES = ['checkout[pickUp]', 'checkout[contact][name]', 'checkout[address][city]', 'checkout[payment][card]']
const KINDS = Object.entries({ flow: FlowType, tabs: TabsType })

describe.each(KINDS)('%s', (kind, parent) => {
  test.each(themes)('a server draws the refused step under $name, and the browser takes it over', async (theme) => {
    let form
    const app = () =>
      createSSRApp({
        template: '<FormRoot :form />',
        setup() {
          form = useForm(checkoutType({ parent }), { data: FILLED })
          form.setErrors({ 'address.city': 'Too far' })
          return { form }
        },
      }).use(formPlugin, { themes: [theme] })
    const page = document.body.appendChild(document.createElement('div'))
    page.innerHTML = await renderToString(app())
    expect(names()).toEqual(NAMES)
    expect(shown('[type=text]').map(({ value }) => value)).toEqual(['Bath'])

    const hydrated = app()
    hydrated.mount(page)
    await flushPromises()
    form.data.address.city = 'York'
    await flushPromises()
    expect(shown('[type=text]').map(({ value }) => value)).toEqual(['York'])
    hydrated.unmount()
  })

  test.each([
    '<FormRoot :form />',
    '<FormRoot :form><p>Welcome</p></FormRoot>',
    '<FormRoot :form><FormRow :view="form.children.pickUp" /></FormRoot>',
    '<form><FormWidget :view="form" /></form>',
  ])('each field and the token are drawn once in %s', async (template) => {
    drawCheckout({ type: { parent }, template, options: { csrfToken: 't' } })
    await flushPromises()
    expect(names().sort()).toEqual([...NAMES, 'checkout[_token]'].sort())
    expect(shown('[type=text]')).toHaveLength(1)
    const ids = all('[id]').map(({ id }) => id)
    expect(ids).toEqual([...new Set(ids)])
  })

  test('other fields keep their side of the steps', () => {
    drawCheckout({ type: { parent, fields: { note: TextType } } })
    expect(names()).toEqual([...NAMES, 'checkout[note]'])
  })

  test("a step's row and widget can be overridden", () => {
    const template = `<FormRoot :form>
      <template #_checkout_contact_row="{ view }"><aside><FormRow :view /></aside></template>
      <template #_checkout_contact_widget="{ view }"><FormWidget :view class="wide" /></template>
    </FormRoot>`
    drawCheckout({ type: { parent }, template })
    expect(all('aside > .wide input')).toEqual([byId('checkout_contact_name')])
    expect(all('legend')).toEqual([])
  })

  test("an app's own type of that name keeps its prefix and its look", () => {
    const { form } = draw(defineType({ name: kind, fields: { a: defineType({ fields: { b: TextType } }) } }))
    expect(form.vars.blockPrefixes).toContain(kind)
    expect([shownTexts('legend'), all('button')]).toEqual([['A'], []])
  })

  test('its text has that of each step that is not skipped', () => {
    expect(useForm(checkoutType({ parent }), { data: { ...FILLED, pickUp: true } }).text).toBe('Yes, Ada, 42')
  })
})

test('a native post has the fields of every step, and no button', async () => {
  let posted
  const submit = vi.spyOn(HTMLFormElement.prototype, 'submit').mockImplementation(function () {
    posted = [...new FormData(this)]
  })
  const { form } = drawCheckout({ options: { data: FILLED, action: '/orders' } })
  await useFlow(form).goTo('payment')
  await click(button('Finish'))
  submit.mockRestore()
  expect(posted).toEqual(['Ada', 'Bath', '42'].map((value, index) => [NAMES[index + 1], value]))
})

test('a read-only flow shows all its steps, and no button', () => {
  drawCheckout({ options: { data: FILLED, readonly: true } })
  expect(shownTexts('legend')).toEqual(['Contact', 'Address', 'Payment'])
  expect(all('button, input:not([type=hidden])')).toEqual([])
})

test('read-only tabs can still be opened', async () => {
  drawCheckout({ type: { parent: TabsType }, options: { data: FILLED, readonly: true } })
  await click(button('Address'))
  expect(shown('[role=tabpanel][tabindex="0"]')[0].textContent).toContain('Bath')
})

test('the names, the step and each button are blocks', async () => {
  const template = `<FormRoot :form>
    <template #flow_steps="{ vars }"><nav>{{ vars.steps.indexOf(vars.current) }}</nav></template>
    <template #flow_step="{ vars }"><h4>{{ vars.step.key }}</h4><FormWidget :view="vars.step" /></template>
    <template #flow_back_widget="{ control }"><button v-bind="control">←</button></template>
    <template #flow_next_widget="{ control }"><button v-bind="control">→</button></template>
    <template #flow_finish_widget="{ control }"><button v-bind="control">✓</button></template>
  </FormRoot>`
  drawCheckout({ template, options: { data: FILLED } })
  await click(button('→'))
  await click(button('→'))
  expect(shownTexts('nav, button')).toEqual(['2', '←', '✓'])
  await click(button('←'))
  expect([document.activeElement.tagName, focused()]).toEqual(['H4', 'address'])
})

test("a tab's content is a block", () => {
  const template = '<FormRoot :form><template #tabs_tab="{ vars }">#{{ vars.step.key }}</template></FormRoot>'
  drawCheckout({ type: { parent: TabsType }, template })
  expect(shownTexts('[role=tab]')).toEqual(['#contact', '#address', '#payment'])
})

test('a flow can be laid out by hand', async () => {
  const template = `<FormRoot :form :render-rest="false">
    <FormRow :view="form.vars.current" /><button>On</button>
  </FormRoot>`
  const { form } = drawCheckout({ template, options: { data: { ...FILLED, card: null } } })
  await click(button('On'))
  expect([names(), focused()]).toEqual([['checkout[address][city]'], 'checkout_address_city'])
  await form.submit()
  expect(focused()).toBe('checkout_payment_card')
})

test('it is worded in the language, unless its options say otherwise', async () => {
  const type = { options: { nextLabel: 'Los', headingLevel: 3 } }
  drawCheckout({ type, options: { data: FILLED }, plugin: { locale: 'de', messages: de } })
  await click(button('Los'))
  expect(shownTexts('p, h3, .fb-button-row')).toEqual(['Schritt 2 von 3', 'Address', 'Zurück', 'Los'])
})
