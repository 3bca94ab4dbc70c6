import { flushPromises } from '@vue/test-utils'
import { describe, expect, test, vi } from 'vitest'
import { nextTick, ref, watch } from 'vue'
import { CheckboxType, DateType, field, MoneyType, TextType } from 'vue-form-blocks'
import { byId, draw, errorsOf, leave, type } from '../support/draw.js'
import { formOf, group, list, optional, pathsInError, plain, sent } from '../support/forms.js'
import { takeWarnings } from '../support/warnings.js'

const fields = { title: optional(TextType), price: optional(MoneyType) }

/** A form whose submit waits until `answer` or `refuse` is called. */
function editing(fields, first, options) {
  const data = ref(first)
  let request
  const onSubmit = () => new Promise((resolve, reject) => (request = { resolve, reject }))
  const form = formOf(fields, data, { keepEdits: true, onSubmit, ...options })
  let running
  return {
    form,
    data,
    async save() {
      running = form.submit().catch(() => 'failed')
      await flushPromises()
    },
    answer(saved) {
      if (saved) form.reset(saved, { keepEdits: true })
      request.resolve()
      return running
    },
    refuse() {
      request.reject(new Error('Offline'))
      return running
    },
  }
}

describe('a refetch', () => {
  test('fills what was not edited, and leaves text, caret and errors where it was', async () => {
    const data = ref({ id: 1, title: 'Tea', price: 1 })
    const { form } = draw(group(fields), { options: { data, keepEdits: true } })
    await type('form_price', '2,x')
    await leave('form_price')
    byId('form_price').setSelectionRange(1, 1)
    const errors = errorsOf(form)
    data.value = { id: 1, title: 'Green tea', price: 3 }
    await nextTick()
    expect([byId('form_title').value, byId('form_price').value]).toEqual(['Green tea', '2,x'])
    expect([byId('form_price').selectionStart, errors.length, errorsOf(form)]).toEqual([1, 1, errors])
    expect([...form].map(({ dirty }) => dirty)).toEqual([false, true])
    form.reset()
    expect(plain(form.data)).toEqual(data.value)
  })

  test('that has the edit makes it clean, and rewrites no text', () => {
    const { form, data } = editing(fields, { price: '1.00' })
    form.children.price.value = '2.'
    data.value = { price: '2.00' }
    expect([form.children.price.value, form.data.price, form.dirty]).toEqual(['2.', '2.00', false])
  })

  test('lets a pending check land', async () => {
    let answer
    const constraints = vi.fn(() => new Promise((resolve) => (answer = resolve)))
    const { form, data } = editing({ ...fields, title: field(TextType, { constraints, validateOn: 'input' }) }, {})
    form.children.title.value = 'Tea'
    data.value = { title: 'Other', price: 2 }
    answer('Taken')
    await flushPromises()
    expect([errorsOf(form), constraints.mock.calls.length]).toEqual([[['title', 'Taken']], 1])
  })

  test('keeps what was typed before the record came', () => {
    const { form, data } = editing(fields, undefined)
    form.children.title.value = 'Typed'
    data.value = { id: 1, title: 'Tea', price: 2 }
    expect(form.snapshot()).toEqual({ id: 1, title: 'Typed', price: 2 })
  })

  test('treats a date in three selects as one field', () => {
    const day = field(DateType, { widget: 'choice' })
    const { form, data } = editing({ a: day, b: day }, { a: '2026-01-02', b: '2026-01-02' })
    form.get('a.day').value = '9'
    data.value = { a: '2026-05-09', b: '2026-05-09' }
    expect([form.snapshot(), form.changes]).toEqual([{ a: '2026-01-09', b: '2026-05-09' }, { a: '2026-01-09' }])
    form.get('a.month').value = '5'
    expect(form.dirty).toBe(false)
  })

  test('keeps inactive and unmapped edits, and edits of keys that are no field', () => {
    const vat = field(TextType, { when: ({ parent }) => parent.data.company })
    const note = optional(TextType, { mapped: false })
    const { form, data } = editing({ company: CheckboxType, vat, note }, { company: false, seen: 1, version: 1 })
    form.value = { vat: 'DE1', note: 'Hello' }
    form.data.seen = 2
    data.value = { company: true, vat: 'FR2', seen: 3, version: 2 }
    expect([form.snapshot(), form.children.note.data]).toEqual([
      { company: true, vat: 'DE1', seen: 2, version: 2 },
      'Hello',
    ])
  })
})

describe('another record resets the form', () => {
  test.each([[[{ id: 2 }]], [[undefined, { id: 2 }]]])('by its id: %j', (records) => {
    const { form, data } = editing(fields, { id: 1 })
    form.children.title.value = 'Typed'
    for (const record of records) data.value = record
    expect([form.data.title, form.dirty]).toEqual([null, false])
  })

  test('by a function', () => {
    const keepEdits = (next, previous) => next.sku === previous.sku
    const { form, data } = editing(fields, { id: 1, sku: 'a' }, { keepEdits })
    form.children.title.value = 'Typed'
    data.value = { id: 2, sku: 'a' }
    expect(form.data.title).toBe('Typed')
    data.value = { id: 2, sku: 'b' }
    expect(form.data.title).toBe(null)
  })
})

describe('a save', () => {
  test("takes the server's word on what was sent, and keeps what was typed since", async () => {
    const { form, save, answer } = editing(fields, { title: 'Tea', price: 1 })
    form.value = { title: 'cups', price: '2' }
    await save()
    form.children.price.value = '25'
    expect((await answer({ title: 'Cups', price: 2 })).valid).toBe(true)
    expect([form.snapshot(), form.changes, form.submitCount]).toEqual([{ title: 'Cups', price: 25 }, { price: 25 }, 1])
  })

  test('is not undone by an older answer, and is settled by a later one', async () => {
    const { form, data, save, answer } = editing(fields, { title: 'Tea' })
    form.children.title.value = 'cups'
    await save()
    await answer()
    data.value = { title: 'Tea' }
    expect(form.changes).toEqual({ title: 'cups' })
    data.value = { title: 'Cups' }
    expect([form.data.title, form.dirty]).toEqual(['Cups', false])
  })

  test('does not bring back what the user took back meanwhile', async () => {
    const { form, save, answer } = editing(fields, { title: 'Tea' })
    form.children.title.value = 'Cups'
    await save()
    form.children.title.value = 'Tea'
    await answer({ title: 'Cups' })
    expect(form.changes).toEqual({ title: 'Tea' })
  })

  test.each(['before', 'after'])("that fails keeps its edits, with another's change coming %s", async (when) => {
    const { form, data, save, refuse } = editing(fields, { title: 'Tea' })
    form.children.title.value = 'Mine'
    await save()
    if (when === 'before') data.value = { title: 'Theirs' }
    await refuse()
    if (when === 'after') data.value = { title: 'Theirs' }
    expect(form.changes).toEqual({ title: 'Mine' })
  })
})

describe('entries', () => {
  const rows = { rows: list(group({ name: optional(TextType) })) }
  const records = (text) => ({ rows: [...text].map((id) => ({ id, name: id.toUpperCase() })) })
  const names = (form) => form.data.rows.map(({ name }) => name).join('')

  test.each([
    ['follow the server', () => {}, 'cad', 'CAD'],
    ['keep an edit by id', (rows) => (rows.get('0.name').value = 'x'), 'cba', 'CBx'],
    ['stay added', (rows) => rows.add({ name: 'x' }), 'abcd', 'ABCDx'],
    ['stay inserted', (rows) => rows.insert(1, { name: 'x' }), 'dabc', 'DAxBC'],
    ['stay removed', (rows) => rows.remove(1), 'abcd', 'ACD'],
    ['stay moved', (rows) => rows.move(2, 0), 'abcd', 'CABD'],
    ['outlast a removal on the server while they hold an edit', (rows) => (rows.get('1.name').value = 'x'), 'a', 'Ax'],
  ])('%s', (_, edit, next, expected) => {
    const { form, data } = editing(rows, records('abc'))
    edit(form.children.rows)
    data.value = records(next)
    expect(names(form)).toBe(expected)
    form.reset()
    expect([form.snapshot(), form.dirty]).toEqual([records(next), false])
  })

  test('with no id go by place', () => {
    const { form, data } = editing({ tags: list(TextType) }, { tags: ['a', 'b'] })
    form.children.tags.remove(0)
    data.value = { tags: ['a', 'B', 'c'] }
    expect(form.snapshot().tags).toEqual(['B', 'c'])
  })

  test('that were added get their ids from the save, and stay the same views', async () => {
    const { form, save, answer } = editing(rows, records('a'))
    const added = [form.children.rows.add({ name: 'B' }), form.children.rows.add({ name: 'C' })]
    await save()
    added[1].children.name.value = 'C2'
    form.children.rows.add({ name: 'x' })
    await answer(records('abc'))
    expect(form.snapshot().rows).toEqual([...records('ab').rows, { id: 'c', name: 'C2' }, { name: 'x' }])
    expect(form.children.rows.children.map((entry) => [added.includes(entry), entry.vars.isNew])).toEqual([
      [false, false],
      [true, false],
      [true, false],
      [false, true],
    ])
  })

  test("that a failed save sent are not lost to another's entry", async () => {
    const { form, data, save, refuse } = editing(rows, records('ab'))
    form.children.rows.remove(0)
    form.children.rows.add().children.name.value = 'x'
    await save()
    data.value = records('abc')
    await refuse()
    expect(form.snapshot().rows).toEqual([...records('bc').rows, { name: 'x' }])
  })
})

describe('without keepEdits', () => {
  test.each([
    [undefined, 1],
    [false, 0],
  ])('a refetch resets the form, and with %s says so %i times', (keepEdits, count) => {
    const { form, data } = editing(fields, { title: 'Tea' }, { keepEdits })
    form.children.title.value = 'Typed'
    data.value = { title: 'Tea' }
    expect([form.data.title, takeWarnings()]).toEqual(['Tea', Array(count).fill(expect.stringContaining('keepEdits'))])
  })

  test('reset merges once', () => {
    const form = formOf(fields, { title: 'Tea' })
    form.children.title.value = 'Typed'
    form.reset({ title: 'New', price: 2 }, { keepEdits: true })
    expect(form.snapshot()).toEqual({ title: 'Typed', price: 2 })
  })

  test('its own data, handed back, becomes the baseline and rewrites no text', async () => {
    const data = ref({ price: null })
    const { form } = draw(group(fields), { options: { data } })
    watch(
      () => form.data.price,
      (price) => (data.value = { price }),
    )
    for (const key of '125') await type('form_price', byId('form_price').value + key)
    expect([form.dirty, await sent(form)]).toEqual([false, { title: null, price: 125 }])
  })

  test('a deep watcher that hands back a copy settles, and errors stay', async () => {
    const data = ref({ rows: [{ name: 'A' }], home: null })
    const Row = group({ name: optional(TextType) })
    const form = formOf({ rows: list(Row), home: optional(Row) }, data)
    const handBack = vi.fn(() => (data.value = plain(form.data)))
    watch(() => form.data, handBack, { deep: true })
    form.setErrors({ 'rows.0.name': 'Unknown' })
    form.children.rows.insert(0, { name: 'B' })
    await flushPromises()
    expect([handBack.mock.calls.length, pathsInError(form), form.snapshot().home]).toEqual([1, ['rows.1.name'], null])
  })
})
