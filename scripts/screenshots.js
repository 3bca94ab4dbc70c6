// Writes the pictures that the README and the docs show: node scripts/screenshots.js
import { fileURLToPath } from 'node:url'
import { chromium } from '@playwright/test'
import { createServer } from 'vite'
import { launchOptions } from './chromium.js'

const THEMES = ['div', 'table', 'bootstrap5', 'bootstrap5-horizontal', 'tailwind']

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

  async function save(name, options) {
    await page.screenshot({ ...options, path: inProject(`docs/images/${name}.png`), animations: 'disabled' })
    console.log(`docs/images/${name}.png`)
  }

  await open('', { width: 1280, height: 800 })
  await save('invoice', { fullPage: true })

  for (const theme of THEMES) {
    await open(`?theme=${theme}`, { width: 660, height: 1240 })
    await page.fill('#invoice_customer_name', 'Acme Ltd')
    await page.fill('#invoice_customer_email', 'billing@')
    await page.fill('#invoice_customer_address_street', '1 High Street')
    await page.locator(':focus').blur()
    await page.locator('form [role=alert]').waitFor()
    const { x, y, width, height } = await page.locator('form fieldset').first().boundingBox()
    const clip = { x: x - 12, y: y - 12, width: width + 24, height: height + 20 }
    await save(`theme-${theme}`, { clip, fullPage: true })
  }
} finally {
  await browser?.close()
  await server.close()
}
