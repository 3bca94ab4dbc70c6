// A library that loaded the root's Vue would be tested on the wrong version, and would most often still pass.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { afterAll, expect } from 'vitest'

const rootVue = join(process.cwd(), 'node_modules', '@vue', 'runtime-core')

afterAll(() => {
  const loaded = Object.keys(createRequire(import.meta.url).cache)
  expect(
    loaded.filter((file) => file.startsWith(rootVue)),
    'a second Vue was loaded',
  ).toEqual([])
})
