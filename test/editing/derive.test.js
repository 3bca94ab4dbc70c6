import { describe, expect, test, vi } from 'vitest'
import { computed, nextTick, ref } from 'vue'
import { CheckboxType, field, IntegerType, MoneyType, TextType } from 'vue-form-blocks'
import { byId, draw, leave, type } from '../support/draw.js'
import { formOf, group, list, optional } from '../support/forms.js'

const slugOf = ({ parent }) => parent.data.title?.toLowerCase().replaceAll(' ', '-')
const post = (options) => ({ slug: field(TextType, { derive: slugOf, ...options }), title: TextType })

test('follows until the user edits it, and again when it is emptied', () => {
  const form = formOf(post())
  const slugs = [{ title: 'A b' }, { slug: 'own' }, { title: 'C' }, { slug: '' }, { title: 'D' }].map((typed) => {
    form.value = typed
    return form.children.slug.value
  })
  expect(slugs).toEqual(['a-b', 'own', 'own', 'c', 'd'])
})

test('a box that was just emptied can be typed in, and shows the derived value when it is left', async () => {
  const { form } = draw(group(post()), { options: { data: { title: 'Tea' } } })
  byId('form_slug').focus()
  await type('form_slug', '')
  expect([byId('form_slug').value, form.data.slug]).toEqual(['', 'tea'])
  await leave('form_slug')
  expect(byId('form_slug').value).toBe('tea')
})

describe('a load', () => {
  test.each([
    ['no value', undefined, {}, 'tea', 'cups'],
    ['the derived value', 'tea', {}, 'tea', 'cups'],
    ['another value', 'own', {}, 'own', 'own'],
    ['another value, read-only', 'own', { readonly: true }, 'tea', 'cups'],
    ['another value, disabled', 'own', { disabled: true }, 'tea', 'cups'],
  ])('of %s leaves the form clean', (_, slug, options, loaded, later) => {
    const record = { title: 'Tea', slug }
    const data = ref()
    const forms = [
      formOf(post(options), record),
      formOf(post(options), data),
      formOf(post(options), data, { keepEdits: true }),
    ]
    data.value = record
    for (const form of forms) {
      for (let times = 2; times--; form.reset()) {
        expect([form.data.slug, form.dirty]).toEqual([loaded, false])
        form.children.title.value = 'Cups'
        expect(form.data.slug).toBe(later)
      }
    }
  })

  test('that is merged leaves it following the edits', () => {
    const data = ref({ title: 'Tea', slug: 'tea' })
    const form = formOf(post(), data, { keepEdits: true })
    form.children.title.value = 'Cups'
    data.value = { title: 'Pots', slug: 'pots' }
    expect(form.data.slug).toBe('cups')
    form.children.title.value = 'Mugs'
    expect(form.data.slug).toBe('mugs')
  })
})

test('what a merge derives from an edit is a change, and what it derives from the record is none', () => {
  const total = field(MoneyType, { derive: ({ parent }) => parent.data.price * parent.data.qty, readonly: true })
  const data = ref({ price: 2, qty: 0 })
  const form = formOf({ note: TextType, price: MoneyType, qty: IntegerType, total }, data, { keepEdits: true })
  form.value = { note: 'Hello' }
  data.value = { price: 2, qty: 1 }
  expect([form.data.total, form.changes]).toEqual([2, { note: 'Hello' }])
  data.value = { price: 2, qty: 0, total: 0 }
  form.value = { price: '3' }
  data.value = { price: 2, qty: 5, total: 10 }
  expect(form.changes).toEqual({ note: 'Hello', price: 3, total: 15 })
})

describe('totals', () => {
  const Line = group({
    sum: field(MoneyType, { derive: ({ parent }) => parent.data.qty * parent.data.price }),
    qty: IntegerType,
    price: MoneyType,
  })
  const total = field(MoneyType, { derive: ({ form }) => form.data.lines.reduce((all, { sum }) => all + sum, 0) })
  const order = { total, lines: list(Line) }

  test('are worked out after what they read, whatever the order of the fields', () => {
    const form = formOf(order, { total: 6, lines: [{ qty: 2, price: 3 }] })
    const { lines } = form.children
    lines.add({ qty: 1, price: 4 })
    expect(form.data.total).toBe(10)
    form.get('lines.0.qty').value = '3'
    expect(form.data.total).toBe(13)
    lines.remove(1)
    expect(form.data.total).toBe(9)
  })

  test('take a saved value that shows alike for the derived one', () => {
    const form = formOf(order, { lines: [{ qty: 3, price: 0.1, sum: '0.30' }] })
    expect(form.data.lines[0].sum).toBe('0.30')
    form.get('lines.0.qty').value = '10'
    expect(form.data.lines[0].sum).toBe(1)
  })

  test('follow in an entry that was spliced out and in again', async () => {
    const form = formOf(order, { lines: [{ qty: 1, price: 1 }] })
    const line = form.data.lines.pop()
    line.qty = 2
    form.data.lines.push(line)
    await nextTick()
    line.price = 4
    expect(form.data.total).toBe(8)
  })
})

test('follows a ref, a field that becomes active, and a lock', () => {
  const [rate, locked] = [ref(2), ref(false)]
  const derive = vi.fn(() => rate.value * 10)
  const form = formOf({
    on: optional(CheckboxType),
    fee: field(IntegerType, { derive, disabled: locked, when: ({ form }) => form.data.on }),
  })
  expect(derive).not.toHaveBeenCalled()
  form.data.on = true
  rate.value = 3
  expect(form.data.fee).toBe(30)
  form.children.fee.value = '1'
  locked.value = true
  expect(form.data.fee).toBe(30)
})

test.each(['readonly', 'disabled'])("a form or sub-form that is %s for a while keeps the user's value", (option) => {
  const locked = ref(true)
  const saved = { title: 'Tea', slug: 'saved' }
  const whole = formOf(post(), saved, { [option]: locked })
  const part = formOf({ post: field(group(post()), { [option]: locked }) }, { post: saved }).children.post
  for (const view of [whole, part]) {
    expect(view.data.slug).toBe('saved')
    locked.value = false
    view.children.slug.value = 'typed'
    locked.value = true
    expect(view.changes).toEqual({ slug: 'typed' })
  }
  expect(formOf(post(), saved, { [option]: true }).data.slug).toBe('saved')
})

test.each(['readonly', 'disabled'])('in a sub-form that is always %s, it always follows', (option) => {
  const form = formOf({ post: field(group(post()), { [option]: true }) }, { post: { title: 'Tea', slug: 'old' } })
  expect([form.data.post.slug, form.dirty]).toEqual(['tea', false])
})

test("a checkbox that was unticked is the user's", () => {
  const form = formOf({ qty: IntegerType, bulk: optional(CheckboxType, { derive: ({ form }) => form.data.qty > 9 }) })
  form.data.qty = 10
  expect(form.data.bulk).toBe(true)
  form.children.bulk.value = false
  form.data.qty = 11
  expect(form.data.bulk).toBe(false)
})

test('a draft keeps its own value, and the model gets the derived one with the edit', () => {
  const model = ref({ title: 'Tea' })
  const form = formOf(post(), undefined, { model })
  form.children.title.value = 'Cups'
  expect(model.value.slug).toBe('cups')
  model.value = { ...model.value, title: 'Pots' }
  expect(model.value).toEqual({ title: 'Pots', slug: 'pots' })
  form.patch({ title: 'Mugs', slug: 'own' })
  form.data.title = 'Jugs'
  expect(model.value.slug).toBe('own')
})

describe('a cycle throws with its paths', () => {
  const from = (key) => field(IntegerType, { derive: ({ form }) => form.data[key] })

  test('though its values agree', () => {
    expect(() => formOf({ a: from('b'), b: from('c'), c: from('a') })).toThrow(/"c" from "a" from "b" from "c"/)
    expect(() => formOf({ a: from('a') })).toThrow(/derive-cycle.*"a" from "a"/)
  })

  test('when an edit closes it', () => {
    const a = field(IntegerType, { derive: ({ form }) => (form.data.on ? form.data.b : 1) })
    const form = formOf({ on: CheckboxType, a, b: from('a') })
    expect(() => (form.data.on = true)).toThrow(/derive-cycle.*"a".*"b"/)
  })

  test('when it leads through computed values', () => {
    let next
    const step = (key) => field(IntegerType, { derive: () => next?.[key].value })
    const form = formOf({ a: step('b'), b: step('a') })
    next = { a: computed(() => form.data.a + 1), b: computed(() => form.data.b + 1) }
    expect(() => form.reset()).toThrow(/derive-cycle.*"a".*"b"/)
  })
})
