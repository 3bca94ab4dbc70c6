// Serves the browser build from the unpacked tarball, to the page that the manual shows.
import { mkdirSync, readFileSync } from 'node:fs'
import { extname, join } from 'node:path'
import { expect } from '@playwright/test'
import { listenTo, run, test } from './apps/fresh-apps.js'

const [, EXAMPLE] = /^```html\n([^]*?)^```$/m.exec(readFileSync('docs/install.md', 'utf8'))
const TYPES = { '.js': 'text/javascript', '.css': 'text/css' }

let dist

test.beforeAll(({ folder, tarball }) => {
  const unpacked = join(folder, 'unpacked')
  mkdirSync(unpacked)
  run(unpacked, 'tar', '-xzf', tarball)
  dist = join(unpacked, 'package/dist')
})

/** Serves only the files that the page names, each under a name with a fingerprint. */
async function open(page, html, build = 'browser') {
  const files = new Map()
  const body = html.replaceAll(/\/lib\/[^"]+/g, (path) => {
    const address = path.replace(/\.\w+$/, '-3f2a9c1d$&')
    const isVue = path === '/lib/vue.js'
    const vue = `node_modules/vue/dist/vue.esm-browser${build === 'browser' ? '.prod' : ''}.js`
    files.set(address, isVue ? vue : path.replace('/lib/vue-form-blocks', join(dist, build)))
    return address
  })
  const requests = []
  await page.route('**/*', (route) => {
    const { pathname } = new URL(route.request().url())
    if (pathname === '/') return route.fulfill({ body, contentType: 'text/html' })
    requests.push(pathname)
    if (!files.has(pathname)) return route.fulfill({ status: 404 })
    return route.fulfill({ path: files.get(pathname), contentType: TYPES[extname(pathname)] })
  })
  const said = await listenTo(page)
  await page.goto('/')
  return { said, requests }
}

function pageOf(script, files) {
  const imports = {
    vue: '/lib/vue.js',
    'vue-form-blocks': '/lib/vue-form-blocks/index.js',
    'vee-validate': '/lib/vue-form-blocks/rules.js',
    ...Object.fromEntries(files.map((name) => [`vue-form-blocks/${name}`, `/lib/vue-form-blocks/${name}.js`])),
  }
  return `<!doctype html><meta charset="utf-8"><script type="importmap">${JSON.stringify({ imports })}</script>
    <div id="app"></div><script type="module">${script}</script>`
}

test("the manual's page submits its form, with a theme and a language, after five requests", async ({ page }) => {
  const { said, requests } = await open(page, EXAMPLE)
  await page.getByLabel('Budget').fill('1.200,5')
  await page.getByRole('button', { name: 'Senden' }).click()
  await expect(page.locator('table').getByRole('alert')).toHaveText('Dieses Feld ist erforderlich.')
  await page.getByLabel('E-Mail').fill('post@example.org')
  await page.getByRole('button', { name: 'Senden' }).click()
  await expect.poll(() => said).toEqual(['{"email":"post@example.org","budget":1200.5}'])
  expect(requests).toHaveLength(5)
})

for (const [build, error] of [
  ['browser', /^\[vue-form-blocks\] not-a-type at "contact\.email"$/m],
  ['browser-dev', /not-a-type at "contact\.email": Expected a type or field\(Type, options\)/],
]) {
  test(`a mistake is named by ${build}`, async ({ page }) => {
    const { said } = await open(page, EXAMPLE.replace(/email: field.*/, "email: 'text',"), build)
    await expect.poll(() => said.join('\n')).toMatch(error)
  })

  test(`${build} has each CSS theme, forms from JSON Schema, rules and the inspector`, async ({ page }) => {
    const themes = { bootstrap5: 'bootstrap5Theme', tailwind: 'tailwindTheme', daisyui: 'daisyTheme' }
    const script = `
      import { createApp, h } from 'vue'
      import { defineRule } from 'vee-validate'
      import { formPlugin, FormRoot, useForm } from 'vue-form-blocks'
      import { FormInspector } from 'vue-form-blocks/inspector'
      import { typeFromJsonSchema } from 'vue-form-blocks/json-schema'
      defineRule('loud', (text) => text === text.toUpperCase() || 'Louder.')
      const properties = { word: { type: 'string' }, count: { type: 'integer', maximum: 3 } }
      for (const [name, exported] of ${JSON.stringify(Object.entries(themes))}) {
        const theme = (await import('vue-form-blocks/themes/' + name))[exported]
        const type = typeFromJsonSchema({ type: 'object', properties }, { word: { constraints: 'loud' } })
        const setup = () => {
          const form = useForm(type, { name, data: { word: 'quiet', count: 4 } })
          form.validate()
          return () => [h(FormRoot, { form }), h(FormInspector, { form })]
        }
        createApp({ setup }).use(formPlugin, { themes: [theme] }).mount(document.body.appendChild(document.createElement('div')))
      }`
    const files = ['schema', 'json-schema', 'inspector', ...Object.keys(themes).map((name) => `themes/${name}`)]
    const { said } = await open(page, pageOf(script, files), build)
    for (const [name, look] of Object.entries({
      bootstrap5: /form-control/,
      tailwind: /rounded/,
      daisyui: /\binput\b/,
    })) {
      await expect(page.locator(`#${name}_word`)).toHaveClass(look)
      await expect(page.locator(`form#${name}`).getByRole('alert')).toHaveText(['Louder.', /3/])
    }
    await expect(page.getByRole('region', { name: 'Form inspector' })).toHaveCount(build === 'browser' ? 0 : 3)
    // Vue's development build says that it is one.
    expect(said.filter((text) => !text.includes('development build of Vue'))).toEqual([])
  })
}
