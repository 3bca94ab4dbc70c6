// The playground's Product page. Its server's delays and its refetches run on a clock that the tests move.
import { createRequire } from 'node:module'
import { expect, test } from '@playwright/test'

const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js')
const ANSWER = 700
const REFETCH = 3000 + ANSWER
const PICTURE = {
  name: 'shade.svg',
  mimeType: 'image/svg+xml',
  buffer: Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><circle r="8"/></svg>'),
}

let page, noise

const field = (key) => page.locator(`#product_${key}`)
const button = (name) => page.getByRole('button', { name, exact: true })
const expectJson = (selector, data) =>
  expect.poll(async () => JSON.parse(await page.locator(selector).textContent())).toEqual(data)
const expectChanges = (changes) => expectJson('[data-live]', changes)

async function load() {
  await expect(page.locator('[data-fetching]')).toHaveText('Loading…')
  await expect(field('title')).toBeDisabled()
  await page.clock.runFor(ANSWER)
  await expect(field('title')).toBeEnabled()
}

async function save() {
  await button('Save').click()
  await expect(button('Saving…')).toHaveAttribute('aria-busy', 'true')
  await page.clock.runFor(ANSWER)
  await expect(button('Save')).toBeVisible()
}

/** Answers the next dialog, and gives its type. */
async function answerDialog(action, answer) {
  const answered = page.waitForEvent('dialog').then(async (dialog) => {
    await dialog[answer]()
    return dialog.type()
  })
  await action()
  return answered
}

test.beforeEach(async ({ page: opened }) => {
  page = opened
  noise = []
  // The dev server's own client logs at the debug level.
  page.on('console', (message) => message.type() === 'debug' || noise.push(message.text()))
  page.on('pageerror', (error) => noise.push(error.message))
  await page.clock.install({ time: 0 })
  await page.clock.pauseAt(3_600_000)
  await page.goto('/?page=product')
  await load()
})
test.afterEach(() => expect(noise, 'console output').toEqual([]))

test('a refetch while one types fills the other fields, and leaves the text and the caret', async () => {
  await expect(field('region')).toHaveValue('Tuscany')
  await expectChanges({})
  await button('Sell one elsewhere').click()
  await field('price').fill('10')
  await field('title').focus()
  await page.keyboard.press('Home')
  await page.keyboard.type('Red ')
  await page.clock.runFor(REFETCH)
  await expect(field('stock')).toHaveValue('19')
  await page.keyboard.type('steel ')
  await expect(field('total')).toHaveText('€190.00')
  await expectChanges({ title: 'Red steel Desk lamp', slug: 'red-steel-desk-lamp', price: 10, total: 190 })
})

test('the slug follows the title until it is edited, and again once it is emptied', async () => {
  await field('slug').fill('mine')
  await field('title').fill('Floor lamp')
  await expect(field('slug')).toHaveValue('mine')
  await field('slug').clear()
  await field('slug').blur()
  await expect(field('slug')).toHaveValue('floor-lamp')
})

test('another country clears the region, which is then asked for', async () => {
  await field('country').selectOption('France')
  await button('Save').click()
  await expect(field('region')).toBeFocused()
  await field('region').selectOption('Provence')
  await save()
  await expectJson('[data-submitted]', { country: 'FR', region: 'Provence' })
  await page.clock.runFor(REFETCH)
  await expect(field('region')).toHaveValue('Provence')
  await expectChanges({})
})

test("a save sends only the changes, takes the server's word, and keeps what is typed meanwhile", async () => {
  await field('title').fill('wall light')
  // A refetch begins during the save, and would end after it.
  await page.clock.runFor(2500)
  await button('Save').click()
  await expect(button('Saving…')).toBeFocused()
  await field('stock').fill('2')
  await page.clock.runFor(2 * ANSWER)
  await expectJson('[data-submitted]', { title: 'wall light', slug: 'wall-light' })
  await expect(field('title')).toHaveValue('Wall light')
  await expectChanges({ stock: 2, total: 99 })
})

test('a refusal shows on its field, and outlasts a refetch with the edits', async () => {
  await field('title').fill('Lamp')
  await save()
  await expect(field('slug')).toBeFocused()
  await button('Sell one elsewhere').click()
  await page.clock.runFor(REFETCH)
  await expect(field('stock')).toHaveValue('19')
  await expect(field('slug')).toHaveAccessibleDescription(/Another product has this slug/)
  await expectChanges({ title: 'Lamp', slug: 'lamp' })
})

test('the image is replaced, and removed', async () => {
  const preview = page.locator('form img')
  await expect(preview).toHaveAttribute('src', /lamp\.svg/)
  await field('image').setInputFiles(PICTURE)
  await expect(preview).toHaveAttribute('src', /^blob:/)
  await save()
  await expect(preview).toHaveAttribute('src', /^data:image/)
  await expectChanges({})
  await page.getByRole('button', { name: /^Remove/ }).click()
  await save()
  await expectJson('[data-submitted]', { image: null })
  await expectChanges({})
})

test('the read-only view shows the edits as text, and loses none', async () => {
  await field('slug').fill('mine')
  await page.getByRole('switch', { name: 'Read-only' }).check()
  await expect(page.locator('form').locator('input:visible, select, button')).toHaveCount(0)
  for (const [key, text] of Object.entries({ slug: 'mine', country: 'Italy', price: '€49.50' })) {
    await expect(field(key)).toHaveText(text)
  }
  await page.getByRole('switch', { name: 'Read-only' }).uncheck()
  await expect(field('slug')).toHaveValue('mine')
})

test('leaving asks while there are changes', async () => {
  const heading = page.getByRole('heading', { level: 1 })
  const open = (name) => page.getByRole('link', { name, exact: true }).click()
  await field('title').fill('Floor lamp')
  expect(await answerDialog(() => open('Invoice'), 'dismiss')).toBe('confirm')
  await expect(heading).toHaveText('Product')
  await answerDialog(() => open('Invoice'), 'accept')
  await expect(heading).toHaveText('Invoice')

  await open('Product')
  await expect(field('title')).toHaveValue('Floor lamp')
  await answerDialog(() => page.evaluate(() => history.back()), 'dismiss')
  await expect(page).toHaveURL('/?page=product')
  await button('Discard changes').click()
  await open('Invoice')
  await expect(heading).toHaveText('Invoice')
})

test('a draft survives a reload, without its file, until it is saved', async () => {
  await field('title').fill('Floor lamp')
  await field('country').selectOption('Germany')
  await field('price').fill('10')
  await field('image').setInputFiles(PICTURE)
  expect(await answerDialog(() => page.reload(), 'accept')).toBe('beforeunload')
  await load()
  await expectChanges({ title: 'Floor lamp', slug: 'floor-lamp', country: 'DE', region: null, price: 10, total: 200 })

  await field('title').fill('Tall lamp')
  await field('region').selectOption('Hesse')
  await save()
  await expectChanges({})
  await page.reload()
  await load()
  await expect(field('slug')).toHaveValue('tall-lamp')
  await expectChanges({})
})

test('it is accessible and fits a phone, as a form and as text', async () => {
  await page.setViewportSize({ width: 360, height: 800 })
  await page.clock.resume()
  await page.addScriptTag({ path: AXE })
  for (const isReadonly of [false, true]) {
    await page.getByRole('switch', { name: 'Read-only' }).setChecked(isReadonly)
    const found = await page.evaluate(async () => {
      const { violations } = await window.axe.run({ runOnly: ['wcag2a', 'wcag2aa', 'wcag21aa', 'wcag22aa'] })
      return [violations.map(({ id }) => id), document.documentElement.scrollWidth - window.innerWidth]
    })
    expect(found).toEqual([[], 0])
  }
})
