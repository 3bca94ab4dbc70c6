// @vitest-environment node
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import * as library from 'vue-form-blocks'
import { exportedNames } from '../package/entry-points.js'

const read = (path) => readFileSync(path, 'utf8')
const inCode = [...(read('docs/reference.md') + read('docs/fields.md')).matchAll(/`([^`]+)`/g)].map(([, code]) => code)
const documented = new Set(inCode.flatMap((code) => code.split(/[^\w-]+/)))
const missing = (names) => {
  expect(names.length).toBeGreaterThan(0)
  return [...new Set(names)].filter((name) => !documented.has(name))
}

const types = Object.entries(library).flatMap(([name, value]) => (/^[A-Z]\w*Type$/.test(name) ? [value] : []))
const required = new Map([[library.EnumType, { enum: { A: 'a' } }]])
const views = types.map((type) => library.useForm(type, required.get(type)))

test('there are 45 types', () => expect(types).toHaveLength(45))

test('every export is in the reference', () =>
  expect(missing(exportedNames().flatMap(({ names }) => names))).toEqual([]))

test('every option is', () => {
  const options = types.flatMap(({ definition }) => Object.keys(definition.options ?? {}))
  // This one is for the authors of types, and has its own section in types.md.
  expect(missing(options)).toEqual(['choiceLoader'])
})

test('every var is', () => expect(missing(views.flatMap(({ vars }) => Object.keys(vars)))).toEqual([]))

test('every block is', () => expect(missing(Object.keys(library.divTheme.blocks))).toEqual([]))

test.each(['warnings', 'errors'])('each of the %s is', (catalogue) => {
  const codes = [...read(`src/diagnostics/${catalogue}.ts`).matchAll(/^ {2}'([\w-]+)':/gm)].map(([, code]) => code)
  expect(missing(codes)).toEqual([])
})

const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
]
const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

test.each(pages)('the links of %s lead somewhere', (page) => {
  const broken = [...read(page).matchAll(/\]\((?!http)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page
    return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor))
  })
  expect(broken.map(([link]) => link)).toEqual([])
})
