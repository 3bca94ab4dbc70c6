// The details of each theme of CSS that only a browser can measure.
import { expect, test } from '@playwright/test'
import { open } from './open.js'

const LOOKS = ['div', 'table', 'bootstrap5', 'bootstrap5-horizontal', 'tailwind', 'daisyui']

test.use({ contextOptions: { reducedMotion: 'reduce' } })

/** A colour of an element as red, green, blue and alpha, each up to 255. Its opacity is in the alpha. */
const colourOf = (locator, property) =>
  locator.evaluate((element, property) => {
    const style = getComputedStyle(element)
    const canvas = new OffscreenCanvas(1, 1).getContext('2d')
    Object.assign(canvas, { fillStyle: style[property], globalAlpha: style.opacity }).fillRect(0, 0, 1, 1)
    return [...canvas.getImageData(0, 0, 1, 1).data]
  }, property)

/** The box of an element's text, which may be narrower than the element. */
const textBoxOf = (locator) =>
  locator.evaluate((element) => {
    const range = new Range()
    range.selectNodeContents(element)
    return range.getBoundingClientRect().toJSON()
  })

const boxOf = (locator) => locator.evaluate((element) => element.getBoundingClientRect().toJSON())

for (const look of LOOKS) {
  test(`${look}: move buttons, the room above a section, and the focus of an invalid field`, async ({ page }) => {
    await open(page, 'order.js', { look })
    const [disabled, enabled] = ['up', 'down'].map((way) => page.getByRole('button', { name: `Move Items 1 ${way}` }))
    const { width, height } = await boxOf(enabled)
    expect(width / height, 'a move button is about square').toBeGreaterThan(0.85)
    expect((await boxOf(enabled.locator('svg'))).width).toBeGreaterThanOrEqual(16)
    expect((await colourOf(enabled, 'color'))[3]).toBe(255)
    expect((await colourOf(disabled, 'color'))[3], 'a disabled arrow is faint').toBeLessThanOrEqual(128)

    const roomAbove = async (text, key) =>
      (await textBoxOf(page.locator('label, legend', { hasText: text }))).top -
      (await boxOf(page.locator(`#order_${key}`))).bottom
    const betweenFields =
      (await boxOf(page.locator('#order_code'))).top - (await boxOf(page.locator('#order_title'))).bottom
    expect(await roomAbove('Place', 'code')).toBeGreaterThan(
      Math.min(betweenFields, await roomAbove('Code', 'title')) + 4,
    )

    const firstLabel = await boxOf(page.locator('label[for=order_place_street]'))
    expect(firstLabel.top - (await boxOf(page.locator('#order_place_help'))).bottom).toBeGreaterThan(4)

    await page.locator('#order_name').press('Enter')
    await expect(page.locator('#order_name[aria-invalid]')).toBeFocused()
    // Bootstrap's ring is a shadow in the colour of the border.
    const ring = look.startsWith('bootstrap') ? 'borderTopColor' : 'outlineColor'
    await expect
      .poll(async () => {
        const [red, green, blue] = await colourOf(page.locator('#order_name'), ring)
        return red - Math.max(green, blue)
      })
      .toBeGreaterThan(100)
  })

  test(`${look}: English help on a right-to-left page keeps its direction, under its control`, async ({ page }) => {
    await open(page, 'order.js', { look, dir: 'rtl' })
    const help = page.locator('#order_name_help')
    await expect(help).toHaveCSS('direction', 'ltr')
    expect((await textBoxOf(help)).right).toBeCloseTo((await boxOf(page.locator('#order_name'))).right, 0)
  })
}

for (const look of ['div', 'table', 'tailwind', 'daisyui']) {
  test(`${look}: on a phone, an entry's three buttons go below its control`, async ({ page }) => {
    await page.setViewportSize({ width: 360, height: 740 })
    await open(page, 'order.js', { look })
    await page.locator('main').evaluate(({ style }) => (style.width = 'auto'))
    const control = await boxOf(page.locator('#order_items_0'))
    expect(control.width).toBeGreaterThan(300)
    expect((await boxOf(page.getByRole('button', { name: 'Remove Items 1' }))).top).toBeGreaterThan(control.bottom)
  })
}

for (const look of ['div', 'tailwind']) {
  test(`${look}: a dark input is lighter than the page`, async ({ page }) => {
    await open(page, 'order.js', { look, dark: true })
    await page.locator('main').evaluate(({ style }) => (style.background = 'Canvas'))
    const [, input] = await colourOf(page.locator('#order_name'), 'backgroundColor')
    const [, around] = await colourOf(page.locator('main'), 'backgroundColor')
    expect(input).toBeGreaterThan(around + 15)
  })
}
