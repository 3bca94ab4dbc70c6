// @vitest-environment node
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { appBundle, CORE, TYPICAL } from '../../scripts/app-bundle.js'

const bundleOf = (names, more = '') => appBundle(`export { ${names} } from 'vue-form-blocks'\n${more}`)
const matching = ({ modules }, pattern) =>
  modules.filter((id) => pattern.test(id)).map((id) => id.split('/dist/').at(-1))

test.each([
  ['the core', 50_000, CORE],
  ['a typical app', 65_000, TYPICAL],
])('%s stays under %i bytes, gzipped', async (_, limit, names) => {
  expect((await bundleOf(names)).gzipped).toBeLessThan(limit)
})

test('a typical app has no message of a type that it does not import', async () => {
  const { code } = await bundleOf(TYPICAL)
  expect(code).toContain('invalidEmail')
  expect(code).not.toMatch(/invalid(Url|Color|Uuid|Ulid)/)
})

test('types, themes and languages that are not imported are shaken out', async () => {
  const core = await bundleOf(CORE)
  expect(matching(core, /dist\/fields\//).sort()).toEqual(['fields/collection.js', 'fields/text.js'])
  expect(
    matching(core, /bootstrap|tailwind|themes\/table|languages|adapters|checks\/pieces|internationalized/),
  ).toEqual([])
  const withMoney = await bundleOf(`${CORE}, MoneyType`)
  expect(matching(withMoney, /money/)).not.toEqual([])
  expect(matching(withMoney, /date|choice\.js|percent/i).filter((id) => !/validate/.test(id))).toEqual([])
})

test('only the entry for JSON Schema loads a validator, and neither entry needs eval', async () => {
  const standard = await appBundle("export * from 'vue-form-blocks/schema'")
  const json = await appBundle("export * from 'vue-form-blocks/json-schema'")
  expect(matching(standard, /cfworker|adapters\/json-schema/)).toEqual([])
  expect(matching(json, /cfworker/)).not.toEqual([])
  for (const { code } of [standard, json]) expect(code).not.toMatch(/\b(eval|Function)\(/)
})

test('an app carries nothing of search and tags unless it imports them, and tags need no choice', async () => {
  const others = await bundleOf(`${CORE}, ChoiceType`, "export * from 'vue-form-blocks/themes/tailwind'")
  expect(matching(others, /autocomplete|combobox|fields\/tags/)).toEqual([])
  const withTags = await bundleOf(`${CORE}, TagsType`)
  expect(matching(withTags, /combobox/)).not.toEqual([])
  expect(matching(withTags, /autocomplete|fields\/choice/)).toEqual([])
})

test('a union, a map and a JSON field each bring their own code and words, and none of the others', async () => {
  const names = { union: 'unionType', map: 'MapType', json: 'JsonType' }
  const kindsIn = ({ modules }) =>
    Object.keys(names).filter((kind) => modules.some((id) => id.match(`/(fields|messages)/${kind}\\b`)))
  expect(kindsIn(await bundleOf(CORE))).toEqual([])
  for (const [kind, name] of Object.entries(names)) expect(kindsIn(await bundleOf(`${CORE}, ${name}`))).toEqual([kind])
})

test('a production build holds no warning, no error text and no inspector', async () => {
  const { code, modules } = await appBundle(
    `export * from 'vue-form-blocks'\nexport * from 'vue-form-blocks/inspector'`,
  )
  const codes = [...readFileSync('src/diagnostics/warnings.ts', 'utf8').matchAll(/^ {2}'([\w-]+)':/gm)].map(
    ([, name]) => name,
  )
  expect(codes).toContain('unused-block')
  for (const text of [...codes, 'Did you mean', 'console.warn', 'The nearest are', 'form-inspector']) {
    expect(code.includes(text), text).toBe(false)
  }
  expect(matching({ modules }, /dist\/inspector/)).toEqual(['inspector/index.js'])
})
