import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@playwright/test'
import { run } from '../e2e/apps/fresh-apps.js'
import { FOLDER } from './folder.js'

export const PORT = process.env.PORT ?? '5191'
const NUXT = join(FOLDER, 'node_modules/nuxt/bin/nuxt.mjs')

export const ORIGIN = `http://127.0.0.1:${PORT}`

/** Runs Nuxt's command line in an app, and returns what it printed. */
export const nuxt = (name, ...args) => run(join(FOLDER, name), process.execPath, NUXT, ...args)

const answers = () =>
  fetch(ORIGIN).then(
    ({ ok }) => ok,
    () => false,
  )

/** Serves an app to the tests of the calling group, built or with `nuxt dev`. A warning in its log fails the test. */
export function serveApp(name, { dev = false } = {}) {
  const cwd = join(FOLDER, name)
  let server
  let log = ''

  test.beforeAll(async () => {
    test.setTimeout(600_000)
    // Playwright runs this again after each failure.
    if (!dev && !existsSync(join(cwd, '.output/nitro.json')))
      expect(nuxt(name, 'build')).not.toContain('[plugin esbuild]')
    const args = dev ? [NUXT, 'dev', '--no-fork', '--host', '127.0.0.1'] : ['.output/server/index.mjs']
    server = spawn(process.execPath, args, { cwd, env: { ...process.env, PORT, HOST: '127.0.0.1' } })
    for (const stream of [server.stdout, server.stderr]) stream.on('data', (text) => (log += text))
    await expect.poll(answers, { timeout: 180_000 }).toBe(true)
  })
  test.afterEach(() => expect(log, "the server's log").not.toMatch(/\[Vue warn\]|\[vue-form-blocks\]/))
  test.afterAll(() => server?.kill() && once(server, 'exit'))
}

/** Opens a page, and waits until it has hydrated. */
export async function open(page, path) {
  await page.goto(ORIGIN + path)
  await page.waitForFunction(() => window.useNuxtApp?.().isHydrating === false, null, { timeout: 90_000 })
}

/** Returns a list that fills with the page's warnings and errors, but for a refused request, which the browser logs. */
export function warningsOf(page) {
  const said = []
  page.on('console', (message) => {
    const text = message.text()
    if (/^(warning|error)$/.test(message.type()) && !/status of 422/.test(text)) said.push(text)
  })
  page.on('pageerror', (error) => said.push(error.stack))
  return said
}
