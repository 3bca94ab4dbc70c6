import { join, resolve } from 'node:path'
import { flushPromises, mount } from '@vue/test-utils'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { formPlugin } from 'vue-form-blocks'
import { examples, writeFolder } from './examples.js'

const FOLDER = resolve('.cache/docs-run')

/** An example says what it prints in a comment: `console.log(form.dirty) // true`. */
const PRINT = /^console\.log\((.+)\) \/\/ (.+)$/gm
const withAssertions = (code) =>
  code.replace(PRINT, 'expect([$1]).toEqual([$2])').replace(/^(?=expect\()/m, "import { expect } from 'vitest'\n")

/** Starting an app, loading a component library and asking a server are left to the browser tests. */
const LEFT_OUT = /\.mount\(|vuetify|element-plus|primevue|nuxt|^const .*await fetch\(/m

const runnable = examples.filter(({ code }) => !LEFT_OUT.test(code))
const load = (path) => import(/* @vite-ignore */ join(FOLDER, path))

beforeAll(() => {
  const files = [...examples, { path: 'wrong.ts', code: 'console.log(1 + 1) // 3' }]
  writeFolder(
    FOLDER,
    files.map(({ path, code }) => ({ path, code: withAssertions(code) })),
  )
  // A server that has not answered yet.
  vi.stubGlobal('fetch', () => new Promise(() => {}))
})
afterAll(() => vi.unstubAllGlobals())

test('a wrong comment would be caught', () => expect(load('wrong.ts')).rejects.toThrow('[ 2 ] to deeply equal [ 3 ]'))

describe('with no warning', () => {
  const pathsOf = (pattern) => runnable.filter(({ path, code }) => pattern.test(path + code)).map(({ path }) => path)

  test.each(pathsOf(/^\S+\.ts/))('%s runs, and prints what it says', (path) => expect(load(path)).resolves.toBeTruthy())

  test.each(pathsOf(/^\S+\.vue[^]*useForm\(/))('%s draws a form', async (path) => {
    const wrapper = mount((await load(path)).default, { global: { plugins: [formPlugin] }, attachTo: document.body })
    await flushPromises()
    expect(wrapper.findAll('form [name]')).not.toEqual([])
  })
})
