import { createRequire } from 'node:module'
import { expect, test } from '@playwright/test'

const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js')
const THEMES = ['div', 'table', 'bootstrap5', 'bootstrap5-horizontal', 'tailwind']

/** Of the open list, the chips and the three text boxes. The accessibility test has the rest of the gallery. */
const violations = (page) =>
  page.evaluate(async () => {
    const parts = '[role=combobox], .fb-popup, .fb-chips'
    const runOnly = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa']
    const { violations } = await window.axe.run(parts, { runOnly, resultTypes: ['violations'] })
    return violations.flatMap(({ id, nodes }) => nodes.map(({ failureSummary }) => `${id} ${failureSummary}`))
  })

for (const theme of THEMES) {
  for (const dark of [0, 1]) {
    test(`${theme}, ${dark ? 'dark' : 'light'}: search and tags work by keyboard, with nothing for axe`, async ({
      page,
    }) => {
      await page.goto(`/?${new URLSearchParams({ page: 'gallery', theme, dark })}`)
      await page.addScriptTag({ path: AXE })
      const { keyboard } = page
      async function press(...keys) {
        for (const key of keys) await keyboard.press(key)
      }

      await page.locator('#gallery_autocomplete').focus()
      await press('ArrowUp')
      await expect(page.getByRole('option', { name: 'Zürich', exact: true })).toBeInViewport()
      expect(await violations(page)).toEqual([])
      await press('Enter', 'Tab', 'Tab')

      await keyboard.type('error')
      await expect(page.locator('.fb-popup')).toHaveText('The search failed. Try again.')
      expect(await violations(page)).toEqual([])
      await press('Escape', 'Escape', 'r')
      await expect(page.getByRole('listbox').getByRole('option', { name: 'Kraków', selected: true })).toBeVisible()
      await press('ArrowDown')
      expect(await violations(page)).toEqual([])
      await press('Enter', 'Tab', 'Enter')

      await keyboard.type('new,ol')
      await press('ArrowDown')
      expect(await violations(page)).toEqual([])
      await press('Enter')

      await expect(page.locator('[data-data=autocomplete]')).toHaveText('"Zürich"')
      await expect(page.locator('[data-data=autocompleteSearch]')).toHaveText(/"Kraków",\s*"Amsterdam"/)
      await expect(page.locator('[data-data=tags]')).toHaveText(/^\[\s*"forms",\s*"new",\s*"olives"\s*\]$/)
    })
  }
}

test('an input method and the clipboard make tags only when they are done', async ({ page, context }) => {
  await page.goto('/?page=gallery')
  const box = page.locator('#gallery_tags')
  const chips = page.getByRole('list', { name: 'Tags' }).locator('bdi')
  const session = await context.newCDPSession(page)
  await box.focus()
  await session.send('Input.imeSetComposition', { text: 'やま、', selectionStart: 3, selectionEnd: 3 })
  await expect(box).toHaveValue('やま、')
  await expect(chips).toHaveText(['vue', 'forms'])
  await session.send('Input.insertText', { text: '山、' })
  await expect(box).toHaveValue('')

  await page.locator('#gallery_textarea').fill('one\ntwo')
  for (const key of ['ControlOrMeta+a', 'ControlOrMeta+c']) await page.keyboard.press(key)
  await box.press('ControlOrMeta+v')
  await expect(chips).toHaveText(['vue', 'forms', '山', 'one', 'two'])
})
