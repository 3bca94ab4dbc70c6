// @vitest-environment node
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { appBundle } from '../../scripts/app-bundle.js'

const LIBRARIES = ['vuetify', 'element-plus', 'primevue']

/** The libraries, and the themes for them, of which an app's bundle holds something. */
async function heldBy(entry) {
  const { modules } = await appBundle(`export * from 'vue-form-blocks'\nexport * from '${entry}'`)
  const under = (folder) => LIBRARIES.filter((library) => modules.some((id) => id.includes(`/${folder}/${library}/`)))
  return { libraries: under('node_modules'), themes: under('themes') }
}

test.each(LIBRARIES)('an app with the theme of %s bundles no other library', async (library) => {
  expect(await heldBy(`vue-form-blocks/themes/${library}`)).toEqual({ libraries: [library], themes: [library] })
})

test('an app with a theme of classes bundles no library', async () => {
  expect(await heldBy('vue-form-blocks/themes/tailwind')).toEqual({ libraries: [], themes: [] })
})

test.each(LIBRARIES)('npm asks no app for %s, or for a version of it', (library) => {
  const { peerDependencies, peerDependenciesMeta } = JSON.parse(readFileSync('package.json', 'utf8'))
  expect([peerDependencies[library], peerDependenciesMeta[library]]).toEqual(['*', { optional: true }])
})
