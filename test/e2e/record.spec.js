// A saved record in a real browser: its uploads, and its read-only view.
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { expect, test } from '@playwright/test'

const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js')
const THEMES = ['div', 'table', 'bootstrap5', 'bootstrap5-horizontal', 'tailwind']
const PICTURE =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 3"><path d="M0 0h4v3H0z" fill="gold"/><circle cx="2" cy="1.5" r="1"/></svg>'

const here = (path) => fileURLToPath(new URL(path, import.meta.url))
const picture = (name) => ({ name, mimeType: 'image/svg+xml', buffer: Buffer.from(PICTURE) })
const press = (page, name) => page.getByRole('button', { name, exact: true }).click()
const listed = (page, key) => page.locator(`#product_${key} ~ [role=list] bdi:first-child`)

async function open(page, theme = 'div', dark = 0) {
  await page.route('**/stored/*.svg', (route) => route.fulfill({ contentType: 'image/svg+xml', body: PICTURE }))
  await page.goto(`/?page=invoice&theme=${theme}&dark=${dark}`)
  await page.locator('form').waitFor()
  await page.evaluate(
    async ([module, theme]) => {
      document.body.replaceChildren(
        Object.assign(document.createElement('main'), { style: 'padding: 1rem; background: Canvas' }),
      )
      ;(await import(module)).show('main', theme)
    },
    [`/@fs${here('pages/record.js')}`, theme],
  )
}

/** Drags files or folders from the disk, as a user does. */
async function drop(page, key, files) {
  const zone = page.locator(`#product_${key} + label`)
  await zone.scrollIntoViewIfNeeded()
  const { x, y } = await zone.boundingBox()
  const browser = await page.context().newCDPSession(page)
  const send = (type) =>
    browser.send('Input.dispatchDragEvent', {
      type,
      x: x + 20,
      y: y + 20,
      data: { items: [], files, dragOperationsMask: 1 },
    })
  await send('dragEnter')
  await send('dragOver')
  await expect(zone).toHaveClass(/active/)
  await send('drop')
  await expect(zone).not.toHaveClass(/active/)
}

/** What the browser itself would send. */
const posted = (page) =>
  page
    .locator('form')
    .evaluate((form) =>
      [...new FormData(form)].flatMap(([key, value]) => (/photos|manual/.test(key) && (value.name ?? value)) || []),
    )

test('files are added and removed with the keyboard, and a preview is revoked', async ({ page }) => {
  // Playwright starts to catch pickers some time after it is asked to, and a key press could come first.
  const picker = page.waitForEvent('filechooser')
  await open(page)
  await page.locator('#product_photos').focus()
  await page.keyboard.press('Enter')
  await (await picker).setFiles([picture('a.svg'), picture('b.svg')])
  await expect(listed(page, 'photos')).toHaveText(['front.svg', 'side.svg', 'a.svg', 'b.svg'])
  await expect(page.locator('#product_photos ~ [role=status]')).toHaveText('Added: a.svg, b.svg')

  const previews = page.locator('img[src^="blob:"]')
  await expect(previews.first()).toHaveJSProperty('naturalWidth', 200)
  const urls = await previews.evaluateAll((images) => images.map(({ src }) => src))
  for (const name of ['a.svg', 'front.svg']) {
    await page.getByRole('button', { name: `Remove ${name}` }).press('Enter')
    await expect(page.locator('#product_photos')).toBeFocused()
  }
  const areAlive = () =>
    page.evaluate((urls) => Promise.all(urls.map((url) => fetch(url).then(Boolean, () => false))), urls)
  expect(await areAlive()).toEqual([false, true])
  expect(await posted(page)).toEqual(['/stored/manual.pdf', 'b.svg', '/stored/side.svg'])
  await press(page, 'Lock')
  expect(await areAlive()).toEqual([false, false])
})

test('a drop adds a file once, refuses a folder, and shows what is wrong at once', async ({ page }) => {
  await open(page)
  const logo = here('../../playground/shell/logo.svg')
  await drop(page, 'photos', [logo])
  await drop(page, 'photos', [here('pages'), logo])
  await expect(listed(page, 'photos')).toHaveText(['front.svg', 'side.svg', 'logo.svg'])
  await expect(page.getByRole('alert')).toHaveText('A folder cannot be added. Choose the files in it.')

  await drop(page, 'manual', [logo, here('record.spec.js')])
  await expect(page.locator('#product_manual_errors')).toHaveText('Keep only one file.')
  await press(page, 'Remove record.spec.js')
  await expect(page.locator('#product_manual_errors')).toHaveCount(0)
  await expect(listed(page, 'manual')).toHaveText(['logo.svg'])
})

test('a read-only form posts its text, its stored files and a chosen one', async ({ page }) => {
  await open(page)
  await page.route('**/saved', (route) => route.fulfill({ body: 'Saved' }))
  await page.locator('#product_photos').setInputFiles(picture('new.svg'))
  await press(page, 'Lock')
  const request = page.waitForRequest('**/saved')
  await press(page, 'Send')
  const body = (await request).postData()
  for (const text of ['Desk lamp', '1200.50', '/stored/manual.pdf', '/stored/side.svg', 'filename="new.svg"']) {
    expect(body.split(text), text).toHaveLength(2)
  }
})

for (const theme of THEMES) {
  test(`${theme}: uploads and the read-only view meet WCAG 2.2 AA, and fit 360 pixels`, async ({ page }) => {
    await page.setViewportSize({ width: 360, height: 740 })
    await open(page, theme)
    await page.addScriptTag({ path: AXE })
    const faults = () =>
      page.evaluate(async () => {
        await Promise.allSettled(document.getAnimations().map(({ finished }) => finished))
        const { violations } = await window.axe.run('form', {
          runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'],
        })
        const { scrollWidth, clientWidth } = document.documentElement
        return [
          ...violations.map(({ id, nodes }) => `${id} ${nodes[0].html}`),
          ...(scrollWidth > clientWidth ? ['too wide'] : []),
        ]
      })
    await page.locator('#product_photos').setInputFiles(picture(`${'long'.repeat(20)}.svg`))
    await press(page, 'Remove manual.pdf')
    await expect(page.locator('#product_manual_errors')).toHaveText('This field is required.')
    expect(await faults()).toEqual([])
    await press(page, 'Lock')
    await expect(page.getByRole('status', { name: 'Price' })).toHaveText('€1,200.50')
    expect(await faults()).toEqual([])
  })
}
