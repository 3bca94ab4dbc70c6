// Installs the package into new Vite apps outside the checkout, and runs the README's examples as written.
import { cpSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from '@playwright/test'
import { appTsconfig, examplesIn } from '../support/fences.js'
import { createApp, listenTo, pinned, run, test } from './apps/fresh-apps.js'

const example = Object.fromEntries(examplesIn('README.md').map(({ name, code }) => [name, code]))
const VITE = pinned('vue vee-validate vite @vitejs/plugin-vue typescript vue-tsc')
const OPTIONAL = ['yup', 'zod', 'vuetify', 'element-plus', 'primevue', '@nuxt/ui', '@nuxt/kit', 'nuxt']

const viteServer = (port) => ['node_modules/vite/bin/vite.js', '--host', '127.0.0.1', '--port', port]
const pageOf = (script) => `<!doctype html><div id="app"></div><script type="module" src="/src/${script}"></script>`

const viteApp = (sources) => ({
  'index.html': pageOf('main.ts'),
  'vite.config.js': "import vue from '@vitejs/plugin-vue'\nexport default { plugins: [vue()] }",
  'tsconfig.json': appTsconfig,
  ...Object.fromEntries(Object.entries(sources).map(([name, code]) => [`src/${name}`, code])),
})

/** The page of an example. A component takes the place of `App.vue`. */
function filesToShow(name) {
  if (name.endsWith('.ts')) return { [`${name}.html`]: pageOf(name) }
  return {
    [`${name}.html`]: pageOf(`show-${name}.ts`),
    [`src/show-${name}.ts`]: example['main.ts'].replace('App.vue', name),
  }
}

/** Is refused, corrects the form, and submits it. */
async function saveTask(page) {
  await page.getByRole('textbox', { name: 'Title' }).fill('ab')
  await page.getByRole('button', { name: 'Save' }).click()
  await expect(page.getByText('Title must be at least 3 characters')).toBeVisible()
  await page.getByRole('textbox', { name: 'Title' }).fill('Write')
  await page.getByRole('button', { name: 'Add to Tags' }).click()
  await page.getByRole('textbox', { name: 'Tags 1' }).fill('docs')
  await page.getByRole('button', { name: 'Save' }).click()
  return 'Saved Write [docs]'
}

/** How each example is used. Each returns what the console must then say. */
const uses = {
  'main.ts': saveTask,

  async 'main-vuetify.ts'(page) {
    await expect(page.locator('.v-text-field #task_title')).toBeVisible()
    // Without icons, Vuetify's checkboxes and radios cannot be seen.
    await expect(page.getByRole('button', { name: 'Add to Tags' }).locator('svg')).toBeVisible()
    return saveTask(page)
  },

  async 'BigTitle.vue'(page) {
    await expect(page.getByLabel('Title')).toHaveCSS('font-size', '24px')
    return saveTask(page)
  },

  async 'SignUp.vue'(page) {
    await page.getByLabel('Email').fill('post@example.org')
    await page.getByLabel('Age').fill('17')
    await page.getByLabel('Plan').selectOption('pro')
    await page.getByRole('button', { name: 'Join' }).click()
    await expect(page.getByRole('alert')).toContainText('18')
    await page.getByLabel('Age').fill('18')
    await page.getByRole('button', { name: 'Join' }).click()
    return 'Joined post@example.org 18 pro'
  },

  async 'EditTask.vue'(page) {
    await page.getByLabel('Title').fill('Rewrite')
    await expect(page.getByText('You have unsaved changes.')).toBeVisible()
    await page.getByRole('button', { name: 'Save' }).click()
    await expect(page.getByText('You have unsaved changes.')).toBeHidden()
    return 'Send {"title":"Rewrite"}'
  },
}

async function expectToWork(page, url, use) {
  const said = await listenTo(page)
  await page.goto(url)
  const expected = await use(page)
  await expect.poll(() => said).toEqual([expected])
}

/** A repository with one commit of the files as they are now, committed or not. */
function cloneIn(clone) {
  const files = run('.', 'git', 'ls-files', '--cached', '--others', '--exclude-standard').split('\n').filter(existsSync)
  for (const path of files) cpSync(path, join(clone, path))
  run(clone, 'git', 'init', '--quiet')
  run(clone, 'git', 'add', '--all')
  run(clone, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.org', 'commit', '--quiet', '--message=Copy')
  return `git+file://${clone}`
}

test.describe.configure({ timeout: 900_000 })
test.use({ actionTimeout: 60_000 })

test('each example of the README is used here', () => {
  expect(Object.keys(example).sort()).toEqual(['task.ts', 'App.vue', ...Object.keys(uses)].sort())
})

for (const from of ['tarball', 'git URL']) {
  test(`a Vite app from the ${from} passes vue-tsc and runs the examples`, async ({
    context,
    folder,
    tarball,
    serve,
  }) => {
    const app = join(folder, from.replace(' ', '-'))
    const source = from === 'tarball' ? tarball : cloneIn(join(folder, 'clone'))
    const files = Object.assign(viteApp(example), ...Object.keys(uses).map(filesToShow))
    const printed = createApp(app, files, [source, ...VITE, ...pinned('yup zod vuetify')])
    // From git, the package is built by a script, and npm warns of any script that the app has not approved.
    expect(printed).not.toMatch(from === 'tarball' ? /warn/i : /warn(?! install-scripts)/i)
    for (const path of ['docs/install.md', 'dist/browser/index.js'])
      expect(existsSync(join(app, 'node_modules/vue-form-blocks', path)), path).toBe(true)
    run(app, 'npx', 'vue-tsc')
    const url = await serve(app, viteServer)
    for (const [name, use] of Object.entries(uses))
      await test.step(name, async () => expectToWork(await context.newPage(), `${url}${name}.html`, use))
  })
}

test('an app with no schema or component library installs and builds with no warning', async ({
  page,
  folder,
  tarball,
  serve,
}) => {
  const app = join(folder, 'bare')
  const rule = "(title) => title.length > 2 || '{label} must be at least 3 characters'"
  const task = example['task.ts'].replace(/^.*from 'yup'\n/m, '').replace('string().min(3)', rule)
  const files = viteApp({ 'task.ts': task, 'App.vue': example['App.vue'], 'main.ts': example['main.ts'] })
  expect(createApp(app, files, [tarball, ...VITE])).not.toMatch(/warn/i)
  expect(OPTIONAL.filter((name) => existsSync(join(app, 'node_modules', name)))).toEqual([])
  run(app, 'npx', 'vue-tsc')
  expect(run(app, 'npx', 'vite', 'build', '--logLevel', 'warn')).not.toMatch(/\S/)
  await expectToWork(page, await serve(app, (port) => [...viteServer(port), 'preview']), saveTask)
})
