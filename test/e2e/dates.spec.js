import { expect, test } from '@playwright/test'

const INCOMPLETE = 'Complete this value, or clear it.'

const dataOf = (page, key) => page.locator(`[data-data="${key}"]`)
const errorsOf = (page, key) => page.locator(`#gallery_${key}_errors`)
const isHalfFilled = (input) => input.evaluate(({ validity }) => validity.badInput)
const leave = (page) => page.locator('#gallery_text').click()

/** Opens the gallery, and presses keys in the first part of one of its inputs. */
async function typeInto(page, key, keys, locale = 'en') {
  await page.goto(`/?page=gallery&locale=${locale}`)
  const input = page.locator(`#gallery_${key}`)
  await input.focus()
  await page.keyboard.type(keys)
  return input
}

test.use({ locale: 'en-US', timezoneId: 'America/Los_Angeles' })

test('a date typed key by key is that day', async ({ page }) => {
  await typeInto(page, 'birthday', '02281985')
  await expect(dataOf(page, 'birthday')).toHaveText('"1985-02-28"')
})

for (const key of ['birthday', 'time', 'dateTime', 'week']) {
  test(`a half-filled optional ${key} is invalid when it is left, and keeps its keys`, async ({ page }) => {
    const input = await typeInto(page, key, '02')
    await expect(errorsOf(page, key)).toBeHidden()
    await leave(page)
    await expect(errorsOf(page, key)).toHaveText(INCOMPLETE)
    expect(await isHalfFilled(input)).toBe(true)

    await input.focus()
    await page.keyboard.press('Backspace')
    await expect(errorsOf(page, key)).toBeHidden()
  })
}

test('Enter in a half-filled date does not submit it as empty', async ({ page }) => {
  await typeInto(page, 'birthday', '0228')
  await page.keyboard.press('Enter')
  await expect(errorsOf(page, 'birthday')).toHaveText(INCOMPLETE)
  await expect(page.locator('[data-submitted]')).toBeHidden()
})

test('deleting one part of a date leaves the others, and typing it again mends it', async ({ page }) => {
  const input = await typeInto(page, 'birthday', '02281985')
  await page.keyboard.press('Backspace')
  await leave(page)
  await expect(errorsOf(page, 'birthday')).toHaveText(INCOMPLETE)
  await input.focus()
  await page.keyboard.type('03')
  await page.keyboard.press('Tab')
  await page.keyboard.type('1990')
  await expect(dataOf(page, 'birthday')).toHaveText('"1990-03-28"')
  await expect(errorsOf(page, 'birthday')).toBeHidden()
})

test('a day that does not exist is not taken for empty', async ({ page }) => {
  await typeInto(page, 'birthday', '02311985')
  await leave(page)
  await expect(errorsOf(page, 'birthday')).toBeVisible()
})

test('a reset clears a half-filled date and its error', async ({ page }) => {
  const input = await typeInto(page, 'birthday', '0228')
  await leave(page)
  await expect(errorsOf(page, 'birthday')).toBeVisible()
  await page.locator('form#gallery [type=reset]').click()
  await expect(errorsOf(page, 'birthday')).toBeHidden()
  expect(await isHalfFilled(input)).toBe(false)
})

test('a date typed in German is shown as it was understood', async ({ page }) => {
  const input = await typeInto(page, 'dateTyped', '', 'de')
  await input.clear()
  await page.keyboard.type('1. März 2026')
  await expect(input).toHaveValue('1. März 2026')
  await expect(dataOf(page, 'dateTyped')).toHaveText('"2026-03-01"')
  await leave(page)
  await expect(input).toHaveValue('01.03.2026')
})
