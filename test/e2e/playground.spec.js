import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { expect, test } from '@playwright/test'

const PAGES = ['invoice', 'gallery', 'sign-up', 'checkout', 'schema', 'page-builder', 'recipes']
const THEMES = ['div', 'table', 'bootstrap5', 'bootstrap5-horizontal', 'tailwind']
const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js')

let noise

test.beforeEach(({ page, baseURL }) => {
  noise = []
  // The dev server's own client logs at the debug level.
  page.on('console', (message) => message.type() === 'debug' || noise.push(message.text()))
  page.on('pageerror', (error) => noise.push(error.message))
  page.on('request', (request) => new RegExp(`^(data:|${baseURL})`).test(request.url()) || noise.push(request.url()))
})
test.afterEach(() => expect(noise, 'console output, or requests to other hosts').toEqual([]))

async function open(page, query) {
  await page.goto(`/?${query}`)
  await page.locator('form').first().waitFor()
}

const jsonIn = async (page, selector) => JSON.parse(await page.locator(selector).textContent())
const invalidIds = (page) => page.locator('[aria-invalid=true]').evaluateAll((all) => all.map(({ id }) => id))

async function violationsIn(page) {
  await page.addScriptTag({ path: AXE })
  return page.evaluate(async () => {
    for (const each of document.getAnimations()) if (each instanceof CSSTransition) each.finish()
    const { violations } = await window.axe.run({ runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'] })
    return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`))
  })
}

const overflowOf = (page) => page.evaluate(() => document.documentElement.scrollWidth - window.innerWidth)

const customer = {
  name: 'Acme',
  email: 'billing@example.com',
  address: { street: 'Canal 1', postcode: '1011 AB', city: 'Amsterdam', country: 'NL' },
}

test.describe('the invoice', () => {
  for (const theme of THEMES) {
    test(`is filled in, refused, corrected and submitted under the ${theme} theme`, async ({ page }) => {
      await open(page, `theme=${theme}`)
      const typed = { Name: 'Acme', Email: 'billing', Street: 'Canal 1', Postcode: 'AB', City: 'Amsterdam' }
      for (const [label, text] of Object.entries(typed)) await page.getByRole('textbox', { name: label }).fill(text)
      await page.getByLabel('Country').selectOption('Netherlands')
      await page.getByLabel('Due date').fill('2030-01-31')
      await page.locator('#invoice_lines-addTo').click()
      await page.locator('#invoice_lines_2_description').fill('Travel')
      await page.locator('#invoice_lines_2_price').fill('eighty')
      await page.getByRole('button', { name: 'Send invoice' }).click()

      await expect(page.getByLabel('Email')).toBeFocused()
      expect(await invalidIds(page)).toEqual([
        'invoice_customer_email',
        'invoice_customer_address_postcode',
        'invoice_lines_2_price',
      ])
      await expect(page.locator('[data-submitted]')).toHaveCount(0)

      await page.getByLabel('Email').fill(customer.email)
      await page.getByLabel('Postcode').fill('1011 AB')
      await page.locator('#invoice_lines_2-moveUp').click()
      await page.locator('#invoice_lines_1_price').fill('1,080.5')
      await page.locator('#invoice_lines_0-removeEntry').click()
      await expect(page.locator('[data-total]')).toHaveText('€1,319.30')
      await page.getByRole('button', { name: 'Send invoice' }).click()

      expect(await jsonIn(page, '[data-submitted]')).toEqual({
        customer,
        dueDate: '2030-01-31',
        currency: 'EUR',
        lines: [
          { description: 'Travel', quantity: 1, price: 1080.5 },
          { description: 'Hosting, per month', quantity: 12, price: 19.9 },
        ],
        notes: null,
      })
    })
  }

  test('can be completed by keyboard alone', async ({ page }) => {
    await open(page, '')
    const { keyboard } = page
    async function tabTo(id) {
      for (let presses = 0; presses < 30; presses++) {
        await keyboard.press('Tab')
        if ((await page.evaluate(() => document.activeElement.id)) === id) return
      }
      throw new Error(`Tab does not reach ${id}.`)
    }

    await tabTo('invoice_customer_name')
    for (const text of ['Acme', customer.email, 'Canal 1', '1011 AB', 'Amsterdam', 'Netherlands']) {
      await keyboard.type(text)
      await keyboard.press('Tab')
    }
    // The same day whether the browser wants the month or the day first.
    await keyboard.type('02022030')
    await tabTo('invoice_lines_0-removeEntry')
    await keyboard.press('Enter')
    await tabTo('invoice_lines-addTo')
    await keyboard.press('Space')
    await expect(page.locator('#invoice_lines_1_description')).toBeFocused()
    await keyboard.type('Travel')
    await tabTo('invoice_lines_1-moveUp')
    await keyboard.press('Enter')
    await tabTo('invoice_send')
    await keyboard.press('Enter')
    await expect(page.locator('#invoice_lines_0_price')).toBeFocused()
    await keyboard.type('80')
    await keyboard.press('Enter')

    expect(await jsonIn(page, '[data-submitted]')).toMatchObject({
      customer,
      dueDate: '2030-02-02',
      lines: [{ description: 'Travel', price: 80 }, { description: 'Hosting, per month' }],
    })
  })
})

test.describe('the switches', () => {
  test('are kept in the address, and keep what was typed', async ({ page }) => {
    await open(page, '')
    await page.locator('#invoice_customer_name').fill('Acme')
    await page.getByLabel('Theme').selectOption('bootstrap5')
    await page.getByLabel('Language').selectOption('de')
    await page.getByLabel('Dark').check()
    await expect(page).toHaveURL('/?theme=bootstrap5&locale=de&dark=1')
    await expect(page.locator('#invoice_lines_0_price.form-control')).toHaveValue('640,00')
    await expect(page.locator('#invoice_customer_name')).toHaveValue('Acme')
    await expect(page.locator('#invoice_send')).toHaveText('Rechnung senden')

    await page.getByRole('link', { name: 'Sign-up' }).click()
    await expect(page.locator('#sign_up_email.form-control')).toBeVisible()
    await page.goBack()
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Invoice')
    await page.reload()
    await expect(page.locator('html[lang=de][dir=ltr].dark #invoice')).toBeVisible()
    await page.getByLabel('Language').selectOption('ar')
    await expect(page.locator('html')).toHaveAttribute('dir', 'rtl')
  })

  test('bring the inspector, which names the slot that draws a picked field', async ({ page }) => {
    await open(page, '')
    await page.getByRole('switch', { name: 'Inspector' }).check()
    await expect(page).toHaveURL('/?inspect=1')
    const inspector = page.getByRole('region', { name: 'Form inspector' })
    await inspector.getByRole('button', { name: 'Pick a field' }).click()
    await page.locator('#invoice_dueDate').click()
    await expect(inspector.getByRole('heading')).toHaveText('dueDate')
    await expect(inspector).toContainText('_invoice_dueDate_widget')
    expect(await violationsIn(page)).toEqual([])
  })

  test('fall back to their defaults on a wrong address', async ({ page }) => {
    await open(page, 'page=constructor&theme=none&locale=%3F')
    await expect(page.locator('html[lang=en] #invoice')).toBeVisible()
  })

  test("leave one theme's CSS on the page, and the shell as it was", async ({ page }) => {
    await open(page, 'theme=tailwind')
    const measure = () =>
      page.evaluate(() => ({
        sheets: ['--bs-blue', '--spacing'].filter((name) => getComputedStyle(document.body).getPropertyValue(name)),
        shell: [...document.querySelectorAll('.pg-bar *, .pg-head *, .pg-panel')].map(
          ({ offsetWidth, offsetHeight }) => [offsetWidth, offsetHeight],
        ),
      }))
    const { sheets, shell } = await measure()
    expect(sheets).toEqual(['--spacing'])
    await page.getByLabel('Theme').selectOption('bootstrap5')
    await expect.poll(measure).toEqual({ sheets: ['--bs-blue'], shell })
    await page.getByLabel('Theme').selectOption('div')
    await expect.poll(measure).toEqual({ sheets: [], shell })
  })
})

test('a narrow window has its links behind a button', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 800 })
  await open(page, '')
  const menu = page.getByRole('button', { name: 'Menu' })
  const link = page.getByRole('link', { name: 'Checkout' })
  await expect(link).toBeHidden()
  await menu.click()
  expect(await violationsIn(page)).toEqual([])
  await link.press('Escape')
  await expect(link).toBeHidden()
  await expect(menu).toBeFocused()
  await menu.click()
  await link.click()
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Checkout')
  await expect(link).toBeHidden()
})

test.describe('the source', () => {
  const sourceIn = (page) => page.getByRole('region', { name: 'Source' })

  test('stands beside the form, keeps what was typed, and has the files that the page imports', async ({ page }) => {
    await open(page, 'page=sign-up')
    await page.locator('#sign_up_email').fill('post@example.org')
    await page.getByRole('switch', { name: 'Source' }).check()
    const source = sourceIn(page)
    for (const name of ['SignUp.vue', 'pretend-server.ts']) {
      await source.getByRole('button', { name }).click()
      expect(await source.locator('pre').textContent()).toBe(readFileSync(`playground/examples/${name}`, 'utf8'))
    }
    await expect(page.locator('#sign_up_email')).toHaveValue('post@example.org')
    const form = await page.locator('form').boundingBox()
    expect((await source.boundingBox()).x).toBeGreaterThan(form.x + form.width)
    expect(await violationsIn(page)).toEqual([])
    await page.setViewportSize({ width: 360, height: 800 })
    expect(await overflowOf(page)).toBe(0)
  })

  test('is there for each page but the recipes, which show their own', async ({ page }) => {
    await open(page, 'source=1')
    const titles = await page.getByRole('navigation', { name: 'Examples' }).getByRole('link').allTextContents()
    expect(titles).toContain('Product')
    for (const name of titles.filter((title) => title !== 'Recipes')) {
      await page.getByRole('link', { name, exact: true }).click()
      await expect(page.getByRole('heading', { level: 1 })).toHaveText(name)
      await expect(sourceIn(page)).toContainText('<template>')
    }
  })
})

/** The first submit button of these pages brings no error: it leaves an optional step, or saves a valid record. */
const FAILING_SUBMIT = { gallery: 'button[type=submit]:text-is("Submit")', recipes: '#InvalidClass [type=submit]' }

for (const name of PAGES) {
  for (const { width, dark } of [
    { width: 1280, dark: 0 },
    { width: 360, dark: 1 },
  ]) {
    test(`the ${name} page is silent, accessible and fits in ${width} pixels${dark ? ', dark' : ''}`, async ({
      page,
    }) => {
      await page.setViewportSize({ width, height: 800 })
      await open(page, `page=${name}&dark=${dark}`)
      const submit = page.locator(FAILING_SUBMIT[name] ?? '[type=submit]')
      await submit.first().click()
      await page.locator('[aria-invalid=true]').first().waitFor()
      expect(await violationsIn(page)).toEqual([])
      expect(await overflowOf(page)).toBe(0)
    })
  }
}
