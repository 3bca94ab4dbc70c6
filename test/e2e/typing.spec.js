import { expect, test } from '@playwright/test'

async function open(page, locale, key) {
  await page.goto(`/?page=gallery&locale=${locale}`)
  const input = page.locator(`#gallery_${key}`)
  await input.click()
  await page.keyboard.press('ControlOrMeta+a')
  return { input, data: page.locator(`[data-data="${key}"]`) }
}

/** The text, with a bar where the caret is. */
const withCaret = (input) =>
  input.evaluate(
    ({ value, selectionStart, selectionEnd }) => `${value.slice(0, selectionStart)}|${value.slice(selectionEnd)}`,
  )

test('editing the middle of an amount never moves the caret', async ({ page }) => {
  const { input, data } = await open(page, 'en', 'money')
  await page.keyboard.type('1,234.50')
  await input.blur()
  await input.focus()
  for (const key of ['Home', 'ArrowRight', 'ArrowRight', 'ArrowRight']) await page.keyboard.press(key)

  const steps = [
    ['9', '1,29|34.50'],
    ['x', '1,29x|34.50'],
    ['Backspace', '1,29|34.50'],
    ['Delete', '1,29|4.50'],
    ['ArrowLeft', '1,2|94.50'],
    ['Backspace', '1,|94.50'],
    ['Backspace', '1|94.50'],
    ['0', '10|94.50'],
  ]
  for (const [key, text] of steps) {
    await page.keyboard.press(key)
    expect(await withCaret(input)).toBe(text)
  }
  await expect(data).toHaveText('1094.5')
  await page.keyboard.press('Tab')
  await expect(input).toHaveValue('1,094.50')
})

test('an amount that is pasted with its spaces and its sign is read in French', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write'])
  const { input, data } = await open(page, 'fr', 'money')
  await page.evaluate(() => navigator.clipboard.writeText('1 234,50 €'))
  await page.keyboard.press('ControlOrMeta+v')
  await expect(input).toHaveValue('1 234,50 €')
  await expect(data).toHaveText('1234.5')
  await page.keyboard.press('Tab')
  await expect(input).toHaveValue('1\u202f234,50')
})

test('unreadable text stays, with an example in the locale', async ({ page }) => {
  const { input } = await open(page, 'de', 'money')
  await page.keyboard.type('12 kg')
  await page.keyboard.press('Tab')
  await expect(page.locator('#gallery_money_errors')).toContainText('1.234,50')
  await expect(input).toHaveValue('12 kg')
})

test('a slider follows the arrow keys', async ({ page }) => {
  const { data } = await open(page, 'en', 'range')
  for (const key of ['Home', 'ArrowRight']) await page.keyboard.press(key)
  await expect(data).toHaveText('1')
})
