import { describe, expect, test } from 'vitest'
import { nextTick } from 'vue'
import { CollectionType, defineType, field, TextType, useForm } from 'vue-form-blocks'
import { all, byId, click, draw, errorsOf, names } from '../support/draw.js'

const Tag = defineType({ name: 'tag', fields: { label: field(TextType, { requiredMessage: 'Needed' }) } })
const taskType = (options) =>
  defineType({ name: 'task', fields: { tags: field(CollectionType, { entryType: Tag, ...options }) } })
const tagged = (...labels) => ({ tags: labels.map((label) => ({ label })) })
const labels = (form) => form.data.tags.map((tag) => tag.label)

function drawTags(data, options) {
  const { form } = draw(taskType(options), { options: { data } })
  return { form, tags: form.children.tags }
}

test('removing an entry takes its error with it, and its neighbours keep their own', async () => {
  const { form, tags } = drawTags(tagged(null, null, 'c', null))
  await form.validate()
  tags.remove(1)
  await nextTick()
  expect(errorsOf(form)).toEqual([
    ['tags.0.label', 'Needed'],
    ['tags.2.label', 'Needed'],
  ])
  expect(all('[aria-invalid]').map(({ id }) => id)).toEqual(['task_tags_0_label', 'task_tags_2_label'])
  tags.remove(tags.children[2])
  tags.remove(0)
  expect(form.valid).toBe(true)
})

test('inserting before an invalid entry leaves the error on it, under its new path', async () => {
  const { form, tags } = drawTags(tagged(null))
  await form.validate()
  tags.insert(0)
  await nextTick()
  expect(errorsOf(form)).toEqual([['tags.1.label', 'Needed']])
  expect(tags.children.map(({ vars }) => [vars.index, vars.isNew])).toEqual([
    [0, true],
    [1, false],
  ])
})

test('a reset restores the first order, and the given array was never touched', () => {
  const data = tagged('a', 'b', 'c')
  const { form, tags } = drawTags(data)
  const keys = tags.children.map(({ key }) => key)
  tags.move(0, 2)
  tags.remove(0)
  tags.add({ label: 'd' })
  expect([labels(form), form.dirty]).toEqual([['c', 'a', 'd'], true])
  form.reset()
  expect([labels(form), form.dirty, tags.children.map(({ key }) => key)]).toEqual([['a', 'b', 'c'], false, keys])
  expect(data).toEqual(tagged('a', 'b', 'c'))
})

test('after a middle entry is removed, the posted names run from 0', async () => {
  const { tags } = drawTags(tagged('a', 'b', 'c'))
  tags.remove(1)
  await nextTick()
  expect([...new FormData(all('form')[0])]).toEqual([
    ['task[tags][0][label]', 'a'],
    ['task[tags][1][label]', 'c'],
  ])
})

test('an element moves with its entry', async () => {
  const { tags } = drawTags(tagged('a', 'b'))
  const input = byId('task_tags_0_label')
  tags.move(0, 1)
  await nextTick()
  expect(byId('task_tags_1_label')).toBe(input)
})

test.each([
  [0, 2],
  [2, 0],
])('focus stays in an entry that moves from %i to %i', async (from, to) => {
  const { form, tags } = drawTags(tagged('a', 'b', 'c'))
  const input = byId(`task_tags_${from}_label`)
  input.focus()
  tags.move(from, to)
  await nextTick()
  await nextTick()
  expect(document.activeElement).toBe(input)
  expect(labels(form)[to]).toBe(input.value)
})

test('the allow options and the limits govern the buttons, and the methods always work', async () => {
  const { form, tags } = drawTags(tagged('a'), {
    allowAdd: true,
    allowDelete: true,
    min: 1,
    max: 2,
    prototypeData: { label: 'new' },
  })
  expect([tags.canAdd, tags.canRemove]).toEqual([true, false])
  await click(all('button').at(-1))
  expect([labels(form), tags.canAdd, tags.canRemove, all('button').at(-1).disabled]).toEqual([
    ['a', 'new'],
    false,
    true,
    true,
  ])
  tags.add()
  expect(await form.validate()).toBe(false)
  await click(all('button')[0])
  expect([labels(form), form.valid]).toEqual([['new', 'new'], true])
})

test('a type can contain itself, to any depth', async () => {
  const Node = defineType({
    name: 'node',
    fields: () => ({ name: TextType, nodes: field(CollectionType, { entryType: Node }) }),
  })
  const { form } = draw(Node)
  form.children.nodes.add().children.nodes.add({ name: 'deep' })
  form.children.nodes.insert(0)
  await nextTick()
  expect(names().at(-1)).toBe('node[nodes][1][nodes][0][name]')
  expect(form.children.nodes.add({ nodes: [{}] }).get('nodes.0').vars.isNew).toBe(true)
  expect(form.get('nodes.1.nodes.0').vars.blockPrefixes.at(-1)).toBe('_node_nodes_entry_nodes_entry')
})

describe('the live array', () => {
  const run = (change) => {
    const form = useForm(taskType(), { data: tagged('b', 'a', 'c') })
    const names = new Map(form.children.tags.children.map((entry) => [entry, entry.data.label]))
    change(form.data.tags, form.data)
    return [labels(form).join(''), form.children.tags.children.map((entry) => names.get(entry) ?? '+').join('')]
  }

  test.each([
    ['push', (tags) => tags.push({ label: 'd' }), 'bacd', 'bac+'],
    ['shift', (tags) => tags.shift(), 'ac', 'ac'],
    ['splice', (tags) => tags.splice(1, 1, { label: 'x' }, { label: 'y' }), 'bxyc', 'b++c'],
    ['a move by splice', (tags) => tags.splice(2, 0, ...tags.splice(0, 1)), 'acb', 'acb'],
    ['sort', (tags) => tags.sort((x, y) => x.label.localeCompare(y.label)), 'abc', 'abc'],
    ['reverse', (tags) => tags.reverse(), 'cab', 'cab'],
    ['an index', (tags) => (tags[1] = { label: 'x' }), 'bxc', 'bac'],
    ['length', (tags) => (tags.length = 1), 'b', 'b'],
    ['a copy of an entry', (tags) => tags.push(tags[0]), 'bacb', 'bac+'],
    ['filter', (tags, data) => (data.tags = tags.filter(({ label }) => label !== 'b')), 'ac', 'ac'],
  ])('%s keeps the entries that stay', (_, change, data, entries) => expect(run(change)).toEqual([data, entries]))

  test('a swap loses nothing', () => expect(run((tags) => ([tags[0], tags[2]] = [tags[2], tags[0]]))[0]).toBe('cab'))

  test('is an array to the rest of the world', () => {
    const { tags } = useForm(taskType(), { data: tagged('a', 'b') }).data
    expect([Array.isArray(tags), JSON.stringify(tags), tags.indexOf(tags[1])]).toEqual([
      true,
      '[{"label":"a"},{"label":"b"}]',
      1,
    ])
  })
})
