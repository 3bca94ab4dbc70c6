import { describe, expect, test } from 'vitest'
import { nextTick, ref } from 'vue'
import {
  CheckboxType,
  CollectionType,
  defineType,
  field,
  IntegerType,
  TextType,
  unionType,
  useForm,
} from 'vue-form-blocks'
import de from 'vue-form-blocks/locales/de'
import { object, string } from 'yup'
import { all, byId, click, draw, errorsOf, names, type } from '../support/draw.js'

const Size = defineType({ fields: { width: IntegerType } })
const TextBlock = defineType({ name: 'text_block', fields: { text: TextType, size: TextType } })
const ImageBlock = defineType({ name: 'image_block', fields: { url: TextType, size: Size } })
const Block = unionType('kind', { text: TextBlock, image: field(ImageBlock, { label: 'Picture' }) })

const pageOf = (entryType, options) =>
  defineType({
    name: 'p',
    fields: {
      blocks: field(CollectionType, { entryType, allowAdd: true, allowDelete: true, allowMove: true, ...options }),
    },
  })
const Page = pageOf(Block)

const text = { kind: 'text', text: 'Hello', size: 'big' }
const image = { kind: 'image', url: 'a.png', size: { width: 40 } }
const drawBlocks = (blocks, more) => draw(Page, { options: { data: { blocks } }, ...more })
const addButtons = () => all('.fb-add')

test('a variant adds no step to paths, names, ids or block prefixes', () => {
  const { form } = drawBlocks([text, image])
  const entry = form.get('blocks.1')
  expect([...entry].map(({ path }) => path)).toEqual(['blocks.1.kind', 'blocks.1.url', 'blocks.1.size'])
  expect(Object.keys(entry.children)).toEqual(['kind', 'text', 'size', 'url'])
  expect(entry.children.size.get('width').vars).toMatchObject({ id: 'p_blocks_1_size_width' })
  expect(entry.children.url.vars.blockPrefixes.at(-1)).toBe('_p_blocks_entry_url')
  expect(entry.children.text.active).toBe(false)
  expect(entry.value).toEqual({ kind: 'image', url: 'a.png', size: { width: '40' } })
  const posts = [
    ['p[blocks][0][kind]', 'text'],
    ['p[blocks][0][text]', 'Hello'],
    ['p[blocks][0][size]', 'big'],
    ['p[blocks][1][kind]', 'image'],
    ['p[blocks][1][url]', 'a.png'],
    ['p[blocks][1][size][width]', '40'],
  ]
  expect([...form.toFormData()]).toEqual(posts)
  expect([...new FormData(document.forms[0])]).toEqual(posts)
  const ids = all('[id]').map(({ id }) => id)
  expect(ids).toEqual([...new Set(ids)])
})

test('each variant keeps what was typed, and only the chosen one is checked and submitted', async () => {
  const { form } = drawBlocks([{ id: 7, ...text }])
  await type('p_blocks_0_text', 'Typed')
  await type('p_blocks_0_kind', 'image')
  expect(form.data.blocks).toEqual([{ id: 7, kind: 'image', url: null, size: { width: null } }])
  await type('p_blocks_0_size_width', 'wide')
  await form.submit()
  expect(errorsOf(form).map(([path]) => path)).toEqual(['blocks.0.url', 'blocks.0.size.width'])
  expect(document.activeElement.id).toBe('p_blocks_0_url')

  await type('p_blocks_0_kind', 'text')
  expect(await form.submit()).toEqual({ valid: true, data: { blocks: [{ id: 7, ...text, text: 'Typed' }] } })
  await type('p_blocks_0_kind', 'image')
  expect(byId('p_blocks_0_size_width').value).toBe('wide')
})

test('switching and back is no change, and a reset empties the other variants', async () => {
  const { form } = drawBlocks([text])
  await type('p_blocks_0_kind', 'image')
  await type('p_blocks_0_url', 'b.png')
  await type('p_blocks_0_kind', 'text')
  expect(form.dirty).toBe(false)
  form.reset()
  await type('p_blocks_0_kind', 'image')
  expect(byId('p_blocks_0_url').value).toBe('')
})

describe('a key that variants share', () => {
  const Answer = unionType('kind', {
    word: defineType({ fields: { value: TextType } }),
    count: defineType({ fields: { value: field(IntegerType, { defaultData: 1 }) } }),
  })

  test('is loaded only into the variant of the saved kind', () => {
    const form = useForm(Answer, { data: { kind: 'count', value: 5 } })
    form.data.kind = 'word'
    expect(form.data).toEqual({ kind: 'word', value: null })
    form.reset({ kind: 'word', value: '12' })
    form.data.kind = 'count'
    expect(form.data).toEqual({ kind: 'count', value: 1 })
  })

  test('is written only into the variant of the new kind', () => {
    const form = useForm(Answer, { data: { kind: 'word', value: 'five' } })
    form.data = { kind: 'count', value: 5 }
    expect(form.data).toEqual({ kind: 'count', value: 5 })
    form.value = { kind: 'word' }
    expect(form.data).toEqual({ kind: 'word', value: 'five' })
  })

  test('must fit the variant of its kind, and no other', () => {
    expect(() => useForm(Page, { data: { blocks: [{ kind: 'image', size: 'big' }] } })).toThrow(
      /wrong-shape at "blocks\.0\.size"/,
    )
    expect(useForm(Block, { data: { ...text, url: { of: 'no use' } } }).data).toEqual(text)
  })
})

test('a saved kind that is unknown is kept with all its keys, and is invalid', async () => {
  const video = { kind: 'video', url: 'a.mp4', size: [4, 3], seconds: 9 }
  const { form } = drawBlocks([video, text])
  form.children.blocks.move(0, 1)
  await form.submit()
  expect(errorsOf(form)).toEqual([['blocks.1.kind', 'This choice is not available. Choose another.']])
  expect(form.data.blocks).toEqual([text, video])
  expect(form.children.blocks.data.map((block) => ({ ...block }))).toEqual([text, video])
  await type('p_blocks_1_kind', 'text')
  expect(form.data.blocks[1]).toEqual({ kind: 'text', text: null, size: null, seconds: 9 })
  form.reset()
  expect([form.data.blocks, form.dirty]).toEqual([[video, text], false])
})

test('a kind must be chosen, unless the union is optional', async () => {
  const form = useForm(defineType({ fields: { a: Block, b: field(Block, { required: false }) } }))
  await form.submit()
  expect(errorsOf(form)).toEqual([['a.kind', 'This field is required.']])
  form.data.a = text
  expect((await form.submit()).data).toEqual({ a: text, b: null })
  form.data.b.kind = 'text'
  await form.submit()
  expect(errorsOf(form).map(([path]) => path)).toEqual(['b.text', 'b.size'])
})

test("a variant's constraints hold while it is chosen, and errors find its fields", async () => {
  const constraints = [object({ url: string().url('No address') }), ({ size }) => size.width > 50 || 'Too small']
  const form = useForm(pageOf(unionType('kind', { text: TextBlock, image: field(ImageBlock, { constraints }) })), {
    data: { blocks: [text, image, { ...image, url: 'https://example.org' }] },
  })
  await form.submit()
  expect(errorsOf(form)).toEqual([
    ['blocks.1.url', 'No address'],
    ['blocks.2', 'Too small'],
  ])
  form.setErrors({ 'blocks[0].size': 'One', 'p[blocks][1][size][width]': 'Two' })
  expect(form.get('blocks.0.size').errors).toMatchObject([{ message: 'One' }])
  expect(form.get('blocks.1.size.width').errors).toMatchObject([{ message: 'Two' }])
})

test("a server's path may have the kind as a step", () => {
  const form = useForm(Page, { data: { blocks: [text, image] } })
  form.setErrors({ 'blocks.0.text': 'One', 'blocks.0.text.text': 'Two', 'blocks.1.image.size.width': 'Three' })
  expect(errorsOf(form)).toEqual([
    ['blocks.0.text', 'One'],
    ['blocks.0.text', 'Two'],
    ['blocks.1.size.width', 'Three'],
  ])
})

test('text that is filled in with a change event alone goes to the chosen variant', async () => {
  const One = defineType({ fields: { code: TextType } })
  const { form } = draw(unionType('kind', { a: One, b: One }), { options: { data: { kind: 'b' } } })
  byId('union_code').value = 'Filled'
  byId('union_code').dispatchEvent(new Event('change', { bubbles: true }))
  await nextTick()
  expect(form.data).toEqual({ kind: 'b', code: 'Filled' })
})

test('a union that contains itself in each of many variants is not unfolded without end', () => {
  let unfolded = 0
  const Group = defineType({
    fields() {
      unfolded++
      return { rules: field(CollectionType, { entryType: Rule }) }
    },
  })
  const Rule = unionType('op', Object.fromEntries([...'abcdefgh'].map((kind) => [kind, Group])))
  draw(Rule, { options: { data: { op: 'a', rules: [{ op: 'b' }] } } })
  expect(names()).toEqual(['union[op]', 'union[rules][0][op]'])
  expect(unfolded).toBeLessThan(2000)
})

describe('the stock add', () => {
  test('offers each kind, and moves the focus into the new entry', async () => {
    const { form } = drawBlocks([])
    expect(addButtons().map((button) => [button.textContent, button.getAttribute('aria-label')])).toEqual([
      ['Add Text', 'Add Text: Blocks'],
      ['Add Picture', 'Add Picture: Blocks'],
    ])
    await click(addButtons()[1])
    expect(form.data.blocks).toEqual([{ kind: 'image', url: null, size: { width: null } }])
    expect(document.activeElement.id).toBe('p_blocks_0_kind')
    await click('p_blocks_0-removeEntry')
    expect(document.activeElement).toBe(addButtons()[0])
  })

  test('follows max, prototypeData, the language and the `when` of a variant', async () => {
    const isPro = ref(false)
    const Gated = unionType('kind', { text: TextBlock, image: field(ImageBlock, { when: isPro }) })
    const { form } = draw(pageOf(Gated, { max: 1, prototypeData: { text: 'New' } }), {
      plugin: { locale: 'de', messages: de },
    })
    await click(addButtons()[0])
    expect(form.data.blocks).toEqual([{ kind: 'text', text: 'New', size: null }])
    expect(all('option').map(({ value }) => value)).toEqual(['text'])
    isPro.value = true
    await nextTick()
    expect(addButtons().map(({ textContent, disabled }) => [textContent, disabled])).toEqual([
      ['Text hinzufügen', true],
      ['Image hinzufügen', true],
    ])
  })

  test("is drawn once where it is placed by hand, with the app's own button", async () => {
    const template = `<FormRoot :form><FormAdd :view="form.children.blocks" />
      <template #collection_add="{ control }"><button class="mine" v-bind="control" /></template></FormRoot>`
    const { form } = drawBlocks([], { template })
    await nextTick()
    expect(all('button').map(({ className }) => className)).toEqual(['mine', 'mine'])
    await click(all('button')[1])
    expect(form.data.blocks[0].kind).toBe('image')
  })

  test('offers the kinds of its own entries, inside another union', () => {
    const Group = defineType({ fields: { inner: field(CollectionType, { entryType: Block, allowAdd: true }) } })
    draw(pageOf(unionType('kind', { group: Group })), { options: { data: { blocks: [{ kind: 'group' }] } } })
    expect(addButtons().map(({ textContent }) => textContent)).toEqual(['Add Text', 'Add Picture', 'Add Group'])
  })
})

test('slots reach a variant by its type, by its kind, and its fields by their keys', () => {
  const template = `<FormRoot :form>
    <template #text_block_widget="{ view }"><i><FormRow :view="view.children.text" /></i></template>
    <template #_p_blocks_entry_kind_image_widget="{ view }"><b><FormWidget :view /></b></template>
    <template #_p_blocks_entry_url_widget="{ control }"><input class="mine" v-bind="control" /></template>
  </FormRoot>`
  drawBlocks([text, image], { template })
  expect(all('i input, b .mine').map(({ id }) => id)).toEqual(['p_blocks_0_text', 'p_blocks_1_url'])
})

test('a field that is placed by hand follows the kind, and is not drawn again', async () => {
  const template = '<FormRoot :form><FormRow :view="form.children.size" /></FormRoot>'
  draw(Block, { template, options: { data: text } })
  await nextTick()
  expect(names()).toEqual(['union[size]', 'union[kind]', 'union[text]'])
  await type('union_kind', 'image')
  expect(names()).toEqual(['union[size][width]', 'union[kind]', 'union[url]'])
})

test('a union may be a variant, have common fields, and contain itself through a collection', async () => {
  const List = defineType({ fields: () => ({ items: field(CollectionType, { entryType: Node }) }) })
  const Node = defineType({
    parent: unionType('area', { block: Block, list: List }),
    fields: { shown: field(CheckboxType, { required: false }) },
  })
  const data = { area: 'list', shown: true, items: [{ area: 'block', ...image, shown: false }] }
  const form = useForm(Node, { data })
  expect(await form.submit()).toEqual({ valid: true, data })
  expect(form.get('items.0.size.width').vars.fullName).toBe('form[items][0][size][width]')
})

test('a kind may be any text, or a number or boolean in a Map', async () => {
  const Tagged = defineType({ parent: TextBlock, fields: { kind: TextType, size: null } })
  for (const kind of ['user.created', 'kind', 'constructor', 2, false]) {
    const Event = unionType(
      'kind',
      new Map([
        ['other', ImageBlock],
        [kind, Tagged],
      ]),
    )
    expect((await useForm(Event, { data: { kind, text: 'a' } }).submit()).data).toEqual({ kind, text: 'a' })
  }
})

test('the choice takes options, and its default is the kind of data that names none', () => {
  const Radios = unionType(
    'kind',
    { text: TextBlock, image: ImageBlock },
    { expanded: true, label: 'Sort', defaultData: 'image' },
  )
  const { form } = draw(Radios, { options: { data: { url: 'a.png' } } })
  expect([all('legend')[0].textContent, all(':checked')[0].value, form.data.url]).toEqual(['Sort', 'image', 'a.png'])
})

test('a read-only kind is text, and its fields can still be edited', () => {
  draw(unionType('kind', { text: TextBlock }, { readonly: true }), { options: { data: text } })
  expect(all('output, input[type=text]').map(({ tagName }) => tagName)).toEqual(['OUTPUT', 'INPUT', 'INPUT'])
})

test('its text is its kind and the fields of that', () => {
  expect(useForm(Block, { data: image }).text).toBe('Picture, a.png, 40')
})

test('a variant that is no sub-form, and a key that no field may have, are refused', () => {
  expect(() => unionType('kind', { text: 'TextBlock' })).toThrow(/not-a-type at "kind\.text"/)
  expect(() => unionType('a.b', { text: TextBlock })).toThrow(/refused-key/)
  expect(() => useForm(unionType('kind', { text: TextType }))).toThrow(/"text" must be a sub-form/)
})
