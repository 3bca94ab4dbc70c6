import { flushPromises } from '@vue/test-utils'
import { describe, expect, test } from 'vitest'
import { ChoiceType, CollectionType, DateType, defineType, field, TextType } from 'vue-form-blocks'
import { all, byId, click, draw, type } from '../support/draw.js'
import { faultsOfMarkup } from './reading.js'
import { themes } from './themes.js'

const Address = defineType({ name: 'address', fields: { street: TextType } })
const Order = defineType({
  name: 'order',
  fields: {
    name: field(TextType, { label: false }),
    size: field(ChoiceType, { choices: ['s', 'l'], expanded: true }),
    day: field(DateType, { widget: 'choice' }),
    billing: Address,
    stops: field(CollectionType, { entryType: Address, defaultData: [{ street: 'High Street' }, {}] }),
    tags: field(CollectionType, { min: 1, allowAdd: true }),
  },
})

const links = () => all('nav a')

describe.each(themes)('$name', (theme) => {
  const drawOrder = (root = '<FormRoot :form />') =>
    draw(Order, { template: `<nav><FormSummary :view="form" /></nav>${root}`, plugin: { themes: [theme] } }).form

  test('lists every error in form order, and each link focuses its field', async () => {
    const form = drawOrder()
    expect(all('nav *')).toEqual([])
    await form.submit()
    await flushPromises()
    const targets = []
    for (const link of links()) {
      await click(link)
      targets.push([link.textContent, document.activeElement.id])
    }
    expect(targets).toEqual([
      ['Name: This field is required.', 'order_name'],
      ['Size: This field is required.', 'order_size_0'],
      ['Day: This field is required.', 'order_day_month'],
      ['Billing › Street: This field is required.', 'order_billing_street'],
      ['Stops 2 › Street: This field is required.', 'order_stops_1_street'],
      ['Tags: Add at least 1 entry.', 'order_tags-addTo'],
    ])
    expect(faultsOfMarkup()).toEqual([])
    expect(all('nav p')[0].textContent).toBe('There are 6 problems')

    await type('order_name', 'Ada')
    expect(all('nav p')[0].textContent).toBe('There are 5 problems')
  })

  test('an error of the whole form leads to where it is shown, and stays text', async () => {
    drawOrder().setErrors({ '': '<b>Refused.</b>' })
    await flushPromises()
    expect(links().map((link) => link.textContent)).toEqual(['<b>Refused.</b>'])
    await click(links()[0])
    expect(document.activeElement).toBe(byId('order_errors'))
  })

  test('a link to a field that is off the page leaves the address alone', async () => {
    drawOrder('').setErrors({ name: 'Taken.' })
    await flushPromises()
    const event = new MouseEvent('click', { cancelable: true })
    links()[0].dispatchEvent(event)
    expect(event.defaultPrevented).toBe(true)
  })
})
