// @vitest-environment node
// The types that bring blocks, state and messages of their own cost nothing to an app that leaves them out.
import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { expect, test } from 'vitest'
import { appBundle } from '../../scripts/app-bundle.js'

/** Each export, and the folders of `fields` that it may bring. */
const LARGE = {
  unionType: ['union'],
  MapType: ['map'],
  JsonType: ['json'],
  AutocompleteType: ['autocomplete', 'combobox'],
  TagsType: ['combobox', 'tags'],
  FlowType: ['flow'],
  TabsType: ['flow', 'tabs'],
  useFlow: ['flow'],
}
const OWN_MODULE = new RegExp(`dist/(?:fields|locale/messages)/(${Object.values(LARGE).flat().join('|')})[./]`)
const familiesIn = ({ modules }) => [...new Set(modules.flatMap((id) => OWN_MODULE.exec(id)?.[1] ?? []))].sort()

/** The package's other exports, each line with the file that has them. */
const others = [...readFileSync('dist/index.js', 'utf8').matchAll(/^import \{ (.+) \} from "(.+)"/gm)]
  .map(([, names, path]) => ({ names, path: resolve('dist', path) }))
  .filter(({ names }) => !Object.hasOwn(LARGE, names))

const THEMES = ['table', 'bootstrap5', 'tailwind'].map((name) => `export * from 'vue-form-blocks/themes/${name}'`)

const appOfOthers = (sourceOf) =>
  appBundle([...others.map((each) => `export { ${each.names} } from '${sourceOf(each)}'`), ...THEMES].join('\n'))

test('an app that imports all the rest is as large as if the package did not export them', async () => {
  expect(others.length).toBeGreaterThan(50)
  const throughIndex = await appOfOthers(() => 'vue-form-blocks')
  const withoutThem = await appOfOthers(({ path }) => path)
  expect(familiesIn(throughIndex)).toEqual([])
  expect(throughIndex.modules.toSorted()).toEqual(withoutThem.modules.toSorted())
  // The files come in another order, so the minifier hands out its shortest names a little differently.
  expect(throughIndex.code.length / withoutThem.code.length).toBeCloseTo(1, 3)
})

test.each(Object.entries(LARGE))('%s brings its own code, and that of no other', async (name, families) => {
  expect(familiesIn(await appBundle(`export { ${name} } from 'vue-form-blocks'`))).toEqual(families)
})
