import { expect, test } from '@playwright/test'

test('every code has a name, though the browser knows fewer than Node', async ({ page }) => {
  await page.goto('/?page=gallery&locale=de')
  await expect(page.locator('#gallery_country [value=AT]')).toHaveText('Österreich')
  await expect(page.locator('#gallery_locale [value=kl-GL]')).toContainText('(Grönland)')
  const unnamed = (options) => options.filter(({ value, text }) => value && text === value).map(({ value }) => value)
  for (const key of ['country', 'language', 'locale', 'currency', 'timezone']) {
    const options = page.locator(`#gallery_${key} option`)
    expect(await options.count()).toBeGreaterThan(150)
    expect(await options.evaluateAll(unnamed)).toEqual([])
  }
})
