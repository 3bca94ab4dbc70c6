// New apps outside the checkout, which install the package as a user would.
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { test as base, expect } from '@playwright/test'
import { packIn } from '../../../scripts/pack.js'

const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'))

/** `pinned('vue yup')` gives those packages at the versions that the project is tested with. */
export const pinned = (names) => names.split(' ').map((name) => `${name}@${devDependencies[name]}`)

// What npm and Playwright tell their scripts must not steer the installs in another.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^npm_(package|lifecycle|config_(local|loglevel))|^(NODE_ENV|FORCE_COLOR)$/.test(name),
)
const env = { ...Object.fromEntries(inherited), NUXT_TELEMETRY_DISABLED: '1' }

/** Returns all that the command printed, and throws that if it failed. */
export function run(cwd, command, ...args) {
  const { status, error, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: 'utf8' })
  if (status !== 0) throw new Error(`${command} ${args.join(' ')}\n${stdout}\n${stderr}`, { cause: error })
  return stdout + stderr
}

/** `files` has the text of each file by its path. */
export function writeFiles(folder, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), text)
  }
}

/** Makes an app in the folder `app`, and returns what npm printed. */
export function createApp(app, files, packages) {
  writeFiles(app, { 'package.json': '{ "private": true, "type": "module" }', ...files })
  return run(app, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...packages)
}

/** Returns a list that fills with all that the page's console says. */
export async function listenTo(page) {
  const said = []
  page.on('console', (message) => message.type() !== 'debug' && said.push(message.text()))
  page.on('pageerror', (error) => said.push(error.message))
  await page.route('**/favicon.ico', (route) => route.fulfill({ status: 204 }))
  return said
}

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address()
  await once(probe.close(), 'close')
  return port
}

const answers = (url) =>
  fetch(url).then(
    ({ ok }) => ok,
    () => false,
  )

export const test = base.extend({
  /** A temporary folder for the apps of all specs. */
  folder: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads what a fixture needs from this pattern.
    async ({}, use) => {
      const folder = mkdtempSync(join(tmpdir(), 'vue-form-blocks-'))
      await use(folder)
      rmSync(folder, { recursive: true, force: true })
    },
    { scope: 'worker', timeout: 300_000 },
  ],

  /** The path of the package, packed once. */
  tarball: [({ folder }, use) => use(packIn(join(folder, 'package'))), { scope: 'worker', timeout: 300_000 }],

  /** `await serve(app, (port) => argumentsOfNode)` starts a server until the test ends, and gives its address. */
  // eslint-disable-next-line no-empty-pattern
  async serve({}, use) {
    const servers = []
    await use(async (app, argsFor) => {
      const port = await freePort()
      const options = { cwd: app, env: { ...env, PORT: port, HOST: '127.0.0.1' }, stdio: 'ignore' }
      servers.push(spawn(process.execPath, argsFor(port), options))
      const url = `http://127.0.0.1:${port}/`
      await expect.poll(() => answers(url), { timeout: 120_000 }).toBe(true)
      return url
    })
    await Promise.all(servers.map((server) => server.kill() && once(server, 'exit')))
  },
})
