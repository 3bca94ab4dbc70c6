import { createServer } from 'node:http'
import { Readable } from 'node:stream'
import { fileURLToPath } from 'node:url'
import { expect, test } from '@playwright/test'

const file = (name, text, mimeType = 'text/plain') => ({ name, mimeType, buffer: Buffer.from(text) })

const heldBy = (input) => input.evaluate(({ files }) => [...files].map(({ name }) => name))

/** Answers a post with the files that were in it. */
const server = createServer(async (request, response) => {
  const lines = []
  if (request.method === 'POST') {
    const body = await new Response(Readable.toWeb(request), { headers: request.headers }).formData()
    for (const [key, value] of body) if (value.name) lines.push(`${key} ${value.name} ${await value.text()}`)
  }
  response.writeHead(200, { 'content-type': 'text/plain', 'access-control-allow-origin': '*' }).end(lines.join('; '))
})
const action = () => `http://127.0.0.1:${server.address().port}/`

test.beforeAll(() => new Promise((resolve) => server.listen(0, '127.0.0.1', resolve)))
test.afterAll(() => void server.close().closeAllConnections())

test("the gallery's chosen files arrive in what its form posts", async ({ page }) => {
  await page.goto('/?page=gallery')
  await page.locator('#gallery_file').setInputFiles(file('notes.txt', 'Hello'))
  await page.locator('#gallery_fileMultiple').setInputFiles(['a', 'b'].map((id) => file(`${id}.png`, id, 'image/png')))
  await expect(page.locator('[data-data=file]')).toContainText('notes.txt')
  const post = async (tag, url) => (await fetch(url, { method: 'POST', body: new FormData(tag) })).text()
  expect(await page.locator('form#gallery').evaluate(post, action())).toBe(
    'gallery[file] notes.txt Hello; gallery[fileMultiple][] a.png a; gallery[fileMultiple][] b.png b',
  )
})

test.describe('a form that posts natively', () => {
  const press = (page, name) => page.getByRole('button', { name, exact: true }).click()

  test.beforeEach(async ({ page }) => {
    await page.goto('/?page=gallery')
    await page.locator('form#gallery').waitFor()
    const module = `/@fs${fileURLToPath(new URL('pages/upload.js', import.meta.url))}`
    await page.evaluate(
      async ([module, action]) => {
        document.body.replaceChildren(document.createElement('main'))
        ;(await import(module)).show('main', action)
      },
      [module, action()],
    )
    await page.getByLabel('Report').setInputFiles(file('report.txt', 'Fine'))
    await page.getByLabel('Photos').setInputFiles([file('a.png', 'A'), file('b.png', 'B')])
  })

  for (const [toggles, when] of ['on the page', 'off the page', 'drawn anew'].entries()) {
    test(`sends the files of inputs that are ${when}`, async ({ page }) => {
      for (let count = 0; count < toggles; count++) await press(page, 'Toggle')
      if (toggles !== 1) expect(await heldBy(page.getByLabel('Photos'))).toEqual(['a.png', 'b.png'])
      await press(page, 'Send')
      await expect(page.locator('body')).toHaveText(
        'upload[report] report.txt Fine; upload[photos][] a.png A; upload[photos][] b.png B',
      )
    })
  }

  test('keeps its file when the browser empties the input, as a cancelled picker may', async ({ page }) => {
    await page.getByLabel('Report').setInputFiles([])
    expect(await heldBy(page.getByLabel('Report'))).toEqual(['report.txt'])
  })

  test('empties its inputs on a reset', async ({ page }) => {
    await press(page, 'Reset')
    for (const label of ['Report', 'Photos']) await expect(page.getByLabel(label)).toHaveValue('')
  })

  test('refuses a file that is too large as soon as it is chosen', async ({ page }) => {
    await page.getByLabel('Report').setInputFiles(file('big.txt', 'x'.repeat(1001)))
    await expect(page.locator('#upload_report_errors')).toHaveText('“big.txt” is too large. The limit is 1 kB.')
  })

  test('lets the arrow keys walk through the preferred choices, then the rest', async ({ page }) => {
    const passed = []
    for (let step = 0; step < 4; step++) {
      await page.getByLabel('Size').press('ArrowDown')
      passed.push(await page.getByLabel('Size').inputValue())
    }
    expect(passed).toEqual(['L', 'S', 'S', 'M'])
  })
})
