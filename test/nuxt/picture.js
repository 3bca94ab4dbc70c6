// Takes docs/images/theme-nuxt-ui.png, from the app that `npm run test:nuxt` has built.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { chromium } from '@playwright/test'
import { launchOptions } from '../../scripts/chromium.js'
import { FOLDER } from './folder.js'
import { open, PORT } from './server.js'

const env = { ...process.env, PORT, HOST: '127.0.0.1' }
const server = spawn(process.execPath, [`${FOLDER}/nuxt-ui/.output/server/index.mjs`], { env })
const browser = await chromium.launch(launchOptions)
try {
  await once(server.stdout, 'data')
  const page = await browser.newPage({ viewport: { width: 640, height: 496 }, deviceScaleFactor: 2 })
  await open(page, '/')
  await page.locator('#booking_name').fill('Ada')
  await page.locator('#booking_email').fill('ada@example.org')
  await page.locator('#booking_arrival').fill('3/15/2027')
  await page.locator('#booking_wishes').pressSequentially('Quiet,')
  await page.locator('#booking_breakfast').click()
  await page.locator('#booking_room').click()
  await page.getByRole('option', { name: 'Single' }).click()
  await page.getByRole('button', { name: 'Book' }).click()
  await page.getByText('The single rooms are taken.').waitFor()
  await page.getByRole('button', { name: 'Arrival' }).click()
  await page.getByRole('dialog').waitFor()
  await page.screenshot({ path: 'docs/images/theme-nuxt-ui.png', animations: 'disabled' })
} finally {
  await browser.close()
  server.kill()
}
