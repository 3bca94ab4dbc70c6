// @vitest-environment node
import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'

const read = (path) => readFileSync(path, 'utf8')
const pages = readdirSync('docs/recipes').map((name) => `recipes/${name}`)
const manual = pages.map((page) => read(`docs/${page}`)).join('\n')
const fences = [...manual.matchAll(/^<!-- (playground\/\S+) -->\s+```vue\n([^]*?)^```$/gm)].map((each) => each.slice(1))
const files = readdirSync('playground/recipes')

test.each(fences)('the manual has the code of %s', (path, code) => {
  expect(code).toBe(read(path))
})

test('the manual has each recipe once, and no other code', () => {
  expect(fences.map(([path]) => path).sort()).toEqual(files.map((file) => `playground/recipes/${file}`).sort())
  expect(manual.match(/^```\w+/gm)).toHaveLength(files.length)
})

test.each(pages)('the list of recipes has %s, and each recipe in it', (page) => {
  const titles = [...read(`docs/${page}`).matchAll(/^## (.+)/gm)].map(([, title]) => title)
  const row = read('docs/recipes.md')
    .split('\n')
    .find((line) => line.includes(`](${page})`))
  expect([...row.matchAll(/\[([^\]]+)\]\([^)]+#/g)].map(([, title]) => title)).toEqual(titles)
})

test('each recipe has a test', () => {
  const tests = read('test/playground/recipes.test.js') + read('test/playground/edit-recipes.test.js')
  const tested = [...tests.matchAll(/await open\('(\w+)'/g)]
  expect([...new Set(tested.map(([, name]) => `${name}.vue`))].sort()).toEqual([...files].sort())
})
