// @vitest-environment node
import { dirname } from 'node:path'
import { ESLint } from 'eslint'
import { expect, test } from 'vitest'
import { circlesIn, importsUnder } from './import-circles.js'

test('a circle of imports is found, and a chain is none', () => {
  const imports = new Map(Object.entries({ a: ['b'], b: ['c'], c: ['a', 'd'], d: ['e'], e: [] }))
  expect(circlesIn(imports)).toEqual([['a', 'b', 'c']])
})

test('no circle of imports spans folders or holds more than six files', () => {
  const imports = importsUnder('src')
  expect(imports.get('src/type/theme.ts')).toEqual([])
  expect(imports.get('src/view/tree/events.ts'), 'imports of types count').toContain('src/view/tree/node.ts')
  const isKnot = (files) => files.length > 6 || new Set(files.map(dirname)).size > 1
  expect(circlesIn(imports).filter(isKnot)).toEqual([])
})

const linter = new ESLint()

async function refusals(filePath, code) {
  const [{ messages }] = await linter.lintText(code, { filePath })
  return messages.filter(({ ruleId }) => ruleId.startsWith('no-restricted')).length
}

test.each([
  ['view/tree', '../errors/routing.js', 1],
  ['view/errors', '../checks/check.js', 1],
  ['view/checks', '../controls/focus.js', 1],
  ['view/controls', '../form/submit.js', 1],
  ['view/tree', '../edits/merge.js', 1],
  ['view/form', '../index.js', 2],
  ['view/form', '../../blocks/frame.js', 1],
  ['blocks', '../view/tree/node.js', 1],
  ['themes/div', '../../view/checks/check.js', 1],
  ['type', '../view/index.js', 1],
  ['view/form', '../tree/node.js', 0],
  ['blocks', '../view/index.js', 0],
])('the linter, on an import in %s from %s, has %i refusals', async (folder, from, count) => {
  expect(await refusals(`src/${folder}/new.ts`, `export type { Thing } from '${from}'`)).toBe(count)
})

test.each(["export { ReactiveEffect } from 'vue'", 'export const first = window.instance.subTree'])(
  "the linter keeps Vue's insides in one file: %s",
  async (code) => {
    expect(await refusals('src/blocks/new.ts', code)).toBe(1)
    expect(await refusals('src/vue/internals.ts', code)).toBe(0)
  },
)
