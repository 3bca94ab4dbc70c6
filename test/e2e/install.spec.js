// Installs the package into new apps outside the checkout, as a user would, and runs the README's example as written.
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { expect, test } from '@playwright/test'
import { appTsconfig, examplesIn } from '../support/fences.js'

const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'))
const pinned = (names) => names.split(' ').map((name) => `${name}@${devDependencies[name]}`)
const example = Object.fromEntries(examplesIn('README.md').map(({ name, code }) => [name, code]))

// What npm tells its scripts about this package must not steer the installs in another.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^npm_(package|lifecycle|config_local)|^NODE_ENV$/.test(name),
)
const env = { ...Object.fromEntries(inherited), NUXT_TELEMETRY_DISABLED: '1' }

let folder, tarball
const servers = []

function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' })
  } catch (error) {
    throw new Error(`${command} ${args.join(' ')}\n${error.stdout}\n${error.stderr}`, { cause: error })
  }
}

function createApp(name, files, packages) {
  const app = join(folder, name)
  for (const [path, text] of Object.entries({ 'package.json': '{ "private": true, "type": "module" }', ...files })) {
    mkdirSync(dirname(join(app, path)), { recursive: true })
    writeFileSync(join(app, path), text)
  }
  run(app, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...packages)
  return app
}

async function serve(app, argsFor) {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address()
  await once(probe.close(), 'close')
  servers.push(
    spawn(process.execPath, argsFor(port), {
      cwd: app,
      env: { ...env, PORT: port, HOST: '127.0.0.1' },
      stdio: 'ignore',
    }),
  )
  const url = `http://127.0.0.1:${port}/`
  await expect
    .poll(
      () =>
        fetch(url).then(
          ({ ok }) => ok,
          () => false,
        ),
      { timeout: 60_000 },
    )
    .toBe(true)
  return url
}

/** Is refused, corrects the form, and submits it. It returns all that the console said. */
async function fillIn(page, url, isReady = () => true) {
  const said = []
  page.on('console', (message) => message.type() !== 'debug' && said.push(message.text()))
  page.on('pageerror', (error) => said.push(error.message))
  await page.route('**/favicon.ico', (route) => route.fulfill({ status: 204 }))
  await page.goto(url)
  await page.getByLabel('Title').fill('ab')
  await page.waitForFunction(isReady)
  await page.getByRole('button', { name: 'Save' }).click()
  await expect(page.getByRole('alert')).toHaveText('Title must be at least 3 characters')
  await page.getByLabel('Title').fill('Write')
  await page.getByRole('button', { name: 'Add to Tags' }).click()
  await page.getByLabel('Tags 1', { exact: true }).fill('docs')
  await page.getByRole('button', { name: 'Save' }).click()
  await expect.poll(() => said.length).toBeGreaterThan(0)
  return said
}

const viteApp = (more) => ({
  'index.html': '<!doctype html><div id="app"></div><script type="module" src="/src/main.ts"></script>',
  'vite.config.js': "import vue from '@vitejs/plugin-vue'\nexport default { plugins: [vue()] }",
  'tsconfig.json': appTsconfig,
  ...Object.fromEntries(Object.entries({ ...example, ...more }).map(([name, code]) => [`src/${name}`, code])),
})
const VITE = pinned('vue vee-validate vite @vitejs/plugin-vue typescript vue-tsc')
const viteServer = (port) => ['node_modules/vite/bin/vite.js', '--host', '127.0.0.1', '--port', port]
const SAVED = ['Saved Write [docs]']

test.describe.configure({ timeout: 900_000 })

test.beforeAll(() => {
  test.setTimeout(900_000)
  folder = mkdtempSync(join(tmpdir(), 'vue-form-blocks-'))
  const clone = join(folder, 'clone')
  const files = run('.', 'git', 'ls-files', '--cached', '--others', '--exclude-standard').split('\n').filter(existsSync)
  for (const path of files) cpSync(path, join(clone, path))
  run(clone, 'git', 'init', '--quiet')
  run(clone, 'git', 'add', '--all')
  run(clone, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.org', 'commit', '--quiet', '--message=Copy')
  symlinkSync(resolve('node_modules'), join(clone, 'node_modules'))
  tarball = join(clone, run(clone, 'npm', 'pack', '--silent').trim().split('\n').at(-1))
})

test.afterEach(() => Promise.all(servers.splice(0).map((server) => server.kill() && once(server, 'exit'))))
test.afterAll(() => rmSync(folder, { recursive: true, force: true }))

for (const from of ['tarball', 'git']) {
  test(`a Vite app installed from the ${from} passes vue-tsc and runs the example`, async ({ page }) => {
    const source = from === 'git' ? `git+file://${join(folder, 'clone')}` : tarball
    const app = createApp(from, viteApp(), [source, ...VITE, ...pinned('yup')])
    run(app, 'npx', 'vue-tsc')
    expect(await fillIn(page, await serve(app, viteServer))).toEqual(SAVED)
  })
}

test('an app without yup works', async ({ page }) => {
  const rule = "(title) => title.length > 2 || '{label} must be at least 3 characters'"
  const task = example['task.ts'].replace(/^.*from 'yup'\n/m, '').replace('string().min(3)', rule)
  const app = createApp('no-yup', viteApp({ 'task.ts': task }), [tarball, ...VITE])
  expect(existsSync(join(app, 'node_modules/yup'))).toBe(false)
  run(app, 'npx', 'vue-tsc')
  run(app, 'npx', 'vite', 'build')
  expect(await fillIn(page, await serve(app, (port) => [...viteServer(port), 'preview']))).toEqual(SAVED)
})

test('a Nuxt app renders the example on the server, and hydrates it with no warning', async ({ page }) => {
  const setUp = Object.fromEntries(examplesIn('docs/getting-started.md').map(({ name, code }) => [name, code]))
  const config =
    "{ telemetry: false, devtools: { enabled: false }, debug: { hydration: true }, css: ['vue-form-blocks/style.css'] }"
  const files = {
    'nuxt.config.ts': `export default defineNuxtConfig(${config})`,
    'tsconfig.json': '{ "extends": "./.nuxt/tsconfig.app.json" }',
    'app/plugins/forms.ts': setUp['app/plugins/forms.ts'],
    'app/task.ts': example['task.ts'],
    'app/app.vue': example['App.vue'],
  }
  const app = createApp('nuxt', files, [tarball, 'nuxt@4.4.5', ...pinned('vue vee-validate yup typescript vue-tsc')])
  run(app, 'npx', 'nuxt', 'build')
  run(app, 'npx', 'nuxt', 'prepare')
  run(app, 'npx', 'vue-tsc', '--noEmit')
  const url = await serve(app, () => ['.output/server/index.mjs'])
  expect(await (await fetch(url)).text()).toContain('name="task[title]"')
  expect(await fillIn(page, url, () => window.useNuxtApp?.().isHydrating === false)).toEqual(SAVED)
})
