import { expect, test } from '@playwright/test'
import { listBox, native } from '../e2e/themes/drivers.js'
import { testTheme } from '../e2e/themes/suite.js'
import { open, serveApp, warningsOf } from './server.js'

serveApp('nuxt-ui')

const option = (page, name) => page.getByRole('option', { name, exact: true })

const driver = {
  ...native,
  ...listBox,
  async clear(page, control) {
    await control.press('Enter')
    await page.getByRole('option').first().click()
    await page.getByRole('listbox').waitFor({ state: 'hidden' })
  },
  async openCalendar(page, row) {
    await row.getByRole('button').press('Enter')
    return (day) =>
      page.locator('[data-slot=cellTrigger]:not([data-outside-view])').filter({ hasText: new RegExp(`^${day}$`) })
  },
  ownFaults: {
    // The default green on white, and a placeholder's grey.
    'color-contrast':
      'button.bg-primary > span, [role=tab][data-state=active] span[id], [data-slot=cellTrigger][data-selected], [data-slot=placeholder]',
    // A step's button shows its number, and is named by its title.
    'label-content-name-mismatch': '.fb-nu-steps [data-slot=trigger]',
  },
}

testTheme('Nuxt UI', driver, async (page, { form, dark }) => {
  await page.emulateMedia({ colorScheme: dark ? 'dark' : 'light' })
  await open(page, `/suite/${form}`)
})

test('in a modal, lists and pickers can be used, and opening one shows no error', async ({ page }) => {
  const warnings = warningsOf(page)
  const control = (key) => page.locator(`#trip_${key}`)
  const data = () => page.evaluate(() => window.form.snapshot())
  await open(page, '/modal')
  await page.getByRole('button', { name: 'Öffnen' }).click()
  await expect(page.locator('.fb-nu-row').first(), 'a utility wins').toHaveCSS('padding-bottom', '48px')
  await expect(page.locator('#trip_email ~ [data-slot=leading]'), 'an attr is a prop').toBeVisible()

  await control('size').click()
  await expect(option(page, 'Klein')).toBeVisible()
  expect(await page.evaluate(() => window.form.get('size').touched)).toBe(false)
  await option(page, 'Klein').click()
  await expect(control('size')).toBeFocused()

  await expect(control('country')).toHaveValue('Deutschland')
  await control('country').fill('frankr')
  await option(page, 'Frankreich').click()
  await expect(control('country')).toHaveValue('Frankreich')

  await control('moment').fill('bald')
  await page.getByRole('button', { name: 'Moment' }).click()
  await expect(page.locator('[data-slot=cellTrigger]:focus')).toBeVisible()
  expect(await page.evaluate(() => window.form.allErrors)).toEqual([])
  await page.keyboard.press('Escape')
  await expect(control('moment')).toBeFocused()
  await control('moment').fill('10.3.2026 8:30')
  await page.getByRole('button', { name: 'Moment' }).click()
  await page.locator('[data-slot=cellTrigger][data-value="2026-03-15"]').click()
  await page.getByRole('spinbutton').first().press('ArrowUp')
  await page.keyboard.press('Escape')
  await expect(control('moment')).toBeFocused()

  await page.getByRole('button', { name: 'Color' }).click()
  await page.locator('[data-slot=selector]').click()
  await expect(control('color')).toHaveValue(/^#[\da-f]{6}$/)
  await page.keyboard.press('Escape')
  await expect(control('color')).toBeFocused()
  await control('insured').click()

  expect(await data()).toMatchObject({ size: 's', country: 'FR', moment: '2026-03-15T09:30', insured: true })
  const [posted, expected] = await page.evaluate(() =>
    [new FormData(document.forms[0]), window.form.toFormData()].map((each) =>
      ['size', 'country', 'insured'].map((key) => each.getAll(`trip[${key}]`)),
    ),
  )
  expect(posted, 'a native post holds what the buttons show').toEqual(expected)
  expect(warnings).toEqual([])
})
