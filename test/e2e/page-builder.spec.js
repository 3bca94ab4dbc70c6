import { createRequire } from 'node:module'
import { expect, test } from '@playwright/test'

const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js')
const THEMES = ['div', 'table', 'bootstrap5', 'bootstrap5-horizontal', 'tailwind']

const violationsIn = (page) =>
  page.evaluate(async () => {
    for (const each of document.getAnimations()) if (each instanceof CSSTransition) each.finish()
    const { violations } = await window.axe.run({ runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'] })
    return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`))
  })

for (const theme of THEMES) {
  test(`${theme}: a page is built by keyboard alone, with nothing for axe`, async ({ page }) => {
    const noise = []
    page.on('console', (message) => message.type() === 'debug' || noise.push(message.text()))
    page.on('pageerror', (error) => noise.push(error.message))
    await page.goto(`/?page=page-builder&theme=${theme}`)
    await expect(page.locator('form')).toBeVisible()
    await page.addScriptTag({ path: AXE })
    expect(await violationsIn(page)).toEqual([])

    const { keyboard } = page
    const form = page.locator('form')
    const named = (role, name, within = form) => within.getByRole(role, { name, exact: true })
    async function tabTo(target, key = 'Tab') {
      const isThere = () => target.evaluate((element) => element === document.activeElement)
      for (let presses = 0; presses < 40 && !(await isThere()); presses++) await keyboard.press(key)
      await expect(target).toBeFocused()
    }
    async function press(name, key) {
      await tabTo(named('button', name), key)
      await keyboard.press('Enter')
    }

    await tabTo(named('combobox', 'Author'))
    await keyboard.type('aus')
    await expect(named('option', 'Jane Austen')).toBeVisible()
    await keyboard.press('ArrowDown')
    await keyboard.press('Enter')
    await tabTo(form.locator('#page_tags'))
    await keyboard.type('rain,spa')

    await press('Add Image: Blocks')
    await expect(form.locator('#page_blocks_1_kind')).toBeFocused()
    await keyboard.press('Tab')
    await keyboard.type('example.org/crescent.jpg')
    await press('Move Blocks 2 up')
    await expect(named('button', 'Move Blocks 1 down')).toBeFocused()

    // The text becomes a quote and a text again, and is still there.
    await tabTo(form.locator('#page_blocks_1_kind'))
    await keyboard.press('End')
    await expect(named('textbox', 'Quotation')).toHaveValue('')
    await keyboard.press('Home')
    await expect(named('textbox', 'Body')).toHaveValue('It rained.')

    await press('Add Quote: Blocks')
    await keyboard.press('Tab')
    await keyboard.type('Who can ever be tired of Bath?')
    await press('Add to Metadata')
    await keyboard.type('og.type')
    await keyboard.press('Tab')
    await keyboard.type('en')

    await press('Publish')
    await expect(named('textbox', 'Description')).toBeFocused()
    await expect(form.getByRole('alert')).toHaveText([
      'This field is required.',
      'Another row has this key. Change one of them.',
    ])
    expect(await violationsIn(page)).toEqual([])

    await keyboard.type('The Royal Crescent')
    await tabTo(named('textbox', 'Key', named('group', 'Metadata 2')))
    await keyboard.type('og.locale')
    await keyboard.press('Enter')
    await expect(page.locator('[data-submitted]')).toBeVisible()
    expect(JSON.parse(await page.locator('[data-submitted]').textContent())).toEqual({
      title: 'A week in Bath',
      author: { id: 1, name: 'Jane Austen' },
      tags: ['rain', 'spa'],
      blocks: [
        { kind: 'image', url: 'https://example.org/crescent.jpg', alt: 'The Royal Crescent', width: null },
        { kind: 'text', body: 'It rained.' },
        { kind: 'quote', body: 'Who can ever be tired of Bath?', source: null },
      ],
      meta: { 'og.type': 'article', 'og.locale': 'en' },
    })
    expect(noise).toEqual([])
  })
}
