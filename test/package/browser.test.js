// @vitest-environment node
import { readdirSync, readFileSync } from 'node:fs'
import { parseAst } from 'vite'
import { describe, expect, test } from 'vitest'
import { entryPoints } from './entry-points.js'

const NEEDS_A_BUNDLER = /\/(vuetify|element-plus|primevue|nuxt-ui|nuxt|yup|vee-validate)(\/|$)/
const ids = entryPoints.map(({ id }) => id).filter((id) => !NEEDS_A_BUNDLER.test(id))
const fileOf = (id) => `${id.replace(/^vue-form-blocks\/?/, '') || 'index'}.js`

describe.each(['dist/browser', 'dist/browser-dev'])('%s', (folder) => {
  test('has one file for each entry point, and no other', () => {
    const files = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith('.js'))
    expect(files.map((path) => path.replaceAll('\\', '/')).sort()).toEqual([...ids.map(fileOf), 'rules.js'].sort())
  })

  test.each(ids)('%s has its exports, and needs only what the manual says to map', async (id) => {
    const code = readFileSync(`${folder}/${fileOf(id)}`, 'utf8')
    const { body } = parseAst(code)
    const exported = body
      .filter(({ type }) => type === 'ExportNamedDeclaration')
      .flatMap(({ specifiers }) => specifiers.map((each) => each.exported.name))
    expect(exported).toEqual(expect.arrayContaining(Object.keys(await import(id))))

    const mapped = ['vue', 'vue-form-blocks', ...(id.endsWith('/json-schema') ? ['vue-form-blocks/schema'] : [])]
    expect(mapped).toEqual(expect.arrayContaining(body.flatMap(({ source }) => source?.value ?? [])))
    expect(code.match(/\bprocess\.env\b|\bimport\(/g)).toBeNull()
  })
})
