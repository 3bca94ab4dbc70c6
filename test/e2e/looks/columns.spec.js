// Where `columns` and `span` put each control, in a container of 800 pixels.
import { expect, test } from '@playwright/test'
import { open } from './open.js'

/** The ids of the controls and buttons, line by line and from left to right. */
const linesOf = (page) =>
  page.locator('form [id]:is(input, select, button):visible').evaluateAll((controls) => {
    const lines = []
    for (const control of controls) {
      const { top, bottom, left } = control.getBoundingClientRect()
      if (!lines.length || top >= lines.at(-1)[0].bottom) lines.push([])
      lines.at(-1).push({ bottom, left, key: control.id.replace('order_', '') })
    }
    const isShown = ({ key }) => !/^items_\d-/.test(key)
    return lines.map((line) =>
      line
        .filter(isShown)
        .sort((one, other) => one.left - other.left)
        .map(({ key }) => key)
        .join(' '),
    )
  })

const WIDE = [
  'name email',
  'pin_first pin_second size',
  'title',
  'code',
  'place_street place_city',
  'items_0 items_1',
  'items-addTo',
  'gift',
  'undo save',
]

for (const look of ['div', 'bootstrap5', 'tailwind', 'daisyui']) {
  test(`${look}: rows share lines by their spans, and stack in a narrow container`, async ({ page }) => {
    await open(page, 'order.js', { look, columns: 3 })
    expect(await linesOf(page)).toEqual(WIDE)
    const widths = { name: 256, email: 528, pin_first: 256, size: 256, title: 800, code: 800 }
    for (const [key, width] of Object.entries(widths))
      expect((await page.locator(`#order_${key}`).boundingBox()).width, key).toBeCloseTo(width, 0)

    await page.locator('main').evaluate(({ style }) => (style.width = '29rem'))
    expect(await linesOf(page)).toEqual([...WIDE.slice(0, -1).flatMap((line) => line.split(' ')), 'undo save'])
    await page.locator('main').evaluate(({ style }) => style.setProperty('--fb-narrow', '20rem'))
    expect(await linesOf(page)).toEqual(WIDE)
  })
}

test('columns need no stylesheet, and start at the right in a right-to-left page', async ({ page }) => {
  await open(page, 'order.js', { columns: 3, dir: 'rtl' })
  expect((await linesOf(page)).slice(0, 3)).toEqual(['email name', 'size pin_second pin_first', 'title'])
})
