import { createRequire } from 'node:module'
import { expect, test } from '@playwright/test'

const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js')
const THEMES = ['div', 'table', 'bootstrap5', 'bootstrap5-horizontal', 'tailwind']

async function open(page, settings) {
  await page.goto(`/?${new URLSearchParams(settings)}`)
  await expect(page.locator('form')).toBeVisible()
  await page.addScriptTag({ path: AXE })
}

const violations = (page) =>
  page.evaluate(async () => {
    for (const each of document.getAnimations()) if (each instanceof CSSTransition) each.finish()
    const { violations } = await window.axe.run('form')
    return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`))
  })

async function tabTo(page, locator) {
  for (let left = 30; left && !(await locator.evaluate((element) => element.matches(':focus'))); left--) {
    await page.keyboard.press('Tab')
  }
  await expect(locator).toBeFocused()
}

for (const [index, theme] of THEMES.entries()) {
  test(`${theme}: the checkout is done by keyboard alone, with nothing for axe`, async ({ page }) => {
    await open(page, { page: 'checkout', theme, dark: index % 2 })
    const { keyboard } = page
    const box = (name) => page.getByRole('textbox', { name })
    const button = (name) => page.getByRole('button', { name, exact: true })
    const expectStep = async (name, count) => {
      await expect(page.getByRole('heading', { name, level: 2 })).toBeFocused()
      await expect(page.locator(':focus')).toHaveAccessibleDescription(count)
    }

    await tabTo(page, box('Name'))
    await keyboard.type('Ada\n')
    await expect(box('Email')).toBeFocused()
    await keyboard.type('ada@example.org\n')
    await expectStep('Delivery', 'Step 2 of 3')

    await tabTo(page, box('Street'))
    await keyboard.type('Canal 1\n')
    await expect(box('City')).toBeFocused()
    expect(await violations(page)).toEqual([])
    await tabTo(page, button('Back'))
    await keyboard.press('Enter')
    await expectStep('Contact', 'Step 1 of 3')

    await tabTo(page, page.getByRole('checkbox', { name: 'pick it up' }))
    await keyboard.press('Space')
    await tabTo(page, button('Next'))
    await keyboard.press('Space')
    await expectStep('Review', 'Step 2 of 2')
    await expect(page.getByRole('definition')).toHaveText(['Ada', 'ada@example.org', 'Yes'])
    expect(await violations(page)).toEqual([])

    await tabTo(page, button('Place order'))
    await keyboard.press('Enter')
    await expect(box('Email')).toBeFocused()
    await expect(box('Email')).toHaveAccessibleDescription(/We cannot send mail to this address/)
    await keyboard.press('ControlOrMeta+a')
    await keyboard.type('ada@example.com\n')
    await expectStep('Review', 'Step 2 of 2')
    await tabTo(page, button('Place order'))
    await keyboard.press('Enter')
    const sent = JSON.parse(await page.locator('[data-submitted]').textContent())
    expect(sent).toEqual({ name: 'Ada', email: 'ada@example.com', pickUp: true })
  })
}

test('going back keeps half a date, which only its control holds', async ({ page }) => {
  await open(page, { page: 'checkout' })
  await page.getByLabel('Name').fill('Ada')
  await page.getByLabel('Email').fill('ada@example.com')
  await page.getByRole('button', { name: 'Next' }).dblclick()
  await expect(page.getByRole('heading', { name: 'Delivery' })).toBeVisible()
  await expect(page.getByRole('alert')).toHaveCount(0)
  const day = page.getByLabel('Preferred day')
  await day.pressSequentially('12')
  await page.getByRole('button', { name: 'Back' }).click()
  await page.getByRole('button', { name: 'Next' }).click()
  await expect(day).toBeVisible()
  expect(await day.evaluate(({ validity }) => validity.badInput)).toBe(true)
})

test('Enter outside a flow submits the form around it, and an error opens its tab', async ({ page }) => {
  await open(page, { page: 'gallery' })
  await page.locator('#gallery_tabs_from_street').fill('Canal 1')
  await page.getByRole('tab', { name: 'To' }).click()
  await page.locator('#gallery_text').press('Enter')
  await page.getByRole('link', { name: /Tabs › From › City/ }).press('Enter')
  await expect(page.locator('#gallery_tabs_from_city')).toBeFocused()
  await expect(page.getByRole('tab', { selected: true })).toHaveAccessibleName('From has errors')
  await expect(page.locator('[aria-current=step]')).toHaveText('From')
})

test('the arrow keys of tabs follow the direction of the text', async ({ page }) => {
  await open(page, { page: 'gallery', locale: 'ar' })
  const tabs = page.getByRole('tab')
  await tabs.first().press('ArrowLeft')
  await expect(tabs.last()).toBeFocused()
  await page.keyboard.press('Tab')
  await expect(page.locator('#gallery_tabs_to_street')).toBeFocused()
})
