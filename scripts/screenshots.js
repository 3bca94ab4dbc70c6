// Writes the pictures that the README and the docs show: node scripts/screenshots.js
import { fileURLToPath } from 'node:url'
import { chromium } from '@playwright/test'
import { createServer } from 'vite'
import { launchOptions } from './chromium.js'

const THEMES = ['div', 'table', 'bootstrap5', 'bootstrap5-horizontal', 'tailwind', 'daisyui']

const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url))

const server = await createServer({
  root: inProject('playground'),
  logLevel: 'warn',
  server: { host: '127.0.0.1', port: Number(process.env.PORT ?? 5191) },
})
let browser
try {
  await server.listen()
  browser = await chromium.launch(launchOptions)
  const page = await browser.newPage({ reducedMotion: 'reduce', locale: 'en-US' })

  async function open(query, viewport) {
    await page.setViewportSize(viewport)
    await page.goto(server.resolvedUrls.local[0] + query)
    await page.locator('form').waitFor()
  }

  async function save(name, clip) {
    await page.screenshot({ clip, fullPage: true, path: inProject(`docs/images/${name}.png`), animations: 'disabled' })
    console.log(`docs/images/${name}.png`)
  }

  async function fillCustomer(email) {
    const texts = {
      name: 'Acme Ltd',
      email,
      address_street: '1 High Street',
      address_postcode: 'BA1 5AB',
      address_city: 'Bath',
    }
    for (const [key, text] of Object.entries(texts)) await page.fill(`#invoice_customer_${key}`, text)
    await page.locator(':focus').blur()
    await page.selectOption('#invoice_customer_address_country', 'GB')
  }

  /** The box of an element, with a margin. */
  async function around(selector, margin) {
    await page.evaluate('scrollTo(0, 0)')
    const { x, y, width, height } = await page.locator(selector).first().boundingBox()
    return { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin }
  }

  await open('', { width: 1280, height: 800 })
  await fillCustomer('billing@acme.example')
  await page.fill('#invoice_dueDate', '2027-01-15')
  await page.locator(':focus').blur()
  const [both, total] = [await around('.pg-split', 20), await around('.pg-lines-foot', 14)]
  await save('invoice', { ...both, height: total.y + total.height - both.y })

  for (const theme of THEMES) {
    await open(`?theme=${theme}`, { width: 660, height: 1240 })
    await fillCustomer('billing@')
    await page.locator('form [role=alert]').waitFor()
    await save(`theme-${theme}`, await around('form fieldset', 12))
  }
} finally {
  await browser?.close()
  await server.close()
}
