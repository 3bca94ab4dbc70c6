import { describe, expect, test } from 'vitest'
import { defineType, field, MoneyType, SubmitType, TextareaType, TextType, useForm } from 'vue-form-blocks'
import { typeFromJsonSchema } from 'vue-form-blocks/json-schema'
import de from 'vue-form-blocks/locales/de'
import { all, byId, click, draw, errorsOf, names, type } from '../../support/draw.js'
import { fill, formFor, object, outcomeOf, text, typeOf } from './forms.js'

const many = Array.from({ length: 30 }, (_, index) => `v${index}`)
const oneField = (schema, data, required = ['a']) => formFor(object({ a: schema }, required), data)

test.each([
  [text, 'text'],
  [{ ...text, maxLength: 2000 }, 'textarea'],
  [{ ...text, format: 'email' }, 'email'],
  [{ ...text, format: 'uri' }, 'url'],
  [{ ...text, format: 'uuid' }, 'uuid'],
  [{ ...text, format: 'password' }, 'password'],
  [{ ...text, format: 'date' }, 'date'],
  [{ ...text, format: 'date-time' }, 'datetime'],
  [{ ...text, format: 'time' }, 'time'],
  [{ ...text, format: 'binary' }, 'file'],
  [{ ...text, format: 'constructor' }, 'text'],
  [{ type: 'integer' }, 'integer'],
  [{ type: ['integer', 'number'] }, 'number'],
  [{ allOf: [{ type: 'number' }, { type: 'integer' }] }, 'integer'],
  [{ type: 'boolean' }, 'checkbox'],
  [{ type: ['boolean', 'null'] }, 'choice'],
  [{ enum: ['a', 1] }, 'choice'],
  [{ oneOf: [{ const: 'a' }, { const: 'b' }] }, 'choice'],
  [{ enum: many }, 'autocomplete'],
  [{ type: 'array', items: { enum: ['a', 'b'] } }, 'choice'],
  [{ type: 'array', items: { enum: many } }, 'autocomplete'],
  [{ type: 'array', items: text }, 'collection'],
  [{ properties: { b: text } }, 'form'],
  [{ type: 'object', additionalProperties: text }, 'map'],
  [{ type: 'object', patternProperties: { '^x-': text } }, 'map'],
  [{ oneOf: [object({ k: { const: 'a' } }), object({ k: { const: 'b' } })] }, 'union'],
  [{ anyOf: [{ ...text, format: 'email' }, { type: 'null' }] }, 'email'],
  [{ anyOf: [{ ...text, format: 'email' }, { const: '' }] }, 'email'],
  [{ anyOf: [{ enum: ['a'] }, text] }, 'text'],
  [{}, 'json'],
  [true, 'json'],
  [{ type: 'object' }, 'json'],
  [{ type: ['string', 'number'] }, 'json'],
  [{ type: 'array', prefixItems: [text, text] }, 'json'],
  [{ oneOf: [object({ b: text }), object({ c: text })] }, 'json'],
  [{ type: 'any', required: true, enum: 'a', minLength: '2', properties: 7 }, 'json'],
])('%j is a field of the type %s', (schema, name) => {
  expect(typeOf(oneField(schema).get('a'))).toBe(name)
})

test("a schema's texts, limits and defaults are drawn", () => {
  const schema = object(
    {
      name: {
        ...text,
        title: '<b>Name</b>',
        description: '<img src=x>',
        minLength: 2,
        maxLength: 9,
        examples: ['Ada'],
      },
      'SMS.callback-url': { ...text, example: 'https://example.org' },
      seats: { type: 'integer', format: 'int32', exclusiveMinimum: 0, default: 3 },
      size: { oneOf: [{ const: 's', title: 'Small' }, { const: 'l' }], default: 'xl' },
      id: { ...text, readOnly: true },
    },
    ['name'],
  )
  draw(typeFromJsonSchema(schema), { options: { data: { id: 'p-7' } } })
  expect(all('label').map((label) => label.textContent)).toEqual([
    '<b>Name</b>',
    'Sms callback url',
    'Seats',
    'Size',
    'Id',
  ])
  expect(all('b, img')).toEqual([])
  expect(byId('form_name')).toMatchObject({ required: true, minLength: 2, maxLength: 9, placeholder: 'Ada' })
  expect(byId('form_seats')).toMatchObject({ required: false, value: '3', min: '1', max: '' })
  expect(all('option').map((option) => option.text)).toEqual(['', 'Small', 'l'])
  expect(byId('form_size').value, 'a default that the schema refuses').toBe('')
  expect(byId('form_id').textContent).toBe('p-7')
  expect(names()).toContain('form[SMS.callback-url]')
})

test('two keys that refer to one titled schema keep their own names', () => {
  const schema = object({ billing: { $ref: '#/$defs/a' }, shipping: { $ref: '#/$defs/a' } })
  const form = formFor({ ...schema, $defs: { a: { ...object({ city: text }), title: 'Address' } } })
  expect([...form].map(({ vars }) => vars.label)).toEqual(['Billing', 'Shipping'])
})

describe('what is submitted', () => {
  const kinds = {
    text,
    flag: { type: 'boolean' },
    list: { type: 'array', items: text },
    picks: { type: 'array', items: { enum: ['a'] } },
    map: { type: 'object', additionalProperties: text },
    group: object({ on: { type: 'boolean' } }, ['on']),
    nullable: { type: ['string', 'null'] },
    anything: {},
  }

  test('leaves out each optional key that nobody touched', async () => {
    expect(await outcomeOf(formFor(object(kinds)))).toEqual({})
  })

  test('has a required box as false, a required list as empty, and a nullable key as null', async () => {
    const form = fill(formFor(object(kinds, Object.keys(kinds))), { text: 'x' })
    const empty = { flag: false, list: [], picks: [], map: {}, group: { on: false }, nullable: null, anything: null }
    expect(await outcomeOf(form)).toEqual({ text: 'x', ...empty })
  })

  test('keeps the empty values that were loaded', async () => {
    const data = { text: '', flag: false, list: [], picks: [], map: {}, group: { on: false }, nullable: null, other: 1 }
    expect(await outcomeOf(formFor(object(kinds), data))).toEqual(data)
    expect(await outcomeOf(formFor(object(kinds, Object.keys(data)), data))).toEqual(data)
  })

  test('says what the user emptied', async () => {
    const form = formFor(object(kinds), { text: 'x', flag: true, list: ['x'], group: { on: true }, nullable: 'x' })
    fill(form, { text: '', flag: false, list: [], 'group.on': false, nullable: '' })
    expect(await outcomeOf(form)).toEqual({ flag: false, list: [], group: { on: false }, nullable: null })
  })

  test('leaves out a loaded null, and a loaded key, that the schema refuses', async () => {
    const form = formFor(object(kinds, [], { additionalProperties: false }), { id: 7, text: null, list: null })
    expect(await outcomeOf(form)).toEqual({})
  })

  test('leaves out an optional list that was emptied and may not be empty', async () => {
    const form = oneField({ type: 'array', items: text, minItems: 2 }, { a: ['x', 'y'] }, [])
    form.get('a').remove(0)
    expect(await outcomeOf(form)).toEqual([['a', 'Add at least 2 entries.']])
    expect(form.get('a').canRemove).toBe(true)
    form.get('a').remove(0)
    expect(await outcomeOf(form)).toEqual({})
  })

  test.each([
    [{ type: ['string', 'null'] }],
    [{ type: 'string', nullable: true }],
    [{ type: 'string', 'x-nullable': true }],
    [{ anyOf: [text, { type: 'null' }] }],
    [{ oneOf: [{ const: null }, object({ b: text }, ['b'])] }],
    [{ enum: ['x', null] }],
    [{ nullable: true, allOf: [object({ b: text }, ['b'])] }],
    [{ type: ['boolean', 'null'] }],
    [{ type: ['array', 'null'], items: text }],
  ])('is null for an empty %j', async (schema) => {
    expect(await outcomeOf(oneField(schema))).toEqual({ a: null })
  })

  test("is '' where the schema names that for empty", async () => {
    expect(await outcomeOf(oneField({ anyOf: [{ ...text, format: 'email' }, { const: '' }] }))).toEqual({ a: '' })
  })

  test('is {} for an object of which nothing is asked, and nothing else that the schema refuses', async () => {
    expect(await outcomeOf(oneField({ type: 'object' }))).toEqual({ a: {} })
    expect(await outcomeOf(formFor({ type: 'object', properties: {} }))).toEqual({})
    expect(await outcomeOf(oneField({ type: 'object', required: ['id'] }))).toEqual([['a', 'This field is required.']])
  })

  test.each([
    [{ type: 'object', additionalProperties: text, required: ['en'] }],
    [{ type: 'array', items: { enum: ['a', 'b'] }, contains: { const: 'a' } }],
    [{ type: 'array', items: text, contains: { const: 'a' } }],
  ])('is judged also when the whole form is empty: %j', async (schema) => {
    expect((await formFor(schema).submit()).valid).toBe(false)
  })

  test('has the offset of a time', async () => {
    const typed = await outcomeOf(fill(oneField({ ...text, format: 'date-time' }), { a: '2026-02-28T09:05' }))
    expect(typed.a).toBe(new Date(2026, 1, 28, 9, 5).toISOString().replace('.000', ''))
    const options = { data: { a: '2026-01-01T00:00:30+05:30' } }
    const { form: edited } = draw(typeFromJsonSchema(object({ a: { ...text, format: 'date-time' } })), { options })
    await type('form_a', '2026-02-28T09:05')
    expect((await outcomeOf(edited)).a).toMatch(/:00\+05:30$/)
    expect((await outcomeOf(fill(oneField({ ...text, format: 'time' }), { a: '09:05' }))).a).toMatch(/^\d\d:\d\d:00Z$/)
  })

  test('has a file, and the form is multipart even if it is in a list', async () => {
    const file = new File(['x'], 'a.txt')
    const form = oneField({ type: 'array', items: object({ scan: { ...text, format: 'binary' } }, ['scan']) })
    expect(form.vars.multipart).toBe(true)
    form.get('a').add({ scan: file })
    expect((await outcomeOf(form)).a[0].scan).toBe(file)
  })

  test.each([
    [{ type: 'array', items: object({ b: text }) }, [{}, { b: 'x' }]],
    [{ type: 'object', additionalProperties: object({ b: text }) }, { k: {} }],
    [{ type: ['string', 'number'] }, 7],
    [{ type: 'integer' }, 7],
  ])('may be other than an object of fields: %j', async (schema, data) => {
    expect(await outcomeOf(formFor(schema, data))).toEqual(data)
  })
})

describe('errors', () => {
  test.each([
    [text, undefined, 'a', 'This field is required.'],
    [{ ...text, minLength: 3 }, 'ab', 'a', 'Enter at least 3 characters.'],
    [{ ...text, maxLength: 1 }, 'ab', 'a', 'Enter at most 1 character.'],
    [{ ...text, pattern: '^\\d{2}$' }, 'ab', 'a', 'Enter a value that matches the pattern ^\\d{2}$'],
    [{ ...text, format: 'ipv4' }, 'ab', 'a', 'Enter a value in the format ipv4.'],
    [{ ...text, format: 'email' }, 'ab', 'a', 'Enter one email address, such as name@example.org.'],
    [{ type: 'number', minimum: 1.5 }, 1, 'a', 'Enter 1.5 or more.'],
    [{ type: 'number', minimum: 1, exclusiveMinimum: true }, 1, 'a', 'Enter more than 1.'],
    [{ type: 'number', exclusiveMaximum: 1 }, 1, 'a', 'Enter less than 1.'],
    [{ type: 'number', multipleOf: 0.01 }, 1.005, 'a', 'Enter a multiple of 0.01.'],
    [{ const: true }, false, 'a', 'This field is required.'],
    [{ type: 'array', items: text, uniqueItems: true }, ['x', 'y', 'x'], 'a.2', 'This is in the list already.'],
    [{ type: 'array', items: text }, ['x', null], 'a.1', 'This field is required.'],
    [{ type: 'array', items: text, contains: { const: 'x' }, maxContains: 2 }, ['y'], 'a', 'This value is not valid.'],
    [{ ...text, not: { const: 'root' } }, 'root', 'a', 'This value is not valid.'],
    [object({ b: text }, [], { minProperties: 1 }), {}, 'a', 'Fill in at least 1 of these.'],
    [{ additionalProperties: { type: 'integer', multipleOf: 2 } }, { 'x.y': 1 }, 'a.0.value', 'Enter a multiple of 2.'],
    [
      { additionalProperties: text, propertyNames: { maxLength: 1 } },
      { xy: 'z' },
      'a.0.key',
      'Enter at most 1 character.',
    ],
    [{ type: ['string', 'number'] }, [], 'a', 'Enter a value of the type string, number.'],
    [{ prefixItems: [text, object({}, ['id'])] }, ['x', {}], 'a', '1.id: This field is required.'],
    [
      object({ email: text, phone: { ...text, title: 'Mobile' } }, [], {
        anyOf: [{ required: ['email'] }, { required: ['phone'] }],
      }),
      {},
      'a',
      'Fill in one of these: Email or Mobile.',
    ],
  ])('%j refuses %j', async (schema, a, path, message) => {
    expect(await outcomeOf(oneField(schema, { a }))).toEqual([[path, message]])
  })

  test('the format url takes any web address, with a dot in its host or not', async () => {
    const form = oneField({ ...text, format: 'url' })
    expect(await outcomeOf(fill(form, { a: 'http://localhost:3000/x' }))).toEqual({ a: 'http://localhost:3000/x' })
    expect((await fill(form, { a: 'wss://example.org' }).submit()).valid).toBe(false)
  })

  test('are worded in the language of the form', async () => {
    const schema = object({ a: { ...text, minLength: 1200 } })
    const { form } = draw(typeFromJsonSchema(schema), { plugin: { locale: 'de', messages: de } })
    await type('form_a', 'x')
    await form.submit()
    expect(errorsOf(form)).toEqual([['a', 'Geben Sie mindestens 1.200 Zeichen ein.']])
  })

  test('name a required key that has no field', async () => {
    const form = formFor(object({ id: text }, ['id']), undefined, { overrides: { id: null } })
    expect(await outcomeOf(form)).toEqual([['', 'id: This field is required.']])
  })
})

describe('conditions', () => {
  const schema = object({ country: { enum: ['US', 'NL'] }, card: text, cvc: text, agreed: { type: 'boolean' } }, [], {
    if: { properties: { country: { const: 'US' } }, required: ['country'] },
    then: { properties: { state: { ...text, minLength: 2 } }, required: ['state', 'agreed'] },
    else: { properties: { postcode: text } },
    dependentRequired: { card: ['cvc'] },
  })

  test('if and then show and require fields', async () => {
    const { form } = draw(typeFromJsonSchema(schema))
    await type('form_postcode', '1011')
    expect(byId('form_state')).toBe(null)
    await type('form_country', 'US')
    expect([byId('form_state').required, byId('form_postcode')]).toEqual([true, null])
    expect(await outcomeOf(form)).toEqual([['state', 'This field is required.']])
    await type('form_state', 'NY')
    expect(await outcomeOf(form)).toEqual({ country: 'US', state: 'NY', agreed: false })
  })

  test('one key requires another', async () => {
    const form = formFor(schema)
    expect(form.get('cvc').vars.required).toBe(false)
    fill(form, { card: '4111' })
    expect(form.get('cvc').vars.required).toBe(true)
    expect(await outcomeOf(form)).toEqual([['cvc', 'This field is required.']])
  })

  test.each([[{ oneOf: [{ required: ['all'] }, { required: ['id'] }] }], [{ not: { required: ['all', 'id'] } }]])(
    'a default does not stand in the way of the key that it rules out: %j',
    async (tie) => {
      const either = object({ all: { type: 'boolean', default: true }, id: text }, [], tie)
      expect(await outcomeOf(formFor(either, { id: '7' }))).toEqual({ id: '7' })
      expect(await outcomeOf(fill(formFor(either), { all: true }))).toEqual({ all: true })
    },
  )

  test('a value goes with its condition, unless it was loaded without it', async () => {
    expect(await outcomeOf(fill(formFor(schema, { country: 'US', state: 'NY' }), { country: 'NL' }))).toEqual({
      country: 'NL',
    })
    expect(await outcomeOf(formFor(schema, { country: 'NL', state: 'NH' }))).toEqual({ country: 'NL', state: 'NH' })
  })

  test('fields that depend on each other do not wait for each other', async () => {
    const mutual = object({}, [], {
      properties: { a: text },
      dependencies: {
        a: { properties: { b: text }, required: ['b'] },
        b: { properties: { c: text }, required: ['a'] },
      },
    })
    const form = formFor(mutual)
    expect([...form].map(({ name }) => name)).toEqual(['a'])
    expect(await outcomeOf(fill(form, { a: '1', b: '2', c: '3' }))).toEqual({ a: '1', b: '2', c: '3' })
    expect(await outcomeOf(fill(form, { a: '' }))).toEqual({})
    const circle = { dependentSchemas: { a: { properties: { b: text } }, b: { properties: { a: text } } } }
    const loaded = formFor(object({ c: text }, [], circle), { a: '1', b: '2' })
    expect(await outcomeOf(fill(loaded, { b: '3' }))).toEqual({ a: '1', b: '3' })
  })
})

describe('unions', () => {
  const ref = (name) => ({ $ref: `#/components/schemas/${name}` })
  const pets = (Pet, Cat, Dog) => ({ openapi: '3.0.3', components: { schemas: { Pet, Cat, Dog } } })

  test('each kind has its own fields and those that all share', async () => {
    const schema = object({ id: text }, ['id'], {
      oneOf: [
        { title: 'Words', ...object({ kind: { const: 'text' }, body: { ...text, minLength: 2 } }, ['kind', 'body']) },
        object({ kind: { enum: ['png', 'gif'] }, body: { type: 'integer' }, alt: text }, ['kind']),
      ],
    })
    const form = fill(formFor(schema), { kind: 'text', id: '1', body: 'x' })
    expect(form.get('kind').vars.choices.map(({ label }) => label)).toEqual(['Words', 'Png', 'Gif'])
    expect(await outcomeOf(form)).toEqual([['body', 'Enter at least 2 characters.']])
    expect(await outcomeOf(fill(form, { kind: 'gif', body: '7' }))).toEqual({ kind: 'gif', id: '1', body: 7 })
  })

  test("OpenAPI's discriminator names the kinds, also of heirs that build on the union", async () => {
    const document = pets(
      {
        ...object({ type: text, name: text }, ['type']),
        oneOf: [ref('Cat'), ref('Dog')],
        discriminator: { propertyName: 'type', mapping: { cat: ref('Cat').$ref } },
      },
      { allOf: [ref('Pet'), object({ lives: { type: 'integer' } }, ['lives'])] },
      { allOf: [ref('Pet'), object({ bark: text }, ['bark'])] },
    )
    const form = formFor(ref('Pet'), undefined, { document })
    expect(form.get('type').vars.choices.map(({ data }) => data)).toEqual(['cat', 'Dog'])
    expect(await outcomeOf(fill(form, { type: 'cat', lives: '9' }))).toEqual({ type: 'cat', lives: 9 })
  })

  test('data with no kind is of the one kind that may leave it out', async () => {
    const oneOf = [object({ kind: { const: 'link' }, id: text }, ['id']), object({ kind: { const: 'none' } }, ['kind'])]
    expect(await outcomeOf(formFor({ oneOf }, { id: '7' }))).toEqual({ kind: 'link', id: '7' })
  })

  test('a variant may require the union itself', async () => {
    const schema = {
      oneOf: [
        object({ op: { const: 'not' }, of: { $ref: '#' } }, ['op', 'of']),
        object({ op: { const: 'yes' } }, ['op']),
      ],
    }
    const data = { op: 'not', of: { op: 'not', of: { op: 'yes' } } }
    expect(await outcomeOf(formFor(schema, data))).toEqual(data)
    expect(await outcomeOf(fill(formFor(schema), { op: 'not' }))).toEqual([['of', 'This field is required.']])
  })
})

describe('an optional object that contains itself', () => {
  const person = object({ name: { ...text, minLength: 2 }, nick: text, boss: { $ref: '#' } }, ['name'])
  const buttons = () => all('button').map((button) => button.getAttribute('aria-label'))

  test('is built when the user adds it, and goes when it is removed', async () => {
    const { form } = draw(typeFromJsonSchema(person), { options: { data: { name: 'Ada' } } })
    expect(buttons()).toEqual(['Add Boss'])
    expect(await outcomeOf(form)).toEqual({ name: 'Ada' })
    await click(all('button')[0])
    expect(document.activeElement).toMatchObject({ id: 'form_boss_name', name: 'form[boss][name]', required: true })
    expect(buttons()).toEqual(['Add Boss', 'Remove Boss'])
    expect(form.get('boss').vars.required).toBe(false)
    expect(await outcomeOf(form)).toEqual([['boss.name', 'This field is required.']])
    await type('form_boss_name', 'B')
    expect(await outcomeOf(form)).toEqual([['boss.name', 'Enter at least 2 characters.']])
    await type('form_boss_name', 'Bo')
    expect(await outcomeOf(form)).toEqual({ name: 'Ada', boss: { name: 'Bo' } })
    await click(all('button')[1])
    expect(document.activeElement.textContent).toBe('Add Boss')
    expect([await outcomeOf(form), form.dirty]).toEqual([{ name: 'Ada' }, false])
  })

  test('has the paths, the slots and the live data of a sub-form', async () => {
    const { form } = draw(typeFromJsonSchema(person), {
      template: '<FormRoot :form><template #_form_boss_boss_nick_widget><i /></template></FormRoot>',
      options: { data: { name: 'Ada', boss: { name: 'Bo', id: 2, boss: { name: 'Cy' } } } },
    })
    expect(all('i')).toHaveLength(1)
    form.data.boss.boss.name = 'Di'
    expect(form.get('boss.boss.name').value).toBe('Di')
    expect(await outcomeOf(form)).toEqual({ name: 'Ada', boss: { name: 'Bo', id: 2, boss: { name: 'Di' } } })
    form.setErrors({ 'boss.boss.name': 'Taken.' })
    expect(errorsOf(form)).toEqual([['boss.boss.name', 'Taken.']])
  })
})

test('an optional object with a default in it starts absent, so that it is not sent unasked', async () => {
  const form = formFor(object({ retry: object({ times: { type: 'integer', default: 3 }, url: text }, ['url']) }))
  expect(await outcomeOf(form)).toEqual({})
  form.get('retry').add()
  expect(await outcomeOf(fill(form, { 'retry.url': 'x' }))).toEqual({ retry: { times: 3, url: 'x' } })
})

describe('overrides', () => {
  const line = object({ price: { type: 'integer', minimum: 1 }, note: text }, ['price'])
  const order = object({ notes: text, lines: { type: 'array', items: line }, next: { $ref: '#' } })

  test('reach entries and absent objects, and the schema still judges', async () => {
    const overrides = {
      notes: TextareaType,
      'lines.*.price': field(MoneyType, { divisor: 100 }),
      'next.notes': { label: 'Later' },
      'next.lines': null,
    }
    const form = formFor(order, { lines: [{ price: 0 }], next: { next: {} } }, { overrides })
    expect(['notes', 'lines.0.price', 'next.notes'].map((path) => typeOf(form.get(path)))).toEqual([
      'textarea',
      'money',
      'text',
    ])
    expect(['next.notes', 'next.next.notes'].map((path) => form.get(path).vars.label)).toEqual(['Later', 'Notes'])
    expect(await outcomeOf(form)).toEqual([['lines.0.price', 'Enter 1 or more.']])
    expect(await outcomeOf(fill(form, { 'lines.0.price': '2.5' }))).toEqual({
      lines: [{ price: 250 }],
      next: { next: {} },
    })
  })

  test('with a wrong path are refused at once', () => {
    expect(() => typeFromJsonSchema(order, { 'next.lines.*.prize': TextType })).toThrow(/"next\.lines\.\*\.price"/)
  })

  test('it can be the parent of a type, and a field of one', async () => {
    const Line = typeFromJsonSchema(line)
    const own = useForm(defineType({ parent: Line, fields: { save: SubmitType } }), { data: { price: 1 } })
    expect(await outcomeOf(own)).toEqual({ price: 1 })
    const fields = { title: field(TextType, { required: false }), line: Line, spare: field(Line, { required: false }) }
    const outer = useForm(defineType({ fields }), { data: { line: { price: 1 } } })
    expect(await outcomeOf(outer)).toEqual({ title: null, line: { price: 1 }, spare: null })
  })
})
