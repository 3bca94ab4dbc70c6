// @vitest-environment node
import { readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { check, largeForm } from '../../bench/types.js'
import { vueTsc } from '../support/vue-tsc.js'

const COMPILING = 300_000

const DECLARATIONS = join(import.meta.dirname, '../../.cache/types/declarations')

const files = readdirSync(import.meta.dirname).filter((file) => /\.(ts|vue)$/.test(file))

describe('against the built declarations', () => {
  let errors
  beforeAll(async () => {
    rmSync(DECLARATIONS, { recursive: true, force: true })
    errors = await vueTsc(join(import.meta.dirname, 'tsconfig.json'))
  }, COMPILING)

  test.each(files)('%s: right lines compile, and wrong ones are refused', (name) => {
    expect(errors.filter(({ file }) => file === name).map(({ text }) => text)).toEqual([])
  })

  test('nothing else is reported', () => {
    expect(errors.filter(({ file }) => !files.includes(file))).toEqual([])
  })

  test("a library's declarations import only what the package exports", () => {
    const emitted = readdirSync(DECLARATIONS).map((file) => readFileSync(join(DECLARATIONS, file), 'utf8'))
    expect(emitted).toHaveLength(files.length)
    expect([...new Set(emitted.join().match(/import\("[^"]*dist\/[^"]*"\)\.\w+/g))]).toEqual([])
  })
})

// In a project of its own, as what it merges holds for every file.
test('an extension keeps the names that it declares', { timeout: COMPILING }, async () => {
  expect(await vueTsc(join(import.meta.dirname, 'merged/tsconfig.json'))).toEqual([])
})

test(
  'a form of 200 fields, five deep, compiles, and its deepest slots are checked',
  { timeout: COMPILING },
  async () => {
    const misspelt = largeForm['LargeForm.vue'].replace('_field4x9_widget', '_field4y9_widget')
    const { errors } = await check('test', { ...largeForm, 'MisspeltForm.vue': misspelt })
    expect(errors).toEqual([{ file: 'MisspeltForm.vue', text: expect.stringContaining('_field4y9_widget') }])
  },
)
