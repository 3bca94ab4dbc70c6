import { describe, expect, test, vi } from 'vitest'
import { computed, nextTick, watch } from 'vue'
import { CheckboxType, ChoiceType, field, IntegerType, TextType } from 'vue-form-blocks'
import { formOf, group, list, optional, pathsInError, plain, sent } from '../support/forms.js'

const City = group({ city: TextType })
const cities = (...names) => names.map((city) => ({ city }))
const tags = field(ChoiceType, { choices: ['a', 'b', 'c'], multiple: true })

describe('what was read and then replaced keeps what it held', () => {
  test('so two sub-forms swap, and each object goes on editing its data', async () => {
    const form = formOf({ from: City, to: City }, { from: { city: 'Rome' }, to: { city: 'Oslo' } })
    const { from, to } = form.data
    ;[form.data.from, form.data.to] = [to, from]
    expect(await sent(form)).toEqual({ from: { city: 'Oslo' }, to: { city: 'Rome' } })
    from.city += '!'
    to.city += '?'
    expect(plain(form.data)).toEqual({ from: { city: 'Oslo?' }, to: { city: 'Rome!' } })
  })

  test('so two lists, and two multiple choices, swap', () => {
    const form = formOf(
      { a: list(City), b: list(City), c: tags, d: tags },
      { a: cities('A'), b: cities('B', 'C'), c: ['a'], d: ['b'] },
    )
    const { data } = form
    ;[data.a, data.b, data.c, data.d] = [data.b, data.a, data.d, data.c]
    expect(plain(data)).toEqual({ a: cities('B', 'C'), b: cities('A'), c: ['b'], d: ['a'] })
  })

  test.each([
    ['filtered', (data) => (data.rows = data.rows.filter(({ city }) => city !== 'A'))],
    ['replaced', (data) => (data.rows = cities('X', 'Y', 'Z'))],
    ['copied and then changed', (data) => Object.assign(data, { rows: [...data.rows] }).rows.push({ city: 'C' })],
  ])('so a list that was %s can be put back', async (_, change) => {
    const form = formOf({ rows: list(City) }, { rows: cities('A', 'B') })
    const before = form.data.rows
    change(form.data)
    expect(plain(before)).toEqual(cities('A', 'B'))
    form.data.rows = before
    expect([await sent(form), form.dirty]).toEqual([{ rows: cities('A', 'B') }, false])
  })

  test('so the whole data can be put back', () => {
    const form = formOf({ home: City }, { id: 1, home: { city: 'A' } })
    const before = form.data
    form.data = { id: 2, home: { city: 'B' } }
    form.data = before
    expect(plain(form.data)).toEqual({ id: 1, home: { city: 'A' } })
  })

  test('so does an object on a property path', () => {
    const at = (propertyPath) => field(TextType, { propertyPath })
    const form = formOf({ a: at('from.city'), b: at('to.city') }, { from: { city: 'Rome' }, to: { city: 'Oslo' } })
    ;[form.data.from, form.data.to] = [form.data.to, form.data.from]
    expect(form.value).toEqual({ a: 'Oslo', b: 'Rome' })
  })

  test.each(['pre', 'sync'])("so a %s watcher's old value is the old one", async (flush) => {
    const form = formOf({ tags, home: City }, { tags: ['a'], home: { city: 'A' } })
    const seen = []
    for (const key of ['tags', 'home']) {
      watch(
        () => form.data[key],
        (now, before) => seen.push(plain([now, before])),
        { flush },
      )
    }
    form.children.tags.value = ['a', 'b']
    form.data.home = { city: 'B' }
    await nextTick()
    expect(seen).toEqual([[['a', 'b'], ['a']], cities('B', 'A')])
  })

  test('and a write to it no longer reaches the form', () => {
    const form = formOf({ home: City }, { home: { city: 'A' } })
    const { home } = form.data
    const city = computed(() => home.city)
    form.data.home = { city: 'B' }
    expect(city.value).toBe('A')
    home.city = 'C'
    expect([city.value, form.data.home.city]).toEqual(['C', 'B'])
  })

  test('but a reset leaves it live', () => {
    const form = formOf({ home: City, rows: list(City), tags }, { home: { city: 'A' }, tags: ['a'] })
    const { data } = form
    const held = { ...data }
    form.reset({ home: { city: 'B' }, rows: cities('C'), tags: ['b'] })
    held.home.city += '!'
    held.tags.push('c')
    const expected = { home: { city: 'B!' }, rows: cities('C'), tags: ['b', 'c'] }
    expect(plain([held, data, form.data])).toEqual([expected, expected, expected])
  })
})

describe('writing what is already there', () => {
  const data = () => ({ qty: 1, home: { city: 'A' }, rows: cities('B'), tags: ['a'], total: 2, meta: { ids: [1] } })
  const fields = { qty: IntegerType, home: City, rows: list(City), tags }

  test.each(Object.keys(data()))('to %s wakes nobody', (key) => {
    const form = formOf(fields, data())
    const woken = vi.fn()
    watch(() => form.data, woken, { deep: true, flush: 'sync' })
    form.data[key] = data()[key]
    form.data = data()
    expect([woken.mock.calls.length, form.dirty]).toEqual([0, false])
  })

  test('lets a deep watcher that keeps a total settle', async () => {
    const form = formOf(fields, data())
    const keepTotal = vi.fn(() => Object.assign(form.data, { total: form.data.qty * 2, meta: { ids: [1] } }))
    watch(form.data, keepTotal)
    form.children.qty.value = '4'
    await nextTick()
    expect([form.data.total, keepTotal.mock.calls.length]).toEqual([8, 2])
  })

  test('loses no input of a component that holds the object from before', () => {
    const form = formOf(fields, data())
    const prop = computed(() => form.data.home)
    expect(prop.value.city).toBe('A')
    form.data.home = { city: 'A' }
    prop.value.city = 'B'
    expect(form.data.home.city).toBe('B')
    form.data.home = { city: 'B' }
    form.get('home.city').value = 'C'
    expect(prop.value.city).toBe('C')
  })
})

describe('an entry stays itself', () => {
  test.each([
    ['a sub-form', City, cities('A', 'B'), '.city'],
    ['a text', TextType, ['A', 'B'], ''],
  ])('when %s is spliced out and in again', async (_, Type, rows, key) => {
    const form = formOf({ rows: list(Type) }, { rows })
    const [first] = form.children.rows.children
    form.setErrors({ [`rows.0${key}`]: 'Unknown' })
    form.data.rows.splice(1, 0, form.data.rows.splice(0, 1)[0])
    await nextTick()
    expect([plain(form.data.rows), pathsInError(form)]).toEqual([rows.toReversed(), [`rows.1${key}`]])
    expect(form.children.rows.children[1]).toBe(first)
  })

  test('but not its error, when it comes back in a later tick', async () => {
    const form = formOf({ rows: list(City) }, { rows: cities('A') })
    form.setErrors({ 'rows.0.city': 'Unknown' })
    const row = form.data.rows.pop()
    await nextTick()
    form.data.rows.push(row)
    expect(pathsInError(form)).toEqual([])
  })

  test('when two are swapped by index', () => {
    const form = formOf({ rows: list(City) }, { rows: cities('A', 'B', 'C') })
    const { rows } = form.data
    form.setErrors({ 'rows.0.city': 'Unknown' })
    ;[rows[0], rows[2]] = [rows[2], rows[0]]
    expect([plain(rows), pathsInError(form)]).toEqual([cities('C', 'B', 'A'), ['rows.2.city']])
  })
})

describe('what a record holds unseen', () => {
  const Row = group({
    name: optional(TextType),
    company: optional(CheckboxType),
    vat: field(TextType, { when: ({ parent }) => parent.data.company }),
    note: optional(TextType, { mapped: false }),
  })
  const unseen = (view) => [view.children.vat.data, view.children.note.data]
  const withRows = (first, second) => {
    const form = formOf({ rows: list(Row), other: list(Row) }, { rows: [{ ...first, vat: 'VAT-1' }, second] })
    form.get('rows.0.note').value = 'Note 1'
    return form
  }
  const kinds = [
    ['ids', { id: 1 }, { id: 2 }],
    ['no ids', { name: 'A' }, { name: 'B' }],
  ]
  const copies = (rows) => rows.map((row) => ({ ...row }))

  test.each([...kinds, ['nothing to tell them apart', {}, {}]])('is not inherited by rows with %s', (_, ...rows) => {
    const form = withRows(...rows)
    form.data.rows = copies(form.data.rows.slice(1))
    expect(unseen(form.get('rows.0'))).toEqual([null, null])
  })

  test.each(kinds)('moves with copied rows with %s', (_, ...rows) => {
    const form = withRows(...rows)
    form.data.rows = copies(form.data.rows).reverse()
    expect(form.children.rows.children.map(unseen)).toEqual([
      [null, null],
      ['VAT-1', 'Note 1'],
    ])
  })

  test.each(kinds)('is not inherited by a record with %s that takes its index, and returns with it', (_, a, b) => {
    const form = withRows(a, { id: 3 })
    const [before] = form.data.rows
    form.data.rows[0] = b
    expect(unseen(form.get('rows.0'))).toEqual([null, null])
    form.data.rows[0] = before
    expect(unseen(form.get('rows.0'))).toEqual(['VAT-1', 'Note 1'])
  })

  test('moves to another list', () => {
    const form = withRows({}, {})
    form.data.other.push(form.data.rows.shift())
    expect(unseen(form.get('other.0'))).toEqual(['VAT-1', 'Note 1'])
  })

  test('swaps with two sub-forms, and goes when one gets another id', () => {
    const form = formOf({ a: Row, b: Row }, { a: { id: 1, vat: 'VAT-1' }, b: { id: 2 } })
    ;[form.data.a, form.data.b] = [form.data.b, form.data.a]
    expect([form.get('a.vat').data, form.get('b.vat').data]).toEqual([null, 'VAT-1'])
    form.data.b = { id: 3 }
    expect(form.get('b.vat').data).toBe(null)
  })
})

test("a class's getters are carried over, also those of its parent class", async () => {
  class Entity {
    #id = 7
    get id() {
      return this.#id
    }
    get owner() {
      throw new Error('Not loaded')
    }
  }
  class Line extends Entity {
    city = 'A'
  }
  const form = formOf({ rows: list(City) }, { rows: [new Line()] })
  expect([form.data.rows[0].id, await sent(form)]).toEqual([7, { rows: [{ id: 7, city: 'A' }] }])
})

test('an object with numeric keys stays an object', async () => {
  const form = formOf({ qty: field(IntegerType, { propertyPath: 'stock.64' }) }, { stock: { 64: 3, 70: 1 } })
  form.data.stock[64]++
  expect([plain(form.data), await sent(form)]).toEqual(Array(2).fill({ stock: { 64: 4, 70: 1 } }))
})
