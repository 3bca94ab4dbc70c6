import { localize, setLocale } from '@vee-validate/i18n'
import { confirmed, min, required } from '@vee-validate/rules'
import { flushPromises } from '@vue/test-utils'
import * as v from 'valibot'
import { configure, defineRule } from 'vee-validate'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { ref } from 'vue'
import {
  CheckboxType,
  CollectionType,
  defineType,
  EmailType,
  field,
  inGroups,
  SubmitType,
  TextType,
  useForm,
} from 'vue-form-blocks'
import * as yup from 'yup'
import { z } from 'zod'
import { draw, errorsOf } from '../support/draw.js'

const REQUIRED = 'This field is required.'
const text = (constraints, options) => field(TextType, { constraints, ...options })
const optional = (constraints) => text(constraints, { required: false })
const formOf = (fields, options) => useForm(defineType({ fields }), options)

async function errorsAfterValidating(fields, options) {
  const form = formOf(fields, options)
  expect(await form.validate()).toBe(!form.allErrors.length)
  return errorsOf(form)
}

beforeEach(() => {
  Object.entries({ confirmed, min, required }).forEach(([name, rule]) => defineRule(name, rule))
  configure({
    generateMessage: localize({
      en: { messages: { min: '{field} needs 0:{length}', required: 'Fill in {field}', confirmed: '{field} differs' } },
      de: { messages: { min: '{field} braucht 0:{length}' } },
    }),
  })
  setLocale('en')
})

describe('the four kinds', () => {
  const fields = {
    yup: text(yup.string().min(3)),
    zod: text(z.string().min(3, 'zod')),
    valibot: text(v.pipe(v.string(), v.minLength(3, 'valibot'))),
    rules: text('min:3'),
    object: text({ min: 3 }),
    sync: text((data) => data.length > 2 || 'sync'),
    async: text(async (data) => data.length > 2 || 'async'),
  }
  const filledWith = (value) => ({ data: Object.fromEntries(Object.keys(fields).map((key) => [key, value])) })

  test('fail side by side, in form order', async () => {
    expect(await errorsAfterValidating(fields, filledWith('ab'))).toEqual([
      ['yup', 'Yup must be at least 3 characters'],
      ['zod', 'zod'],
      ['valibot', 'valibot'],
      ['rules', 'Rules needs 3'],
      ['object', 'Object needs 3'],
      ['sync', 'sync'],
      ['async', 'async'],
    ])
  })

  test('pass side by side', async () => {
    expect(await errorsAfterValidating(fields, filledWith('abc'))).toEqual([])
  })

  test('leave an empty field to "required"', async () => {
    expect(await errorsAfterValidating(fields)).toEqual(Object.keys(fields).map((key) => [key, REQUIRED]))
  })

  test('never change the data', async () => {
    const spoil = (data) => (data.tags.push('x'), true)
    const form = formOf(
      { a: text([yup.string().uppercase(), z.string().transform(() => 'z')]), tags: CollectionType },
      { data: { a: 'abc', tags: [] }, constraints: spoil },
    )
    expect(await form.submit()).toEqual({ valid: true, data: { a: 'abc', tags: [] } })
  })

  test.each([
    ['yup', (run) => yup.string().test(run)],
    ['zod', (run) => z.string().refine(run)],
    ['valibot', (run) => v.pipeAsync(v.string(), v.checkAsync(run))],
  ])('an async test of %s runs once', async (_, schemaWith) => {
    const run = vi.fn(async () => false)
    expect(await errorsAfterValidating({ a: text(schemaWith(run)) }, { data: { a: 'x' } })).toHaveLength(1)
    expect(run).toHaveBeenCalledOnce()
  })

  test('anything else is refused by name', async () => {
    await expect(formOf({ a: text(5) }, { data: { a: 'x' } }).validate()).rejects.toThrow(/not-a-constraint at "a"/)
  })
})

describe('a list', () => {
  test('does not call a remote check after a format rule has failed', async () => {
    const remote = vi.fn(async () => 'Taken')
    const form = formOf({ a: text([yup.string().min(2, 'Short'), 'min:3', remote]) }, { data: { a: 'ab' } })
    await form.validate()
    expect(errorsOf(form)).toEqual([['a', 'A needs 3']])
    expect(remote).not.toHaveBeenCalled()
    form.data.a = 'abc'
    await flushPromises()
    expect(errorsOf(form)).toEqual([['a', 'Taken']])
  })

  test("has the type's constraints before the field's", async () => {
    const Slug = defineType({ parent: TextType, options: { constraints: () => 'type' } })
    const fields = { a: field(Slug, { constraints: () => 'field' }) }
    expect(await errorsAfterValidating(fields, { data: { a: 'x' } })).toEqual([['a', 'type']])
  })
})

describe('empty', () => {
  test('yup and vee-validate say "required" in their own words, once', async () => {
    const fields = { a: text(yup.string().required('yup')), b: optional('required'), c: TextType, d: TextType }
    const constraints = yup.object({ a: yup.string().required('root a'), c: yup.string().required('root c') })
    expect(await errorsAfterValidating(fields, { constraints })).toEqual([
      ['a', 'yup'],
      ['b', 'Fill in B'],
      ['c', 'root c'],
      ['d', REQUIRED],
    ])
  })

  test("an ancestor's zod schema does not add to it", async () => {
    const constraints = z.object({ a: z.string() })
    expect(await errorsAfterValidating({ a: TextType }, { constraints })).toEqual([['a', REQUIRED]])
  })

  test('yup sees it as undefined at any depth', async () => {
    const fields = { list: field(CollectionType, { entryType: defineType({ fields: { n: optional() } }) }) }
    const constraints = yup.object({ list: yup.array(yup.object({ n: yup.number().min(1) })) })
    expect(await errorsAfterValidating(fields, { constraints, data: { list: [{ n: null }, { n: '' }] } })).toEqual([])
  })

  test('"0" is filled, and a required box must be ticked', async () => {
    const fields = { a: TextType, b: field(CheckboxType, { requiredMessage: 'Tick {label}' }) }
    expect(await errorsAfterValidating(fields, { data: { a: '0' } })).toEqual([['b', 'Tick B']])
  })

  test('an optional sub-form counts once any of it is filled', async () => {
    const Address = defineType({ fields: { city: TextType, zip: TextType } })
    const constraints = yup.object({ zip: yup.string().required('Zip') })
    const form = formOf({ address: field(Address, { required: false, constraints }) })
    expect(await form.submit()).toEqual({ valid: true, data: { address: null } })
    form.data.address.city = 'Bern'
    await form.submit()
    expect(errorsOf(form)).toEqual([['address.zip', 'Zip']])
    form.data.address.city = null
    await flushPromises()
    expect(errorsOf(form)).toEqual([])
  })

  test('disabled and inactive fields are not validated', async () => {
    const fields = { a: text('required', { disabled: true }), b: text('required', { when: false }) }
    expect(await errorsAfterValidating(fields)).toEqual([])
  })
})

test("an ancestor's schema speaks in place of a type's own check", async () => {
  const options = { data: { a: 'x' }, constraints: yup.object({ a: yup.string().email('Bad address') }) }
  expect(await errorsAfterValidating({ a: EmailType }, options)).toEqual([['a', 'Bad address']])
})

describe('other fields', () => {
  test("yup's ref and when work in a sub-form's schema", async () => {
    const Account = defineType({ fields: { password: TextType, again: TextType, hint: optional() } })
    const constraints = yup.object({
      again: yup.string().oneOf([yup.ref('password')], 'Differs'),
      hint: yup.string().when('password', { is: 'a', then: (schema) => schema.required('Give a hint') }),
    })
    const form = formOf(
      { account: field(Account, { constraints }) },
      { data: { account: { password: 'a', again: 'b' } } },
    )
    await form.validate()
    expect(errorsOf(form)).toEqual([
      ['account.again', 'Differs'],
      ['account.hint', 'Give a hint'],
    ])
    form.data.account.password = 'b'
    await flushPromises()
    expect(errorsOf(form)).toEqual([])
  })

  test('a rule finds its target beside it, else at the root, and follows it', async () => {
    const Pair = defineType({
      fields: { pin: TextType, near: text('min:1|confirmed:@pin'), far: text('confirmed:@code') },
    })
    const data = { pin: '0', code: '1', pair: { pin: '2', near: '2', far: '1' } }
    const form = formOf({ pin: TextType, code: TextType, pair: Pair }, { data })
    expect(await form.validate()).toBe(true)
    form.data.pair.pin = form.data.code = '3'
    await flushPromises()
    expect(errorsOf(form)).toEqual([
      ['pair.near', 'Near differs'],
      ['pair.far', 'Far differs'],
    ])
  })
})

describe('messages', () => {
  test.each([
    [false, ['This value is not valid.']],
    [1, ['This value is not valid.']],
    [undefined, []],
    ['{label} cannot be {value}', ['Name cannot be Ada']],
    [{ message: 'At most {limit}', params: { limit: 1200 } }, ['At most 1,200']],
    [
      ['One', { message: 'Two' }],
      ['One', 'Two'],
    ],
  ])('a function may return %j', async (verdict, messages) => {
    const errors = await errorsAfterValidating({ name: text(() => verdict) }, { data: { name: 'Ada' } })
    expect(errors.map(([, message]) => message)).toEqual(messages)
  })

  test('what was typed is never a template', async () => {
    const fields = { a: text((data) => `${data} is taken`), b: text(() => '{value} is taken') }
    expect(await errorsAfterValidating(fields, { data: { a: '{label}', b: '{label}' } })).toEqual([
      ['a', '{label} is taken'],
      ['b', '{label} is taken'],
    ])
  })

  test('those on show follow a change of language', async () => {
    const locale = ref('en')
    const messages = () => (locale.value === 'de' ? { required: 'Pflichtfeld' } : {})
    const type = defineType({ fields: { a: text('min:3'), b: TextType } })
    const { form } = draw(type, { options: { data: { a: 'x' } }, plugin: { locale, messages } })
    await form.validate()
    setLocale((locale.value = 'de'))
    await flushPromises()
    expect(errorsOf(form)).toEqual([
      ['a', 'A braucht 3'],
      ['b', 'Pflichtfeld'],
    ])
  })
})

describe('groups', () => {
  const fields = {
    a: text([inGroups('publish', () => 'publish'), () => 'default']),
    b: text(inGroups(['publish', 'review'], yup.string().min(9, 'both'))),
    c: TextType,
    publish: field(SubmitType, { validationGroups: ['publish'] }),
  }
  const data = { a: 'x', b: 'x' }
  const messagesOf = (form) => form.allErrors.map(({ message }) => message)

  test.each([
    [undefined, ['default', REQUIRED]],
    ['review', ['both', REQUIRED]],
    [
      ['Default', 'review'],
      ['default', 'both', REQUIRED],
    ],
    [[], [REQUIRED]],
  ])("the form's %j say which run, and required holds in all", async (validationGroups, messages) => {
    const form = formOf(fields, { data, validationGroups })
    await form.validate()
    expect(messagesOf(form)).toEqual(messages)
  })

  test("a button's stay in force until the next submit", async () => {
    const form = formOf(fields, { data })
    await form.submit(form.get('publish'))
    form.data.a = 'y'
    await flushPromises()
    expect(messagesOf(form)).toEqual(['publish', 'both', REQUIRED])
    await form.submit()
    expect(messagesOf(form)).toEqual(['default', REQUIRED])
  })
})
