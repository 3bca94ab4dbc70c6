import { flushPromises } from '@vue/test-utils'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { CheckboxType, CollectionType, defineType, field, SubmitType, TextType } from 'vue-form-blocks'
import { byId, click, draw, errorsOf, leave, type } from '../support/draw.js'
import { remoteCheck } from '../support/remote.js'
import { takeWarnings } from '../support/warnings.js'

const drawn = (fields, options, more) =>
  draw(defineType({ name: 'f', fields: { ...fields, save: SubmitType } }), { options, ...more })

afterEach(() => vi.restoreAllMocks())

describe('with a handler', () => {
  test('it gets a detached copy, the form and the button', async () => {
    const onSubmit = vi.fn()
    const { form } = drawn({ tags: CollectionType }, { data: { id: 7, tags: ['a'] }, onSubmit })
    await click('f_save')
    const [data, context] = onSubmit.mock.calls[0]
    form.data.tags.push('b')
    expect(structuredClone(data)).toEqual({ id: 7, tags: ['a'] })
    expect([context.form === form, context.button.path, form.submitCount]).toEqual([true, 'save', 1])
  })

  test('a failure calls onInvalid and focuses the first invalid field on the page', async () => {
    const [onSubmit, onInvalid] = [vi.fn(), vi.fn()]
    const template = `<FormRoot :form :render-rest="false"><FormRest :view="form" :except="['a']" /></FormRoot>`
    const fields = { a: TextType, b: TextType, c: TextType, d: TextType }
    const { form } = drawn(fields, { data: { b: 'x' }, onSubmit, onInvalid }, { template })
    const result = await form.submit()
    expect(result.errors.map(({ path }) => path)).toEqual(['a', 'c', 'd'])
    expect(onInvalid.mock.calls.map(([errors]) => errors)).toEqual([result.errors])
    expect(onSubmit).not.toHaveBeenCalled()
    expect(document.activeElement.id).toBe('f_c')
    expect(takeWarnings()).toEqual([expect.stringContaining('unseen-error at "a"')])
  })

  test('an error of the whole form takes the focus when no field has one', async () => {
    await drawn({}, { constraints: () => 'Closed' }).form.submit()
    expect(document.activeElement.textContent).toBe('Closed')
  })

  test('validate: false skips every check, but not unreadable text', async () => {
    const onSubmit = vi.fn()
    const n = field(TextType, { transformer: { toView: String, toData: (value) => Number(BigInt(value)) } })
    const { form } = drawn({ a: TextType, n, draft: field(SubmitType, { validate: false }) }, { onSubmit })
    await click('f_save')
    await type('f_n', 'x')
    await click('f_draft')
    expect(errorsOf(form)).toEqual([['n', 'This value is not valid.']])
    await type('f_n', '1')
    await click('f_draft')
    expect(onSubmit.mock.calls.map(([data]) => data)).toEqual([{ a: null, n: 1 }])
  })

  test('deleteEmpty entries go once the form has passed', async () => {
    const { form } = drawn(
      { a: TextType, tags: field(CollectionType, { deleteEmpty: true }) },
      { data: { tags: ['', 'x'] } },
    )
    await form.submit()
    expect([errorsOf(form).length, form.get('tags').children.length]).toEqual([1, 2])
    form.data.a = 'a'
    expect((await form.submit()).data.tags).toEqual(['x'])
    expect(form.get('tags').children).toHaveLength(1)
  })

  test('a listener of the tag can cancel', async () => {
    const { form } = drawn({ a: TextType }, { onSubmit: vi.fn() }, { template: '<FormRoot :form @submit.prevent />' })
    await click('f_save')
    expect([form.submitCount, form.valid]).toEqual([0, true])
  })

  test.each([
    ['handler', (fail) => ({ onSubmit: fail })],
    ['async handler', (fail) => ({ onSubmit: async () => fail() })],
    ['constraint', (fail) => ({ constraints: fail })],
    ['async constraint', (fail) => ({ constraints: async () => fail() })],
  ])('what a %s throws reaches the caller or the app, once', async (_, optionsWith) => {
    const errorHandler = vi.fn()
    const fail = () => expect.fail('Boom')
    const { form } = drawn({ a: TextType }, optionsWith(fail), { errorHandler })
    await type('f_a', 'kept')
    await expect(form.submit()).rejects.toThrow('Boom')
    await click('f_save')
    expect(errorHandler.mock.calls.map(([error]) => error.message)).toEqual(['Boom'])
    expect([form.isSubmitting, byId('f_a').value]).toEqual([false, 'kept'])
  })
})

describe('while a check is pending', () => {
  async function submitting(options) {
    const { check, calls } = remoteCheck()
    const onSubmit = vi.fn()
    const page = drawn(
      { a: field(TextType, { constraints: check }), b: TextType },
      { data: { b: 'b' }, onSubmit, ...options },
    )
    await type('f_a', 'first')
    await leave('f_a')
    const result = page.form.submit()
    await flushPromises()
    return { ...page, calls, onSubmit, result }
  }

  test('it waits for that check, and ignores a second submit', async () => {
    const { form, calls, onSubmit } = await submitting()
    await click('f_save')
    expect([form.isSubmitting, form.submitCount, onSubmit.mock.calls]).toEqual([true, 1, []])
    await calls[0].answer(true)
    expect([form.isSubmitting, calls.length, onSubmit.mock.calls.length]).toEqual([false, 1, 1])
  })

  test('an edit of that field is checked before anything is sent', async () => {
    const { calls, result } = await submitting()
    await type('f_a', 'second')
    await calls[0].answer(true)
    await calls[1].answer('Taken')
    expect((await result).errors).toMatchObject([{ message: 'Taken' }])
  })

  test('so is an edit of a field that had passed', async () => {
    const { calls, result } = await submitting()
    await type('f_b', '')
    await calls[0].answer(true)
    expect((await result).errors).toMatchObject([{ path: 'b' }])
  })

  test.each([
    ['a reset', ({ form }) => form.reset({ a: 'a', b: 'b' })],
    ['unmounting', ({ wrapper }) => wrapper.unmount()],
  ])('%s ends the submit', async (_, end) => {
    const page = await submitting()
    end(page)
    expect((await page.result).valid).toBe(false)
    expect([page.calls.length, page.onSubmit.mock.calls]).toEqual([1, []])
  })

  test('disabling the form meanwhile neither skips nor repeats it', async () => {
    const { form, calls } = await submitting({ disabled: ({ form }) => form.isSubmitting })
    expect(byId('f_a').disabled).toBe(true)
    await calls[0].answer('Taken')
    expect([errorsOf(form), calls.length, document.activeElement.id]).toEqual([[['a', 'Taken']], 1, 'f_a'])
  })
})

describe('with no handler', () => {
  function posts() {
    const sent = []
    vi.spyOn(HTMLFormElement.prototype, 'submit').mockImplementation(function () {
      sent.push([this.getAttribute('action'), Object.fromEntries(new FormData(this))])
    })
    return sent
  }

  test('the tag posts once it is valid, with the button and the fields that are off the page', async () => {
    const sent = posts()
    const template = `<FormRoot :form :render-rest="false"><FormRest :view="form" :except="['b']" /></FormRoot>`
    drawn(
      { a: TextType, b: TextType },
      { data: { b: 'off' }, action: '/go', method: 'PUT', csrfToken: 't' },
      { template },
    )
    await click('f_save')
    await type('f_a', ' on ')
    await click('f_save')
    expect(sent).toEqual([['/go', { _method: 'PUT', 'f[a]': 'on', 'f[b]': 'off', 'f[save]': '', 'f[_token]': 't' }]])
    expect(document.getElementsByName('f[b]')).toHaveLength(0)
  })

  test("a plain button's name and formaction hold for that post alone", async () => {
    const sent = posts()
    const template = '<FormRoot :form><button id="other" name="do" value="copy" formaction="/copy" /></FormRoot>'
    drawn({}, { action: '/go' }, { template })
    await click('other')
    await click('f_save')
    expect(sent).toEqual([
      ['/copy', { do: 'copy' }],
      ['/go', { 'f[save]': '' }],
    ])
  })

  test('submit() never navigates', async () => {
    const sent = posts()
    expect(await drawn({}).form.submit()).toEqual({ valid: true, data: {} })
    expect(sent).toEqual([])
  })

  test('toFormData() has what the tag has', async () => {
    const box = field(CheckboxType, { required: false })
    const fields = { tags: CollectionType, on: box, off: box, locked: field(TextType, { disabled: true }) }
    const data = { tags: ['a', 'b', 'c'], on: true, locked: 'x' }
    const { form } = drawn(fields, { data, method: 'PATCH', csrfToken: 't' })
    form.get('tags').remove(1)
    await flushPromises()
    expect([...form.toFormData()]).toEqual([...new FormData(byId('f'))])
    expect([...form.toFormData().keys()]).toEqual(['_method', 'f[tags][0]', 'f[tags][1]', 'f[on]', 'f[_token]'])
  })
})
