import { describe, expect, test } from 'vitest'
import { nextTick, ref } from 'vue'
import {
  CollectionType,
  defineType,
  field,
  IntegerType,
  JsonType,
  MapType,
  TextType,
  unionType,
  useForm,
} from 'vue-form-blocks'
import { all, byId, draw, type } from '../support/draw.js'

const optional = { required: false }
const Size = defineType({ fields: { width: field(IntegerType, optional) } })
const Block = unionType('kind', {
  text: defineType({ fields: { body: TextType, size: field(TextType, optional) } }),
  image: defineType({ fields: { url: TextType, size: Size, fit: field(TextType, { defaultData: 'cover' }) } }),
})
const Page = defineType({
  name: 'p',
  fields: { lead: Block, blocks: field(CollectionType, { entryType: Block }), meta: MapType, json: JsonType },
})

const text = { kind: 'text', body: 'Hello', size: 'big' }
const image = { kind: 'image', url: 'a.png', size: { width: 40 }, fit: 'cover' }
const saved = { id: 1, lead: text, blocks: [{ id: 5, ...text }], meta: { a: 'x', b: 'y' }, json: { a: 1, b: [2] } }
const edit = (data = saved) => useForm(Page, { data })
const texts = () => all('#p_meta input').map(({ value }) => value)

describe('changes, and the patch of them', () => {
  const toImage = (form) => {
    form.get('lead.kind').value = 'image'
    form.get('lead.url').value = 'a.png'
  }
  test.each([
    ['nothing', () => {}, {}],
    ["a variant's field", (form) => (form.data.lead.body = 'Hi'), { lead: { body: 'Hi' } }],
    [
      'another kind',
      toImage,
      { lead: { kind: 'image', body: null, url: 'a.png', size: { width: null }, fit: 'cover' } },
    ],
    ['another kind and back', (form) => [toImage(form), (form.data.lead.kind = 'text')], {}],
    ["an entry's kind", (form) => (form.data.blocks[0] = { id: 5, ...image }), { blocks: [{ id: 5, ...image }] }],
    ["a map's value", (form) => (form.get('meta.1.value').value = 'z'), { meta: { b: 'z' } }],
    ['a renamed key', (form) => (form.get('meta.0.key').value = 'c.d'), { meta: { a: null, 'c.d': 'x' } }],
    ['an emptied map', (form) => (form.data.meta = {}), { meta: { a: null, b: null } }],
    ['JSON', (form) => (form.children.json.value = '{"a": 1, "c": null}'), { json: { a: 1, b: null, c: null } }],
  ])('%s', (_, change, changes) => {
    const form = edit()
    change(form)
    expect(form.changes).toEqual(changes)
    const other = edit()
    other.patch(JSON.parse(JSON.stringify(form.changes)))
    expect(other.snapshot()).toEqual(form.snapshot())
  })

  test('a patch of the kind alone switches it, and the other variant keeps its text', () => {
    const form = edit()
    form.patch({ lead: { kind: 'image' } })
    expect(form.data.lead).toEqual({ kind: 'image', url: null, size: { width: null }, fit: 'cover' })
    form.patch({ lead: { kind: 'text' } })
    expect([form.data.lead, form.dirty]).toEqual([text, false])
  })

  test('a patch elsewhere leaves an unknown kind, a repeated key and broken JSON alone', async () => {
    const lead = { kind: 'video', url: 'a.mp4' }
    const { form } = draw(Page, { options: { data: { ...saved, lead } } })
    await type('p_meta_1_key', 'a')
    await type('p_json', '{')
    form.patch({ blocks: [] })
    await nextTick()
    expect([form.data.lead, texts(), byId('p_json').value]).toEqual([lead, ['a', 'x', 'a', 'y'], '{'])
  })

  test('a form that is a map has them too', () => {
    const form = useForm(MapType, { data: { a: 'x', b: 'y' } })
    form.patch({ a: null, c: 'z' })
    expect([form.data, form.changes]).toEqual([
      { b: 'y', c: 'z' },
      { a: null, c: 'z' },
    ])
  })
})

describe('a merge', () => {
  const merge = (form, news) => form.reset({ ...saved, ...news }, { keepEdits: true })

  test('keeps a switched kind, and brings the new values of the saved one', () => {
    const form = edit()
    form.data.lead = image
    merge(form, { lead: { ...text, body: 'News' }, blocks: [{ id: 5, ...image }] })
    expect(form.data).toMatchObject({ lead: image, blocks: [{ id: 5, ...image }] })
    form.data.lead.kind = 'text'
    expect([form.data.lead.body, form.dirty]).toEqual(['News', false])
  })

  test('goes through a map key by key', async () => {
    const { form } = draw(Page, { options: { data: { ...saved, meta: { a: 'x', b: 'y', gone: '1', mine: '2' } } } })
    await type('p_meta_0_value', 'typed')
    form.children.meta.remove(3)
    merge(form, { meta: { added: 'new', a: 'theirs', b: 'z', mine: '2' } })
    await nextTick()
    expect(texts()).toEqual(['a', 'typed', 'b', 'z', 'added', 'new'])
    expect(form.changes).toEqual({ meta: { a: 'typed', mine: null } })
    form.reset()
    await nextTick()
    expect(texts()).toEqual(['added', 'new', 'a', 'theirs', 'b', 'z', 'mine', '2'])
  })

  test('keeps a repeated key and broken JSON', async () => {
    const { form } = draw(Page, { options: { data: saved } })
    await type('p_meta_1_key', 'a')
    await type('p_json', '{')
    merge(form, { meta: { c: 'z' }, json: 2 })
    await nextTick()
    expect([texts(), byId('p_json').value, form.valid]).toEqual([['a', 'x', 'a', 'y'], '{', false])
  })

  test("takes the server's word on what was saved", async () => {
    const answer = { lead: { ...image, url: '/a.png' }, meta: { a: 'X', b: 'y' }, json: [] }
    const form = useForm(Page, { data: saved, onSubmit: () => merge(form, answer) })
    Object.assign(form.data, { lead: image, meta: { a: 'x2', b: 'y' }, json: [0] })
    await form.submit()
    expect([form.snapshot(), form.changes]).toEqual([{ ...saved, ...answer }, {}])
  })
})

test('a model gets each edit, and shows a change from outside', async () => {
  const model = ref(structuredClone(saved))
  const { form } = draw(Page, { options: { model } })
  await type('p_lead_body', 'Typed')
  await type('p_lead_kind', 'image')
  await type('p_meta_0_key', 'c')
  form.children.meta.add()
  await type('p_json', '[ 1 ]')
  expect(model.value).toEqual({
    ...saved,
    lead: { kind: 'image', url: null, size: { width: null }, fit: 'cover' },
    meta: { c: 'x', b: 'y' },
    json: [1],
  })
  expect([texts(), byId('p_json').value]).toEqual([['c', 'x', 'b', 'y', '', ''], '[ 1 ]'])
  await type('p_lead_kind', 'text')
  expect(model.value.lead).toEqual({ ...text, body: 'Typed' })

  model.value.blocks[0] = { id: 5, ...image }
  model.value.meta.b = 'z'
  model.value.json.push(2)
  await nextTick()
  await nextTick()
  expect([byId('p_blocks_0_size_width').value, texts(), form.data.json]).toEqual(['40', ['c', 'x', 'b', 'z'], [1, 2]])
})

test('onEdit hears of a switch, and of a row', () => {
  const heard = []
  const onEdit = ({ view }) => heard.push(view.path)
  const form = useForm(defineType({ fields: { lead: field(Block, { onEdit }), meta: field(MapType, { onEdit }) } }))
  form.get('lead.kind').value = 'text'
  form.get('lead.body').value = 'Hi'
  form.data.meta.a = 'x'
  form.children.meta.remove(0)
  expect(heard).toEqual(['lead', 'lead', 'meta'])
})
