import { fileURLToPath } from 'node:url'
import { expect, test } from '@playwright/test'

test('forms from schemas work under a Content Security Policy with no unsafe-eval', async ({ page }) => {
  const module = `/@fs${fileURLToPath(new URL('pages/strict-policy.js', import.meta.url))}`
  await page.route('/strict', (route) =>
    route.fulfill({
      contentType: 'text/html',
      headers: { 'Content-Security-Policy': "script-src 'self'" },
      body: `<!doctype html><body><button id="eval">Eval</button><script type="module" src="${module}"></script>`,
    }),
  )
  await page.goto('/strict')
  for (const [name, error, submitted] of [
    ['json', 'Enter a value that matches the pattern ^\\d+$', '{"code":"42"}'],
    ['zod', 'Digits only.', '{"code":42}'],
  ]) {
    await page.locator(`#${name}_code`).fill('x')
    await page.keyboard.press('Enter')
    await expect(page.locator(`#${name}_code_errors`)).toHaveText(error)
    await page.locator(`#${name}_code`).fill('42')
    await page.keyboard.press('Enter')
    await expect(page).toHaveTitle(submitted)
  }
  await expect(page.locator('body')).not.toHaveAttribute('data-refused')
  await page.locator('#eval').click()
  await expect(page.locator('body')).toHaveAttribute('data-refused', 'eval')
})

test.describe('the playground', () => {
  test.use({ timezoneId: 'Europe/Amsterdam' })
  test.beforeEach(({ page }) => page.goto('/?page=schema'))

  async function submitted(page, form = '#body') {
    await page.locator(`${form} [type=submit]`).click()
    return JSON.parse(await page.locator(`${form} ~ * [data-submitted]`).textContent())
  }

  test('draws a JSON Schema, and shows what it submits', async ({ page }) => {
    await page.locator('#body_name').fill('Meetup')
    await page.getByLabel('Starts').fill('2026-07-01T19:30')
    await page.getByLabel('Kind').selectOption('Online')
    await page.getByLabel('Link').fill('example.org/live')
    await page.getByLabel('Tickets').selectOption('paid')
    await page.getByLabel('Price').fill('7.5')
    await page.getByRole('button', { name: 'Add Organiser' }).press('Enter')
    await expect(page.getByLabel('Email')).toBeFocused()
    await page.keyboard.type('ada@example.org')
    expect(await submitted(page)).toEqual({
      name: 'Meetup',
      starts: '2026-07-01T17:30:00Z',
      venue: { kind: 'online', link: 'https://example.org/live' },
      tickets: 'paid',
      organiser: { email: 'ada@example.org' },
      price: 7.5,
    })
  })

  test('offers the operations of an OpenAPI document', async ({ page }) => {
    const book = '123e4567-e89b-42d3-a456-426614174000'
    await page.getByRole('button', { name: 'An OpenAPI document' }).click()
    await page.getByLabel('Operation').selectOption('POST /loans')
    await page.locator('#body_book').fill(book)
    expect(await submitted(page)).toEqual({ book, until: null })
  })

  test('says what is wrong with what was pasted', async ({ page }) => {
    await page.locator('#pg-source').fill('{')
    await expect(page.locator('#pg-source-problem')).toContainText('This is not JSON.')
    await page.locator('#pg-source').fill('{ "properties": { "a": { "$ref": "#/gone" } } }')
    await expect(page.getByRole('alert').first()).toContainText('no-such-reference at "a"')
  })

  test("gives zod's output", async ({ page }) => {
    const typed = { title: 'Forms', summary: 'Short.', day: '2026-07-01', topics: 'vue, zod' }
    for (const [key, text] of Object.entries(typed)) await page.locator(`#talk_${key}`).fill(text)
    await expect(page.locator('.pg-counter')).toHaveText('6 / 280')
    expect(await submitted(page, '#talk')).toMatchObject({ minutes: 30, topics: ['vue', 'zod'] })
  })
})
