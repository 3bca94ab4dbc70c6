// @vitest-environment node
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { appTsconfig, examplesIn } from '../support/fences.js'
import { vueTsc } from '../support/vue-tsc.js'

// Inside the package, so that its name resolves to the build.
const FOLDER = resolve('.cache/docs')
// The recipes are the playground's own files, and are compiled there.
const pages = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)].filter(
  (page) => page.endsWith('.md') && !page.endsWith('recipes.md') && examplesIn(page).length,
)
let errors

beforeAll(async () => {
  const files = {
    'tsconfig.json': appTsconfig,
    'wrong.ts': "import { noSuchExport } from 'vue-form-blocks'",
  }
  for (const page of pages) {
    // Nuxt's plugin is compiled in a real Nuxt app, by the install test.
    for (const { name, code } of examplesIn(page))
      if (!code.includes("'#app'")) files[`${basename(page)}/${name}`] = code
  }
  rmSync(FOLDER, { recursive: true, force: true })
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(FOLDER, path)), { recursive: true })
    writeFileSync(join(FOLDER, path), text)
  }
  errors = await vueTsc(join(FOLDER, 'tsconfig.json'))
})

test('a wrong example would be caught', () => {
  expect(errors.filter(({ file }) => !file?.includes('.md/')).map(({ text }) => text)).toEqual([
    expect.stringContaining('noSuchExport'),
  ])
})

test.each(pages)('the code of %s compiles', (page) => {
  expect(errors.filter(({ file }) => file?.startsWith(`${basename(page)}/`)).map(({ text }) => text)).toEqual([])
})
