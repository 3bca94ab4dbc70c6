import { flushPromises } from '@vue/test-utils'
import { describe, expect, test, vi } from 'vitest'
import {
  BirthdayType,
  ChoiceType,
  CountryType,
  defineType,
  field,
  MoneyType,
  PercentType,
  RangeType,
  SubmitType,
  TextareaType,
  TextType,
  useForm,
} from 'vue-form-blocks'
import { typeFromSchema } from 'vue-form-blocks/yup'
import { array, boolean, date, lazy, mixed, number, object, ref, string, tuple } from 'yup'
import { all, byId, draw, errorsOf, leave, type } from '../support/draw.js'

const formOf = (shape, { overrides, ...options } = {}) => useForm(typeFromSchema(object(shape), overrides), options)
const kindOf = (view) => view.vars.blockPrefixes.at(-2)
const each = (view, read) => Object.fromEntries([...view].map((child) => [child.key, read(child)]))

async function errorsAfterSubmit(form) {
  await form.submit()
  return errorsOf(form)
}

test('with cast, a submit gives what the schema itself takes, and without it null', async () => {
  const schema = object({
    note: string(),
    nick: string().nullable().defined(),
    code: string().uppercase().required(),
    rows: array(object({ size: number() })),
    address: object({ city: string().required() }).default(undefined),
  })
  const submitted = async (options) =>
    (await useForm(typeFromSchema(schema, {}, options), { data: { code: 'ab', rows: [{}] } }).submit()).data
  const cast = await submitted({ cast: true })
  expect(cast).toStrictEqual({ nick: null, code: 'AB', rows: [{}] })
  expect(schema.isValidSync(cast, { strict: true })).toBe(true)
  expect(await submitted()).toEqual({ note: null, nick: null, code: 'ab', rows: [{ size: null }], address: null })
})

describe('guessing', () => {
  test('each kind of schema gets its type', () => {
    const shape = {
      text: string(),
      email: string().email(),
      url: string().url(),
      uuid: string().uuid(),
      number: number(),
      integer: number().integer(),
      checkbox: boolean(),
      date: date(),
      choice: mixed().oneOf([1, 'a']),
      form: object({ city: string() }),
      collection: array(string()),
    }
    expect([...formOf(shape)].map(kindOf)).toEqual(Object.keys(shape))
  })

  test('what is submitted is what the schema describes', async () => {
    const shape = { born: date(), size: number().oneOf([1, 2]), tags: array(string().oneOf(['a', 'b'])), n: number() }
    const form = formOf(shape, { locale: 'de' })
    form.value = { born: '1990-05-17', size: '2', tags: ['b'], n: '1,5' }
    const { data } = await form.submit()
    expect(data).toEqual({ born: expect.any(Date), size: 2, tags: ['b'], n: 1.5 })
    expect(object(shape).isValidSync(data, { strict: true })).toBe(true)
  })

  test('labels and limits reach the page', () => {
    const schema = object({
      name: string().label('Your name').min(2).max(40),
      pin: string().length(4),
      age: number().integer().positive().lessThan(130),
      ratio: number().moreThan(0).max(ref('age')),
      due: date().min('2026-01-02T12:00:00Z'),
    })
    draw(typeFromSchema(schema))
    const read = (id, ...names) => names.map((name) => byId(`form_${id}`).getAttribute(name))
    expect(all('label').map((label) => label.textContent)).toEqual(['Your name', 'Pin', 'Age', 'Ratio', 'Due'])
    expect(read('name', 'minlength', 'maxlength')).toEqual(['2', '40'])
    expect(read('pin', 'minlength', 'maxlength')).toEqual(['4', '4'])
    expect(read('age', 'min', 'max')).toEqual(['1', '129'])
    expect(read('ratio', 'min', 'max')).toEqual([null, null])
    expect(read('due', 'min')[0]).toMatch(/^2026-01-0[23]$/)
  })

  test('a field is required when the schema refuses it empty', async () => {
    const form = formOf({
      plain: string(),
      needed: string().required(),
      orNull: string().defined().nullable(),
      either: boolean().required(),
      terms: boolean().oneOf([true]),
      agreed: boolean().isTrue(),
      some: array(string().oneOf(['a'])).min(1),
      any: array(string().oneOf(['a'])).required(),
      list: array(string()).required(),
    })
    const needed = ['needed', 'terms', 'agreed', 'some']
    expect([...form].filter(({ vars }) => vars.required && !vars.compound).map(({ key }) => key)).toEqual(needed)
    expect((await errorsAfterSubmit(form)).map(([path]) => path)).toEqual(needed)
  })

  test('defaults fill what the data lacks, and what is left empty', async () => {
    const form = formOf(
      {
        role: string().default('user'),
        count: number().default(0),
        note: string().nullable().default('none'),
        tags: array(string()).default(['a']),
        given: string().default('no'),
      },
      { data: { given: 'yes' } },
    )
    expect((await form.submit()).data).toEqual({ role: 'user', count: 0, note: 'none', tags: ['a'], given: 'yes' })
    form.value = { count: '', note: '' }
    expect((await form.submit()).data).toMatchObject({ count: 0, note: null })
  })

  test('a default that is a function runs for each form and each entry', () => {
    let last = 0
    const id = number().default(() => ++last)
    const Type = typeFromSchema(object({ id, lines: array(object({ id })) }))
    const [one, other] = [useForm(Type), useForm(Type)]
    const { lines } = one.children
    const ids = [one, other, lines.add(), lines.add()].map((view) => view.data.id)
    expect(ids.every(Number.isInteger)).toBe(true)
    expect(new Set(ids).size).toBe(4)
  })

  test.each([
    [{ a: object({ b: mixed() }) }, /"a\.b".*mixed/],
    [{ a: array(object({ b: lazy(() => string()) })) }, /"a\.\*\.b".*lazy/],
    [{ a: tuple([string()]) }, /"a".*tuple/],
    [{ a: array() }, /"a".*array/],
    [{ a: object() }, /"a".*no fields/],
  ])('what cannot be guessed throws with its path (%#)', (shape, message) => {
    expect(() => typeFromSchema(object(shape))).toThrow(message)
  })

  test.each([[string()], [{ name: string() }], [undefined]])('only a yup object makes a form (%#)', (given) => {
    expect(() => typeFromSchema(given)).toThrow(/yup object/)
  })
})

describe('validation', () => {
  test('a test runs once for a submit', async () => {
    const [own, whole] = [vi.fn(async () => false), vi.fn(() => true)]
    const schema = object({ name: string().test('free', 'Taken', own) }).test('whole', whole)
    const form = useForm(typeFromSchema(schema), { data: { name: 'ada' } })
    expect(await errorsAfterSubmit(form)).toEqual([['name', 'Taken']])
    expect([own.mock.calls.length, whole.mock.calls.length]).toEqual([1, 1])
  })

  test.each([
    [string().required('Ours'), null],
    [string().email('Ours'), 'ada'],
    [string().url('Ours'), 'nowhere'],
    [string().uuid('Ours'), '12'],
    [string().oneOf(['a'], 'Ours'), 'b'],
    [number().min(5, 'Ours'), 4],
    [date().min('2026-01-01', 'Ours'), new Date(0)],
    [boolean().isTrue('Ours'), false],
    [array(string()).min(1, 'Ours'), []],
    [array(string().oneOf(['a', 'b'])).max(1, 'Ours'), ['a', 'b']],
  ])("a field has one error, in the schema's words (%#)", async (entry, data) => {
    expect(await errorsAfterSubmit(formOf({ entry }, { data: { entry: data } }))).toEqual([['entry', 'Ours']])
  })

  test('unreadable text gets only the message that says so', async () => {
    const form = formOf({ age: number().required() })
    form.value = { age: 'old' }
    expect(await errorsAfterSubmit(form)).toEqual([['age', 'Enter a number, such as 1234.5.']])
  })

  test("yup's own messages name a field by its label, and the schema is left as it was", async () => {
    const schema = object({ lines: array(object({ unitPrice: number().required() })) })
    const data = { lines: [{}] }
    const form = useForm(typeFromSchema(schema), { data })
    expect(await errorsAfterSubmit(form)).toEqual([['lines.0.unitPrice', 'Unit price is a required field']])
    expect(() => schema.validateSync(data)).toThrow('lines[0].unitPrice is a required field')
  })

  test('a ref follows the other field, and one that only copies it is no field', async () => {
    const again = string().oneOf([ref('password')], 'No match')
    const { form } = draw(typeFromSchema(object({ password: string(), again, copy: ref('password') })))
    expect(each(form, kindOf)).toEqual({ password: 'text', again: 'text' })
    await type('form_again', 'secret')
    await leave('form_again')
    expect(errorsOf(form)).toEqual([['again', 'No match']])
    await type('form_password', 'secret')
    expect(errorsOf(form)).toEqual([])
  })

  test('`when` decides whether a field is required', async () => {
    const { form } = draw(
      typeFromSchema(
        object({
          isCompany: boolean(),
          vat: string().when('isCompany', { is: true, then: (vat) => vat.required('No VAT') }),
          born: string()
            .required('No birthday')
            .when('isCompany', { is: true, then: (born) => born.notRequired() }),
        }),
      ),
    )
    const required = () => all('input[required]').map(({ id }) => id)
    expect([required(), await errorsAfterSubmit(form)]).toEqual([['form_born'], [['born', 'No birthday']]])
    form.data.isCompany = true
    await flushPromises()
    expect([required(), await errorsAfterSubmit(form)]).toEqual([['form_vat'], [['vat', 'No VAT']]])
  })

  test('each of two fields may be required unless the other is filled', async () => {
    const unless = (other) => string().when(other, { is: undefined, then: (own) => own.required('One') })
    const form = useForm(typeFromSchema(object().shape({ a: unless('b'), b: unless('a') }, [['a', 'b']])))
    expect(await errorsAfterSubmit(form)).toHaveLength(2)
    form.data.b = 'x'
    expect(await errorsAfterSubmit(form)).toEqual([])
  })

  const address = object({ city: string().required('No city'), zip: string() })

  test.each([
    [address.default(undefined)],
    [address.nullable().default(null)],
    [address.nullable()],
    [address.optional()],
  ])('an optional object may be left empty, but not half filled (%#)', async (optional) => {
    const form = formOf({ address: optional })
    expect(await form.submit()).toEqual({ valid: true, data: { address: null } })
    form.data.address.zip = '75001'
    expect(await errorsAfterSubmit(form)).toEqual([['address.city', 'No city']])
  })

  test('any other object is needed', async () => {
    const form = formOf({ address })
    expect(form.get('address.city').vars.required).toBe(true)
    expect(await errorsAfterSubmit(form)).toEqual([['address.city', 'No city']])
  })

  test('an array takes entries up to its limit, and each gets its own error', async () => {
    const form = formOf({ scores: array(number().required('Empty').max(9, 'High')).max(3) })
    const { scores } = form.children
    expect(scores.canAdd).toBe(true)
    for (const score of [1, 10, null]) scores.add(score)
    expect(scores.canAdd).toBe(false)
    expect(await errorsAfterSubmit(form)).toEqual([
      ['scores.1', 'High'],
      ['scores.2', 'Empty'],
    ])
  })

  test('the type can be extended and nested', async () => {
    const AddressType = typeFromSchema(address)
    const form = useForm(defineType({ name: 'to', parent: AddressType, fields: { from: AddressType, go: SubmitType } }))
    expect((await errorsAfterSubmit(form)).map(([path]) => path)).toEqual(['city', 'from.city'])
  })
})

describe('overrides', () => {
  const shape = {
    bio: string().required().max(200).label('About you'),
    size: string().oneOf(['s', 'm']),
    lines: array(object({ price: number().min(0, 'Negative'), share: number() })),
    tags: array(string()),
  }
  const data = { bio: 'x', lines: [{ price: -1 }], tags: ['a'] }

  test('a type keeps what was guessed, and options add to it', () => {
    const overrides = { bio: TextareaType, size: field(ChoiceType, { expanded: true }), tags: { allowAdd: false } }
    const { bio, size, tags } = formOf(shape, { overrides }).children
    expect([kindOf(bio), bio.vars.label, bio.vars.required]).toEqual(['textarea', 'About you', true])
    expect(bio.vars.attr).toEqual({ maxlength: 200 })
    expect([size.vars.expanded, size.vars.choices.map(({ value }) => value)]).toEqual([true, ['s', 'm']])
    expect(tags.canAdd).toBe(false)
  })

  test.each(['lines.*.price', 'lines[].price', 'lines.price'])('%s reaches every entry', async (path) => {
    const form = formOf(shape, { data, overrides: { [path]: MoneyType, 'tags.*': TextareaType } })
    const added = form.children.lines.add()
    const views = [form.get('lines.0.price'), added.children.price, form.get('tags.0')]
    expect(views.map(kindOf)).toEqual(['money', 'money', 'textarea'])
    expect(await errorsAfterSubmit(form)).toEqual([['lines.0.price', 'Negative']])
  })

  test("another type gives the schema's kind of data", async () => {
    const form = formOf(
      { volume: number(), born: date(), share: number(), country: string().oneOf(['FR', 'DE']) },
      {
        overrides: {
          volume: RangeType,
          born: BirthdayType,
          share: field(PercentType, { type: 'integer' }),
          country: CountryType,
        },
      },
    )
    form.value = { volume: '7', born: '1990-05-17', share: '5', country: 'FR' }
    expect((await form.submit()).data).toEqual({ volume: 7, born: expect.any(Date), share: 5, country: 'FR' })
  })

  test('they settle what cannot be guessed, and null leaves the data without a field', async () => {
    const form = formOf(
      { id: mixed(), any: lazy(() => string().required('Empty')), list: array() },
      { data: { id: 7 }, overrides: { id: null, any: TextType, list: { entryType: TextType } } },
    )
    expect(each(form, kindOf)).toEqual({ any: 'text', list: 'collection' })
    expect(await errorsAfterSubmit(form)).toEqual([['any', 'Empty']])
    expect(form.data.id).toBe(7)
  })

  test('a wrong path throws, with the nearest right one', () => {
    expect(() => formOf(shape, { overrides: { 'lines.0.price': MoneyType } })).toThrow(
      /lines\.0\.price.*lines\.\*\.price/,
    )
    expect(() => formOf(shape, { overrides: { boi: TextareaType } })).toThrow(/"boi".*"bio"/)
    expect(() => formOf(shape, { overrides: { bio: 'textarea' } })).toThrow(/"bio".*Expected a type/)
  })
})
