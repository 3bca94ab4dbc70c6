// @vitest-environment node
// What of the module needs no Nuxt. The rest is in module.spec.js.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { componentNames, importedNames } from '../../dist/nuxt/names.js'
import { assertOptions, THEMES } from '../../dist/nuxt/options.js'
import { pluginSource } from '../../dist/nuxt/plugin-source.js'
import { formPlugin } from 'vue-form-blocks'
import { exportedNames } from '../package/entry-points.js'

test.each([
  [{ theme: 'bulma' }, /"formBlocks.theme" must be one of these names: div, table, .* got "bulma"/],
  [{ theme: 'constructor' }, /"formBlocks.theme" must be/],
  [{ locale: 'de_DE' }, /"formBlocks.locale" must be a language tag/],
  [{ locale: () => 'de' }, /got a value of type function/],
  [{ css: 'no' }, /"formBlocks.css" must be true or false/],
  [{ themes: [] }, /no option "formBlocks.themes".*app\/form-blocks.config.ts/],
])('%j is refused', (options, message) => expect(() => assertOptions(options)).toThrow(message))

test.each([
  ['de-CH', 'de'],
  ['zh-Hans-CN', 'zh'],
  ['en-GB', undefined],
  ['sv', undefined],
])('the locale %s brings the messages of %s', (locale, language) => {
  expect(/locales\/(\w+)/.exec(pluginSource({ theme: 'div', locale }))?.[1]).toBe(language)
})

test('every shipped theme has a name, and each auto-import is exported', () => {
  const exported = exportedNames().flatMap(({ id, names }) => names.map((name) => `${id} ${name}`))
  const named = Object.values(THEMES).flatMap((each) => (each ? `vue-form-blocks/themes/${each[1]} ${each[0]}` : []))
  expect(named.sort()).toEqual(exported.filter((each) => /\/themes\/.*Theme$/.test(each)).sort())
  expect(exported).toEqual(expect.arrayContaining(importedNames.map(({ from, name }) => `${from} ${name}`)))
})

test('Nuxt gets the components that the plugin would register', () => {
  const registered = []
  formPlugin.install({ provide() {}, component: (name) => registered.push(name) })
  expect(componentNames.toSorted()).toEqual(registered.sort())
})

test("the test apps' lock file names no registry", () => {
  expect(readFileSync('test/nuxt/apps/package-lock.json', 'utf8')).not.toContain('"resolved"')
})
