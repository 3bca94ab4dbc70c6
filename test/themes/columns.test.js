// Where the cells land is measured in a browser, by test/e2e/looks/columns.spec.js.
import { flushPromises } from '@vue/test-utils'
import { expect, onTestFinished, test } from 'vitest'
import { createSSRApp, h, ref } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { defineType, defineTypeExtension, field, FormRoot, FormType, TextType, useForm } from 'vue-form-blocks'
import { bootstrap5HorizontalTheme } from 'vue-form-blocks/themes/bootstrap5'
import { tableTheme } from 'vue-form-blocks/themes/table'
import { all, byId, draw, names } from '../support/draw.js'
import { takeWarnings } from '../support/warnings.js'
import { everyType } from './every-type.js'
import { readOut } from './reading.js'

const pair = (first = TextType, more) => defineType({ name: 'pair', fields: { first, second: TextType }, ...more })

const grids = () => all('[style*=flex-wrap]')
const cellOf = (id) => byId(id).closest('.fb-row').parentElement

function seen(look, type, setting) {
  const { wrapper } = draw(type, setting)
  const result = look()
  wrapper.unmount()
  return result
}
const html = () => all('form')[0].outerHTML

test('every type reads and posts the same in columns', () => {
  const state = () => [readOut(), [...new FormData(all('form')[0])].map(String)]
  expect(seen(state, everyType(), { options: { columns: 3 } })).toEqual(seen(state, everyType()))
})

test.each([tableTheme, bootstrap5HorizontalTheme])('$name ignores both options', (theme) => {
  for (const template of ['<FormRoot :form />', '<FormRoot :form><h2>Title</h2></FormRoot>']) {
    const setting = { template, plugin: { themes: [theme] } }
    const inColumns = seen(html, pair(field(pair(), { span: 1, columns: 2 })), { ...setting, options: { columns: 2 } })
    expect(inColumns).toBe(seen(html, pair(pair()), setting))
  }
})

test('a field that is switched off, or placed by hand, leaves no empty cell', async () => {
  const when = ref(false)
  const type = defineType({ parent: pair(field(TextType, { when })), fields: { third: TextType } })
  draw(type, { options: { columns: 2 }, template: `<FormRoot :form><FormRow :view="form.get('third')" /></FormRoot>` })
  await flushPromises()
  expect(grids()[0].children).toHaveLength(1)
  when.value = true
  await flushPromises()
  expect(grids()[0].children).toHaveLength(2)
  expect(names()).toHaveLength(3)
})

test('a hidden row hides its cell', () => {
  draw(pair(field(TextType, { rowAttr: { hidden: true } })), { options: { columns: 2 } })
  expect([cellOf('pair_first').hidden, cellOf('pair_second').hidden]).toEqual([true, false])
})

test.each([
  ['an option of its type', { options: { columns: 1 } }, {}],
  ['a var of its type', { vars: (_, { columns }) => ({ columns }) }, {}],
  ['an extension', {}, { extensions: [defineTypeExtension(FormType, { options: { columns: undefined } })] }],
])('"columns" stays the app\'s as %s', (_, definition, plugin) => {
  const { form } = draw(pair(TextType, definition), { options: { columns: 2 }, plugin })
  expect(form.options.columns).toBe(2)
  expect(grids()).toEqual([])
})

test.each([{ options: { span: 1 } }, { vars: (_, { span }) => ({ span }) }])('"span" stays the app\'s', (own) => {
  const inColumns = (first) => seen(html, pair(first), { options: { columns: 2 } })
  expect(inColumns(field(defineType({ parent: TextType, ...own }), { span: 2 }))).toBe(inColumns(TextType))
  expect(inColumns(field(TextType, { span: 2 }))).not.toBe(inColumns(TextType))
})

test.each([0, 1.5, '2', 'full', ['name']])('columns: %j is ignored, with a warning', (columns) => {
  draw(pair(), { options: { columns } })
  expect(grids()).toEqual([])
  expect(takeWarnings().join()).toMatch(/wrong-columns at the form "pair": The option "columns" is ignored/)
})

test('a server draws the columns with no style element, and they hydrate in place', async () => {
  const setup = () => {
    const form = useForm(pair(), { columns: 2 })
    return () => h(FormRoot, { form })
  }
  const page = document.body.appendChild(document.createElement('div'))
  page.innerHTML = await renderToString(createSSRApp({ setup }))
  expect([grids().length, all('style').length]).toEqual([1, 0])
  const elements = all('form *')
  const app = createSSRApp({ setup })
  app.mount(page)
  onTestFinished(() => app.unmount())
  await flushPromises()
  expect(all('form *')).toEqual(elements)
})
