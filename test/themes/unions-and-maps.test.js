import { flushPromises } from '@vue/test-utils'
import { describe, expect, test } from 'vitest'
import { compile, createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import {
  CollectionType,
  defineType,
  field,
  formPlugin,
  IntegerType,
  JsonType,
  MapType,
  TextType,
  unionType,
  useForm,
} from 'vue-form-blocks'
import { all, byId, click, draw, names } from '../support/draw.js'
import { themes } from './themes.js'

const Block = unionType('kind', {
  text: defineType({ fields: { body: TextType } }),
  count: defineType({ fields: { body: IntegerType } }),
})
const Page = defineType({
  name: 'p',
  fields: {
    blocks: field(CollectionType, { entryType: Block, allowAdd: true, allowDelete: true }),
    meta: MapType,
    json: JsonType,
  },
})
const data = { blocks: [{ kind: 'text', body: 'Hello' }], meta: { color: 'red' }, json: [1] }
const posts = [
  ['p[blocks][0][kind]', 'text'],
  ['p[blocks][0][body]', 'Hello'],
  ['p[meta][color]', 'red'],
  ['p[json]', '[\n  1\n]'],
]
const posted = () => [...new FormData(document.forms[0])]

describe.each(themes)('$name', (theme) => {
  const plugin = { themes: [theme] }

  test('a server draws them whole, and what is typed before they hydrate is kept', async () => {
    let form
    const setup = () => ({ form: (form = useForm(Page, { data })) })
    const template = '<FormRoot :form />'
    const page = document.body.appendChild(document.createElement('div'))
    page.innerHTML = await renderToString(createSSRApp({ setup, template }).use(formPlugin, plugin))
    expect(posted()).toEqual(posts)
    const buttons = all('button').map(({ textContent }) => textContent)
    expect(buttons).toEqual(['Remove', 'Add Text', 'Add Count', 'Remove', 'Add'])

    byId('p_blocks_0_body').value = 'Early'
    byId('p_meta_0_key').value = 'tint'
    const app = createSSRApp({ setup, render: compile(template) }).use(formPlugin, plugin)
    app.mount(page)
    await flushPromises()
    expect(form.data).toEqual({ ...data, blocks: [{ kind: 'text', body: 'Early' }], meta: { tint: 'red' } })
    app.unmount()
  })

  test('each control is tied to its error', async () => {
    const { form } = draw(Page, { plugin })
    for (const button of all('button')) await click(button)
    await form.submit()
    const invalid = all('[aria-invalid=true]')
    expect(invalid.map(({ id }) => id)).toEqual([
      'p_blocks_0_body',
      'p_blocks_1_body',
      'p_meta_0_key',
      'p_meta_0_value',
      'p_json',
    ])
    for (const control of invalid) {
      expect(byId(control.getAttribute('aria-describedby')).textContent).toBe('This field is required.')
    }
  })

  test('read-only, they are text with no buttons, post the same, and still show errors', async () => {
    const { form } = draw(Page, { plugin, options: { data, readonly: true } })
    expect(all('output').map(({ textContent }) => textContent)).toEqual(['Text', 'Hello', 'color', 'red', '[\n  1\n]'])
    expect(all('button, select, textarea, input:not([type=hidden])')).toEqual([])
    expect(posted()).toEqual(posts)
    form.setErrors({ 'meta.color': 'Too bright' })
    await flushPromises()
    expect(document.body.textContent).toContain('Too bright')
  })
})

test("an app's own types of those names keep their prefixes and their look", () => {
  const own = (name) => defineType({ name, fields: { inner: TextType } })
  const fields = {
    map: own('map'),
    json: defineType({ name: 'json', parent: TextType }),
    list: field(CollectionType, { entryType: own('union'), allowAdd: true, defaultData: [{}] }),
  }
  const { form } = draw(defineType({ name: 'f', fields }))
  expect(form.children.map.vars.blockPrefixes).toEqual(['form', 'map', '_f_map'])
  expect(form.children.list.vars.blockPrefixes).toEqual(['form', 'collection', '_f_list'])
  expect(names()).toEqual(['f[map][inner]', 'f[json]', 'f[list][0][inner]'])
  expect(all('.fb-code, .fb-pair, .fb-add-buttons')).toEqual([])
})
