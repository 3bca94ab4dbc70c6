import { describe, expect, test } from 'vitest'
import { ChoiceType, CollectionType, defineType, field, TextType, useForm } from 'vue-form-blocks'
import { all, byId, draw } from '../support/draw.js'

const Tag = defineType({ fields: { label: TextType } })
const Task = defineType({
  name: 'task',
  fields: { title: TextType, owner: Tag, tags: field(CollectionType, { entryType: Tag }) },
})
const Node = defineType({ fields: () => ({ nodes: field(CollectionType, { entryType: Node }) }) })

test('a wrong path names the place and the near ones', () => {
  const form = useForm(Task, { data: { tags: [{}] } })
  expect(() => form.get('tags.0.lable')).toThrow(/"tags\.0\.lable".*"tags\.0\.label"/)
  expect(() => form.get('titel')).toThrow(/nearest are "title"/)
  for (const path of ['tags.1', 'tags.length', 'constructor', '__proto__', 'title.x'])
    expect(() => form.get(path)).toThrow('wrong-path')
})

test('a field that is not a type is named', () => {
  expect(() => defineType({ name: 'task', fields: { title: 'text' } })).toThrow(/"task\.title".*got a string/)
  expect(() => defineType({ fields: { title: field(undefined) } })).toThrow(/"title".*got undefined/)
  expect(() => useForm(defineType({ fields: () => ({ late: {} }) }))).toThrow(/"late".*got an object/)
  expect(() => useForm(defineType({ fields: { tags: field(CollectionType, { entryType: 'text' }) } }))).toThrow(
    /"tags\.entry"/,
  )
  expect(() => defineType({ name: 'task', parent: undefined })).toThrow(/task \(parent\)/)
  expect(() => useForm({})).toThrow('not-a-type')
})

test.each(['a.b', 'a[0]', 'a]', '__proto__'])('the key %s is refused', (key) => {
  expect(() => defineType({ name: 'task', fields: { [key]: TextType } })).toThrow(`at "task": The key "${key}"`)
  expect(() => useForm(defineType({ fields: () => ({ [key]: TextType }) }))).toThrow(`The key "${key}"`)
})

test('__proto__ is refused as a literal key and in a property path too', () => {
  expect(() => defineType({ fields: { __proto__: TextType } })).toThrow('"__proto__"')
  expect(() => useForm(defineType({ fields: { a: field(TextType, { propertyPath: '__proto__.a' }) } }))).toThrow(
    '"__proto__"',
  )
})

test.each([
  [{ tags: 'a,b' }, /"tags".*an array, but got a string/],
  [{ tags: [{}, 'b'] }, /"tags\.1".*an object, but got a string/],
  [{ owner: [1] }, /"owner".*an object, but got an array/],
  [{ tags: [{ label: {} }] }, /"tags\.0\.label".*a string, but got an object/],
])('data of the wrong shape throws with its path, and changes nothing: %j', (data, message) => {
  expect(() => useForm(Task, { data })).toThrow(message)
  const form = useForm(Task)
  form.children.title.value = 'typed'
  expect(() => form.reset({ title: 'new', ...data })).toThrow(message)
  expect(() => (form.data = { title: 'new', ...data })).toThrow(message)
  expect(form.data.title).toBe('typed')
})

test('an index that is not there throws', () => {
  const { tags } = useForm(Task, { data: { tags: [{}] } }).children
  for (const act of [() => tags.remove(1), () => tags.move(0, 1), () => tags.insert(-1), () => tags.remove(tags)]) {
    expect(act).toThrow(/no-such-entry at "tags"/)
  }
  expect(tags.children).toHaveLength(1)
})

test('circular data throws, and data that is only shared does not', () => {
  const node = { nodes: [] }
  node.nodes.push(node)
  expect(() => useForm(Node, { data: node })).toThrow(/"nodes\.0".*circular/)
  expect(() => useForm(Task, { data: { extra: node } })).toThrow(/"extra\.nodes\.0".*circular/)
  const tag = { label: 'a' }
  expect(useForm(Task, { data: { owner: tag, tags: [tag, tag] } }).data.tags).toHaveLength(2)
})

describe('limits', () => {
  const nested = (levels) => (levels ? { nodes: [nested(levels - 1)] } : {})

  test('on views, counting every way to add one', () => {
    expect(() => useForm(Task, { data: { tags: new Array(1e9) } })).toThrow(/"tags".*100000 views/)
    const form = useForm(Task, { data: { tags: [{}] }, limits: { views: 9 } })
    form.children.tags.add()
    expect(() => form.children.tags.add()).toThrow('limit of 9 views')
    expect(() => form.data.tags.push({})).toThrow('limit of 9 views')
    form.children.tags.remove(0)
    form.children.tags.add()
    expect(form.data.tags).toHaveLength(2)
  })

  test('on depth', () => {
    expect(useForm(Node, { data: nested(31) }).valid).toBe(true)
    expect(() => useForm(Node, { data: nested(32) })).toThrow('depth limit of 64')
    const Endless = defineType({ fields: () => ({ again: Endless }) })
    expect(() => useForm(Endless)).toThrow(/"again\.again.*depth limit of 64/)
  })
})

test('no key of the data reaches a prototype', async () => {
  const data = JSON.parse(
    '{"title":"a","owner":{"label":"b","__proto__":{"polluted":1}},"constructor":{"prototype":{"polluted":1}}}',
  )
  const form = useForm(Task, { data })
  expect(() => (form.data.__proto__ = { polluted: 1 })).toThrow('refused-key')
  const submitted = (await form.submit()).data
  expect([{}.polluted, submitted.owner.polluted, form.data.owner.polluted]).toEqual([undefined, undefined, undefined])
  expect(Object.getPrototypeOf(submitted.owner)).toBe(Object.prototype)
})

test('markup in a label, a help, a choice, a value or a message is shown as text', async () => {
  const markup = '<img src=x><b>bold</b>'
  const fields = {
    a: field(TextType, { label: markup, help: markup, constraints: () => markup }),
    b: field(ChoiceType, { choices: { [markup]: 1 }, expanded: true }),
    c: field(ChoiceType, { choices: { [markup]: 1 } }),
  }
  const { form, wrapper } = draw(defineType({ fields }), { options: { data: { a: markup } } })
  await form.submit()
  expect(all('img, b')).toEqual([])
  expect(wrapper.text().split(markup)).toHaveLength(6)
  expect(byId('form_a').value).toBe(markup)
})
