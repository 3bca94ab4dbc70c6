// @vitest-environment node
import { join, resolve } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { appTsconfig } from '../support/fences.js'
import { vueTsc } from '../support/vue-tsc.js'
import { examples, writeFolder } from './examples.js'

// Inside the package, so that its name resolves to the build.
const FOLDER = resolve('.cache/docs')
let errors

beforeAll(async () => {
  writeFolder(FOLDER, [
    { path: 'tsconfig.json', code: appTsconfig },
    { path: 'wrong.ts', code: "import { noSuchExport } from 'vue-form-blocks'" },
    ...examples,
  ])
  errors = await vueTsc(join(FOLDER, 'tsconfig.json'))
})

test('a wrong example would be caught', () => {
  expect(errors.filter(({ file }) => !file?.includes('.md/')).map(({ text }) => text)).toEqual([
    expect.stringContaining('noSuchExport'),
  ])
})

test.each([...new Set(examples.map(({ page }) => page))])('the code of %s compiles', (page) => {
  expect(errors.filter(({ file }) => file?.startsWith(`${page}/`)).map(({ text }) => text)).toEqual([])
})
