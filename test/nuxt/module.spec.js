// The examples of docs/nuxt.md, in apps without Nuxt UI.
import { join, resolve } from 'node:path'
import { expect, test } from '@playwright/test'
import { run, writeFiles } from '../e2e/apps/fresh-apps.js'
import { FOLDER } from './folder.js'
import { nuxt, open, ORIGIN, serveApp, warningsOf } from './server.js'

async function book(page) {
  const warnings = warningsOf(page)
  expect(await (await fetch(ORIGIN)).text()).toContain('name="booking[email]"')
  await open(page, '/')
  const button = page.getByRole('button', { name: 'Book' })
  await expect(button, 'style.css is loaded').not.toHaveCSS('border-radius', '0px')
  await button.click()
  await expect(page.getByLabel('Name')).toHaveAccessibleDescription('This field is required.')

  await page.getByLabel('Name').fill('Ada')
  await page.getByLabel('Email').fill('ada@example.org')
  await page.getByLabel('Arrival').fill('2026-03-15')
  await page.getByLabel('Room').selectOption('Single')
  await button.click()
  await expect(page.getByLabel('Room')).toHaveAccessibleDescription('The single rooms are taken.')

  await page.getByLabel('Room').selectOption('Double')
  const [response] = await Promise.all([page.waitForResponse('**/api/bookings'), button.click()])
  expect([response.ok(), response.request().postDataJSON()]).toEqual([
    true,
    { name: 'Ada', email: 'ada@example.org', arrival: '2026-03-15', room: 'double', wishes: [], breakfast: false },
  ])
  expect(warnings).toEqual([])
}

test.describe('under nuxt dev', () => {
  serveApp('least', { dev: true })

  test('the example is drawn on the server, hydrates with no warning, and submits', ({ page }) => book(page))
})

test.describe('built', () => {
  serveApp('plain')

  test('the example is drawn on the server, hydrates with no warning, and submits', ({ page }) => book(page))

  test('form-blocks.config runs for each request, with composables', async ({ page, context }) => {
    const warnings = warningsOf(page)
    await context.addCookies([{ name: 'language', value: 'de', url: ORIGIN }])
    await open(page, '/')
    await page.getByRole('button', { name: 'Book' }).click()
    await expect(page.getByLabel('Name')).toHaveAccessibleDescription('Dieses Feld ist erforderlich.')
    const htmlIn = async (language) =>
      (await fetch(`${ORIGIN}/own`, { headers: { cookie: `language=${language}` } })).text()
    const [german, english] = await Promise.all(['de', 'en'].map(htmlIn))
    expect(german).toContain('value="1,5"')
    expect(english).toContain('value="1.5"')
    expect(warnings).toEqual([])
  })

  test("the app's own names stay its own, and its theme wins", async ({ page }) => {
    const warnings = warningsOf(page)
    await open(page, '/own')
    await expect(page.locator('p')).toHaveText(["The app's own FormHelp", "The app's own useFlow"])
    await expect(page.getByLabel('Body')).toHaveAttribute('rows', '8')
    await expect(page.getByLabel('City')).toBeVisible()
    expect(warnings).toEqual([])
  })
})

const vueTsc = (app, project) => run(join(FOLDER, app), join(FOLDER, 'node_modules/.bin/vue-tsc'), '-p', project)

test('the examples, the options and the auto-imports pass vue-tsc', () => {
  test.setTimeout(300_000)
  nuxt('plain', 'prepare')
  writeFiles(join(FOLDER, 'plain'), {
    'wrong.config.ts': "// @ts-expect-error\nexport default defineNuxtConfig({ formBlocks: { theme: 'bulma' } })",
    // The module's source, which here meets Nuxt's own types in place of kit.d.ts.
    'source/index.ts': "export * from 'vue-form-blocks'",
    'tsconfig.json': JSON.stringify({
      extends: './.nuxt/tsconfig.json',
      include: ['.nuxt/nuxt.d.ts', '.nuxt/nuxt.node.d.ts', '*.ts', 'app', 'server', 'source'],
      exclude: ['source/nuxt/kit.d.ts'],
      compilerOptions: { typeRoots: [resolve('node_modules/@types')], types: ['node'] },
      vueCompilerOptions: { checkUnknownComponents: true },
    }),
  })
  expect(vueTsc('plain', 'tsconfig.json')).toBe('')
})

test('the theme "nuxt-ui" without Nuxt UI stops the build, and says what to do', () => {
  writeFiles(join(FOLDER, 'least'), { '.nuxtrc': 'formBlocks.theme=nuxt-ui' })
  expect(() => nuxt('least', 'prepare')).toThrow(/needs @nuxt\/ui \^4\.12\.0 in "modules"/)
})
