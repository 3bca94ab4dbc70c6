import { flushPromises } from '@vue/test-utils'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { nextTick, ref, watchEffect } from 'vue'
import { CollectionType, defineType, field, TextType } from 'vue-form-blocks'
import * as yup from 'yup'
import { byId, draw, errorsOf, leave, type } from '../support/draw.js'
import { remoteCheck } from '../support/remote.js'

const long = (data) => data.length > 2 || 'Short'
const text = (constraints, options) => field(TextType, { constraints, ...options })
const drawn = (fields, options, more) => draw(defineType({ name: 'f', fields }), { options, ...more })
const digits = { toView: String, toData: (value) => Number(BigInt(value)) }

afterEach(() => vi.useRealTimers())

describe('when a field is checked', () => {
  test('on leaving it after an edit, then on each input while it shows an error', async () => {
    const { form } = drawn({ a: text(long), b: TextType })
    await leave('f_a')
    expect([form.get('a').touched, errorsOf(form)]).toEqual([true, []])
    await type('f_a', 'x')
    expect(errorsOf(form)).toEqual([])
    await leave('f_a')
    expect(errorsOf(form)).toEqual([['a', 'Short']])
    await type('f_a', 'xyz')
    expect(errorsOf(form)).toEqual([])
    await type('f_a', 'x')
    expect(errorsOf(form)).toEqual([])
  })

  test('validateOn holds for a subtree, and the nearest wins', async () => {
    const Inner = defineType({ fields: { a: text(long), b: text(long, { validateOn: 'submit' }) } })
    const { form } = drawn({ inner: field(Inner, { validateOn: 'input' }) })
    await type('f_inner_a', 'x')
    await type('f_inner_b', 'x')
    await leave('f_inner_b')
    expect(errorsOf(form)).toEqual([['inner.a', 'Short']])
  })

  test('one tick puts a synchronous answer on the page', async () => {
    const { form } = drawn({ a: text(long) }, { validateOn: 'input' })
    form.get('a').value = 'x'
    await nextTick()
    expect(byId('f_a_errors').textContent).toBe('Short')
  })

  test('debounce waits for a pause, but leaving and submitting do not', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    const rule = vi.fn(long)
    const { form } = drawn({ a: text(rule, { validateOn: 'input', debounce: 300 }) })
    for (const typed of ['x', 'xy']) {
      await type('f_a', typed)
      vi.advanceTimersByTime(299)
    }
    expect([rule.mock.calls.length, form.pending]).toEqual([0, true])
    vi.advanceTimersByTime(1)
    expect([rule.mock.calls.length, form.pending, form.valid]).toEqual([1, false, false])
    await type('f_a', 'xyz')
    await leave('f_a')
    expect(form.valid).toBe(true)
    await type('f_a', 'x')
    expect((await form.submit()).valid).toBe(false)
    vi.runAllTimers()
    expect(rule).toHaveBeenCalledTimes(3)
  })

  test("a sub-form's schema speaks of a field once that is left, and of itself once it is left", async () => {
    const constraints = () => ['Whole', { path: 'a', message: 'A' }, { path: 'b', message: 'B' }]
    const { form } = drawn({
      inner: field(defineType({ fields: { a: TextType, b: TextType } }), { constraints }),
      c: TextType,
    })
    await type('f_inner_a', 'x')
    await leave('f_inner_a', 'f_inner_b')
    expect(errorsOf(form)).toEqual([['inner.a', 'A']])
    await leave('f_inner_b', 'f_c')
    expect(errorsOf(form)).toEqual([
      ['inner', 'Whole'],
      ['inner.a', 'A'],
    ])
  })

  test('unreadable text is not valid at once, and says so when it is left', async () => {
    const { form } = drawn(
      { n: text(() => 'Never', { transformer: digits, invalidMessage: '{value}?' }) },
      { data: { n: 1 } },
    )
    await type('f_n', '1x')
    expect([form.valid, form.data.n, errorsOf(form)]).toEqual([false, 1, []])
    await leave('f_n')
    expect(form.allErrors).toEqual([{ path: 'n', message: '1x?', source: 'invalid' }])
  })

  test('unreadable text in a field that was then disabled stops nothing', async () => {
    const disabled = ref(false)
    const { form } = drawn({ n: field(TextType, { transformer: digits, disabled }) }, { data: { n: 1 } })
    await type('f_n', '1x')
    disabled.value = true
    expect(await form.submit()).toEqual({ valid: true, data: { n: 1 } })
  })

  test('a reset after a failed submit shows no errors and starts no checks', async () => {
    const rule = vi.fn(long)
    const { form } = drawn({ a: text(rule), b: TextType }, { data: { a: 'x' }, constraints: () => rule('') })
    await type('f_a', 'xy')
    await form.submit()
    rule.mockClear()
    form.reset()
    await flushPromises()
    expect([errorsOf(form), form.pending, form.touched, form.submitCount]).toEqual([[], false, false, 0])
    expect(rule).not.toHaveBeenCalled()
  })
})

test('a field that is off the page keeps its error and its touched state', async () => {
  const shows = ref(true)
  const template = '<FormRow v-if="shows" :view="form.children.a" />'
  const { form } = drawn({ a: text(long) }, {}, { template, state: { shows } })
  await type('f_a', 'x')
  await leave('f_a')
  shows.value = false
  await flushPromises()
  expect([await form.validate(), form.touched]).toEqual([false, true])
  shows.value = true
  await flushPromises()
  expect([byId('f_a').value, byId('f_a_errors').textContent]).toEqual(['x', 'Short'])
})

test('a field that a submit brings to life is checked before anything is sent', async () => {
  const b = field(TextType, { when: ({ form }) => form.get('a').valid })
  const { form } = drawn({ a: text(long), b }, { data: { a: 'x' } })
  expect((await form.submit()).errors).toMatchObject([{ path: 'a' }])
  form.data.a = 'xyz'
  expect((await form.submit()).errors).toMatchObject([{ path: 'b' }])
})

test('a schema may wait for its fields to be valid', async () => {
  const { form } = drawn(
    { a: text(long) },
    { data: { a: 'xyz' }, constraints: (_, { view }) => !view.valid || 'Whole' },
  )
  await form.submit()
  await flushPromises()
  expect(errorsOf(form)).toEqual([['', 'Whole']])
})

describe('a big form', () => {
  const keys = Array.from({ length: 50 }, (_, index) => `k${index}`)
  const data = Object.fromEntries(keys.map((key) => [key, 'x']))

  test("typing runs that field's rules alone", async () => {
    const rule = vi.fn((data, { view }) => view.path)
    const { form } = drawn(Object.fromEntries(keys.map((key) => [key, text(rule)])), { data })
    await form.submit()
    rule.mockClear()
    await type('f_k7', 'xy')
    await leave('f_k7', 'f_k8')
    expect(rule.mock.calls.map(([data]) => data)).toEqual(['xy'])
  })

  test("a root's schema leaves the rows alone whose errors stay", async () => {
    const constraints = yup.object(Object.fromEntries(keys.map((key) => [key, yup.string().min(3)])))
    const { form } = drawn(Object.fromEntries(keys.map((key) => [key, TextType])), { data, constraints })
    await form.submit()
    const read = vi.fn(() => form.get('k8').errors)
    watchEffect(read)
    await type('f_k7', 'xyz')
    expect(form.allErrors).toHaveLength(49)
    expect(read).toHaveBeenCalledOnce()
  })
})

describe('errors that depend on another field', () => {
  test('two fields can each be required unless the other is filled', async () => {
    const unless = (other) => field(TextType, { required: ({ parent }) => !parent.data[other] })
    const { form } = drawn({ a: unless('b'), b: unless('a') })
    await form.submit()
    expect(form.allErrors).toHaveLength(2)
    await type('f_a', 'x')
    expect(errorsOf(form)).toEqual([])
  })

  test.each([
    ['data', (view) => view.data],
    ['value', (view) => view.value],
    ['value and the state of the form', (view) => (void view.root.valid, void view.root.pending, view.value)],
  ])("async functions that read each other's %s settle", async (_, read) => {
    let runs = 0
    const differsFrom =
      (other) =>
      async (data, { form }) =>
        ++runs > 20 ? true : read(form.get(other)) !== data || 'Same'
    const { form } = drawn({ a: text(differsFrom('b')), b: text(differsFrom('a')) }, { data: { a: 'x', b: 'x' } })
    await form.validate()
    await flushPromises()
    expect([runs, form.allErrors.length]).toEqual([2, 2])
    await type('f_b', 'y')
    expect([runs, form.allErrors.length]).toEqual([4, 0])
  })
})

describe('slow answers', () => {
  test('an older one never lands, and its signal is aborted', async () => {
    const { check, calls } = remoteCheck()
    const { form } = drawn({ a: text(check, { validateOn: 'input' }) })
    await type('f_a', 'old')
    expect([form.pending, byId('f_a').getAttribute('aria-busy')]).toEqual([true, 'true'])
    await type('f_a', 'new')
    await calls[1].answer('Newer')
    await calls[0].answer('Older')
    expect(calls.map(({ signal }) => signal.aborted)).toEqual([true, false])
    expect([errorsOf(form), form.pending]).toEqual([[['a', 'Newer']], false])
  })

  test("a format error goes as soon as the remote check's turn comes", async () => {
    const { form } = drawn({ a: text([long, remoteCheck().check], { validateOn: 'input' }) })
    await type('f_a', 'x')
    await type('f_a', 'xyz')
    expect([errorsOf(form), form.pending]).toEqual([[], true])
  })

  test.each([
    ['a reset', ({ form }) => form.reset()],
    ['a removal', ({ form }) => form.get('tags').remove(0)],
    ['unmounting', ({ wrapper }) => wrapper.unmount()],
  ])('%s gives one up, and its rejection is no error', async (_, end) => {
    const { check, calls } = remoteCheck()
    const page = drawn(
      { tags: field(CollectionType, { entryOptions: { constraints: check } }) },
      { data: { tags: ['a'] } },
    )
    await type('f_tags_0', 'b')
    await leave('f_tags_0')
    end(page)
    await calls[0].fail(calls[0].signal.reason)
    expect([calls.length, calls[0].signal.aborted, page.form.pending, page.form.valid]).toEqual([1, true, false, true])
  })

  test("one that fails with no caller waiting reaches the app's handler, and the field is not valid", async () => {
    const { check, calls } = remoteCheck()
    const errorHandler = vi.fn()
    const { form } = drawn({ a: text(check) }, {}, { errorHandler })
    await type('f_a', 'x')
    await leave('f_a')
    await calls[0].fail(new Error('Offline'))
    expect(errorHandler.mock.calls.map(([error]) => error.message)).toEqual(['Offline'])
    expect(errorsOf(form)).toEqual([['a', 'This could not be checked. Try again.']])
  })
})
