import { expect, test } from 'vitest'
import { houseTheme } from '../../playground/examples/house-theme'
import { translateInvoice } from '../../playground/examples/invoice-labels'
import InvoiceForm from '../../playground/examples/InvoiceForm.vue'
import { locales } from '../../playground/shell/languages'
import { looks } from '../../playground/shell/looks'
import { all, byId, click, type } from '../support/draw.js'
import { invalidIds, jsonIn, mountExample, textOf } from './mount-example.js'

const customer = {
  name: 'Acme',
  email: 'billing@example.com',
  address_street: 'Canal 1',
  address_postcode: '1011',
  address_city: 'Amsterdam',
  address_country: 'NL',
}

test.each(Object.keys(looks))('under the %s theme, it is refused until it is filled in', async (name) => {
  await mountExample(InvoiceForm, { themes: [...looks[name].themes, houseTheme] })
  expect(all(':is(table, tbody, tr) > :not(caption, tbody, tr, td, th), :not(tbody) > tr')).toEqual([])
  await click('invoice_send')
  expect(invalidIds()).toEqual([...Object.keys(customer).map((key) => `invoice_customer_${key}`), 'invoice_dueDate'])

  for (const [key, text] of Object.entries(customer)) await type(`invoice_customer_${key}`, text)
  await type('invoice_dueDate', '2030-01-31')
  await click('invoice_send')
  expect(jsonIn('[data-submitted]')).toMatchObject({ customer: { address: { country: 'NL' } }, dueDate: '2030-01-31' })
})

test('the total and the data follow the lines, the currency and the locale', async () => {
  await mountExample(InvoiceForm, { locale: 'de' })
  expect(textOf('[data-total]')).toMatch(/^1\.518,80\s€$/)
  await click('invoice_lines-addTo')
  await type('invoice_lines_2_price', '0,5')
  await click('invoice_lines_2-moveUp')
  await click('invoice_lines_0-removeEntry')
  await type('invoice_currency', 'GBP')
  expect(textOf('[data-total]')).toMatch(/^239,30\s£$/)
  expect(jsonIn('[data-live]').lines.map(({ price }) => price)).toEqual([0.5, 19.9])
})

test("the plugin's theme counts the notes, and the due date's slot sets it", async () => {
  await mountExample(InvoiceForm, { themes: [houseTheme] })
  await type('invoice_notes', 'Thanks')
  expect(textOf('.pg-counter')).toBe('6 / 200')
  const dates = []
  for (const chip of all('.pg-chip')) {
    await click(chip)
    dates.push(Date.parse(byId('invoice_dueDate').value))
  }
  expect((dates[1] - dates[0]) / 86_400_000).toBe(16)
})

test.each(locales.filter((locale) => !locale.startsWith('en')))(
  'its own texts are translated in %s',
  async (locale) => {
    await mountExample(InvoiceForm, { locale, translate: (text) => translateInvoice(text, locale) })
    expect(textOf('#invoice_send')).not.toContain('Send invoice')
    // The last two of the list, so that a text that is missing before them shows.
    await type('invoice_customer_address_postcode', 'x')
    await click('invoice_send')
    expect(textOf('#invoice_customer_email_help')).toMatch(/^(?!The invoice).+[.。]$/)
    expect(textOf('#invoice_customer_address_postcode_errors')).toMatch(/^(?!A postcode).+[.。]$/)
  },
)
