import { expect, test } from '@playwright/test'

/** A selector for something that only this library draws. */
const LIBRARIES = { vuetify: '.v-field', 'element-plus': '.el-input', primevue: '.p-inputtext' }

const PROPERTIES = ['font', 'color', 'background-color', 'border', 'padding', 'margin', 'display', 'box-sizing']

const stylesOf = (page) =>
  page
    .locator('form *')
    .evaluateAll(
      (all, names) =>
        all.map((element) => names.map((name) => getComputedStyle(element).getPropertyValue(name)).join()),
      PROPERTIES,
    )

test('the playground loads a library when it is chosen, and its styles leave with it', async ({ page }) => {
  const loaded = new Set()
  page.on('request', (request) => loaded.add(request.url().match(/\/libraries\/([\w-]+)/)?.[1]))
  await page.emulateMedia({ reducedMotion: 'reduce' })
  await page.goto('/?theme=bootstrap5')
  await page.locator('#invoice_customer_name').waitFor()
  const before = await stylesOf(page)

  for (const [library, drawn] of Object.entries(LIBRARIES)) {
    expect(loaded).not.toContain(library)
    await page.getByLabel('Theme').selectOption(library)
    await page.locator(`form ${drawn}`).first().waitFor()
    expect(loaded).toContain(library)
  }

  await page.getByLabel('Theme').selectOption('bootstrap5')
  await expect.poll(() => stylesOf(page)).toEqual(before)
})
