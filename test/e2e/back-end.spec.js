import { expect, test } from '@playwright/test'
import { serveOrderPage } from './back-end/serve.js'

let site
test.beforeAll(async () => (site = await serveOrderPage()))
test.afterAll(() => site?.close())

async function open(page, query = '') {
  await page.goto(site.url + query)
  await page.waitForFunction(() => document.getElementById('app').__vue_app__)
}

const answerOn = async (page) => JSON.parse(await page.locator('pre').textContent())

const RECEIPT = { name: 'receipt.txt', mimeType: 'text/plain', buffer: Buffer.from('Paid') }

async function fillIn(page) {
  await page.fill('#order_customer', 'Zoë & Co')
  await page.fill('#order_total', '1.234,5')
  await page.uncheck('#order_gift')
  await page.setInputFiles('#order_receipt', RECEIPT)
}

const FILLED = { customer: 'Zoë & Co', total: 1234.5, gift: false, receipt: ['receipt.txt', 'Paid'] }

for (const [way, query] of [
  ['a native post', ''],
  ['fetch with toFormData()', '?errors=form'],
]) {
  test(`Symfony accepts ${way}`, async ({ page }) => {
    await open(page, query)
    await fillIn(page)
    await page.getByRole('button', { name: 'Remove Lines 2' }).click()
    await page.getByRole('button', { name: 'Add to Notes' }).last().click()
    await page.fill('#order_lines_1_notes_1', 'For two')
    await page.click('#order_save')
    const lines = [
      { product: 'Rope', notes: ['Long'] },
      { product: 'Tent', notes: ['Green', 'For two'] },
    ]
    expect(await answerOn(page)).toEqual({ method: 'PUT', button: 'save', data: { ...FILLED, lines } })
  })
}

for (const shape of ['form', 'violations']) {
  test(`Symfony's errors land on their fields, from a body of the shape "${shape}"`, async ({ page }) => {
    await open(page, `?errors=${shape}&token=stale`)
    await page.fill('#order_customer', '<b>Bo</b>')
    await page.getByRole('button', { name: 'Remove Lines 1' }).click()
    await page.fill('#order_lines_0_notes_1', 'Stainless steel')
    await page.fill('#order_lines_1_product', 'Anvil')
    await page.click('#order_save')
    await expect(page.locator('#order_customer')).toBeFocused()
    expect(
      await page.getByRole('alert').evaluateAll((all) => all.map(({ id, textContent }) => [id, textContent])),
    ).toEqual([
      ['order_errors', 'Expired'],
      ['order_customer_errors', '"<b>Bo</b>" is blocked'],
      ['order_lines_0_notes_1_errors', 'Too long'],
      ['order_lines_1_product_errors', 'Sold out'],
    ])
  })
}

test('a native post has the file of a field that is off the page, or was drawn anew', async ({ page }) => {
  for (const clickCount of [1, 2]) {
    await open(page)
    await fillIn(page)
    await page.getByText('Toggle the receipt').click({ clickCount })
    await page.click('#order_save')
    expect((await answerOn(page)).data).toMatchObject(FILLED)
  }
})

test('Enter posts what was understood, as the first button', async ({ page }) => {
  await open(page)
  await page.fill('#order_total', '12.5 €')
  await page.keyboard.press('Enter')
  expect(await answerOn(page)).toMatchObject({ button: 'save', data: { total: 12.5, receipt: null } })
})

test('a button outside the tag validates, and posts its name', async ({ page }) => {
  await open(page)
  await expect(page.locator('form #order_send')).toHaveCount(0)
  await page.fill('#order_customer', '')
  await page.click('#order_send')
  await expect(page.locator('#order_customer')).toBeFocused()
  await page.keyboard.type('Cy')
  await page.click('#order_send')
  expect(await answerOn(page)).toMatchObject({ button: 'send', data: { customer: 'Cy' } })
})

test('an error that a blur brings does not move the button from under a click', async ({ page }) => {
  await open(page)
  await page.fill('#order_customer', '')
  const save = page.locator('#order_save')
  await save.hover()
  const before = await save.boundingBox()
  await page.mouse.down()
  await page.evaluate(() => new Promise(requestAnimationFrame))
  expect(await save.boundingBox()).toEqual(before)
  await page.mouse.up()
  // Only a submit moves the focus back.
  await expect(page.locator('#order_customer')).toBeFocused()
  await expect(page.locator('#order_customer_errors')).toBeVisible()
})

test.describe('with scripts off', () => {
  test.use({ javaScriptEnabled: false })

  test('a server-rendered form posts', async ({ page }) => {
    await page.goto(site.url)
    await fillIn(page)
    await page.click('#order_save')
    const lines = [{ product: 'Rope' }, { notes: ['Small', 'Steel'] }, { product: 'Tent' }]
    expect(await answerOn(page)).toMatchObject({ method: 'PUT', button: 'save', data: { ...FILLED, lines } })
  })
})
