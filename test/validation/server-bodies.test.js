// @vitest-environment node
import { createServer } from 'node:http'
import axios from 'axios'
import fc from 'fast-check'
import { ofetch } from 'ofetch'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { CollectionType, defineType, field, IntegerType, TextType, useForm } from 'vue-form-blocks'
import * as yup from 'yup'
import { z } from 'zod'
import { describedType } from '../symfony/described-type.js'
import recorded from './server-bodies.json'

const Order = describedType(recorded.type)
const REFUSED = ['', 'The server refused the form. Try again.']
const [CLOSED, TAKEN, SOLD_OUT] = [
  ['', 'Closed'],
  ['email', 'Taken'],
  ['items.1.name', 'Sold out'],
]

const texts = (...keys) => Object.fromEntries(keys.map((key) => [key, TextType]))
const errorsOf = (form) => form.allErrors.map(({ path, message }) => [path, message])

/** The errors of the order, or of a form of other fields, once it is told a body. */
function told(body, fields, data) {
  const form = fields ? useForm(defineType({ name: 'f', fields }), { data }) : useForm(Order, { data: recorded.data })
  form.setErrors({ '': 'Stale' })
  form.setErrors(body)
  return errorsOf(form)
}

describe('back ends', () => {
  test.each(recorded.cases)('$from', ({ body, expected }) => expect(told(body)).toEqual(expected))

  test.each(recorded.cases)("$from, beside fields that are named as an envelope's keys", ({ body, expected }) => {
    const fields = texts('title', 'type', 'name', 'status', 'code', 'path', 'data', 'children', 'body', 'url')
    const form = useForm(defineType({ name: 'order', parent: Order, fields }), { data: recorded.data })
    form.setErrors(body)
    // Symfony's path for the form's own data is also the path of a field called `data`.
    const errors = errorsOf(form).map(([path, message]) => [path === 'data' ? '' : path, message])
    expect(errors.sort()).toEqual(expected.toSorted())
  })

  test.each([
    [{ title: 'Invalid', 'invalid-params': [{ name: 'email', reason: 'Taken' }] }, [TAKEN]],
    [[{ PropertyName: 'Items[1].Name', ErrorMessage: 'Sold out', AttemptedValue: 'b' }], [SOLD_OUT]],
    [{ errors: [{ instancePath: '/items/1/name', schemaPath: '#/x', message: 'Sold out' }] }, [SOLD_OUT]],
    [{ type: 'validation_error', errors: [{ code: 'unique', detail: 'Taken', attr: 'email' }] }, [TAKEN]],
    [{ error: { type: 'invalid_request', param: 'email', message: 'Taken' } }, [TAKEN]],
    [{ error: { code: 422, message: 'Invalid', details: [{ field: 'email', description: 'Taken' }] } }, [TAKEN]],
    [{ field: 'email', message: 'Taken' }, [TAKEN]],
    [{ errors: [{ path: 'email', messages: ['Taken', 'Long'] }] }, [TAKEN, ['email', 'Long']]],
    [{ issues: [{ path: [{ key: 'items' }, { key: 1 }, { key: 'name' }], message: 'Sold out' }] }, [SOLD_OUT]],
    [
      { errors: [{ message: 'Invalid', path: ['save'], extensions: { validation: { 'input.email': ['Taken'] } } }] },
      [TAKEN],
    ],
    [{ status: 'fail', data: { email: 'Taken' } }, [TAKEN]],
    [{ status: 422, email: ['Taken'], coupon: ['Closed'] }, [CLOSED, TAKEN]],
    [{ errors: [{ email: 'Taken' }] }, [TAKEN]],
    [{ errors: ['Closed'], email: ['Taken'] }, [CLOSED, TAKEN]],
    [{ errors: [], email: 'Taken' }, [TAKEN]],
    [{ status: 422, non_field_errors: ['Closed'], email: ['Taken'] }, [CLOSED, TAKEN]],
    [{ Message: 'Invalid', ModelState: { 'model.Email': ['Taken'] } }, [TAKEN]],
    [{ root: ['Closed'], nested: { email: ['Taken'] } }, [CLOSED, TAKEN]],
    [{ errors: [{ path: 'email', msg: { message: 'Taken', code: 1 } }] }, [TAKEN]],
    [{ errors: [{ resource: 'Order', field: 'email', code: 'missing' }] }, [['email', REFUSED[1]]]],
    [{ message: 'Request failed', response: { status: 422, data: { email: ['Taken'] } } }, [TAKEN]],
    [{ email: 'Taken', name: 'required' }, [['', 'required'], TAKEN]],
    [{ status: 422, errors: ['Closed', 'Late'] }, [CLOSED, ['', 'Late']]],
    [
      {
        errors: [
          { pointer: '#/%65mail', detail: 'Taken' },
          { pointer: '#/%', detail: 'Closed' },
        ],
      },
      [CLOSED, TAKEN],
    ],
    ['{"errors":{"email":["Taken"]}}', [TAKEN]],
  ])('%j', (body, expected) => expect(told(body)).toEqual(expected))
})

describe('what is not for people', () => {
  test.each([
    [{ code: 'E_CLOSED', message: 'Closed', requestId: 'ab-12' }],
    [{ message: 'Closed', reference: 'ab-12' }],
    [{ message: 'Closed', documentation_url: 'https://example.org/docs' }],
    [{ message: 'Closed', trace_id: 'abcdef' }],
    [{ message: 'Closed', timestamp: '2026-01-01 10:00:00' }],
    [{ status: 'error', message: 'Closed' }],
    [{ error: 'Conflict', message: 'Closed' }],
    [{ error: 'invalid_grant', error_description: 'Closed' }],
    [{ name: 'ConflictError', message: 'Closed', stack: 'Error: Closed\n at save' }],
    [{ status: 409, message: 'Closed', data: { orderId: 'o-7', state: 'on hold' } }],
    [{ status: 409, message: 'Closed', data: recorded.data }],
    [{ status: 409, message: 'Closed', data: { id: 7, email: 'saved@example.org' } }],
    [{ code: 'E1', message: 'Closed', email: recorded.data.email, input: { note: 'Ring twice' } }],
    [{ status: 409, error: 'Conflict', message: 'Closed', path: '/items' }],
  ])('%j shows its message alone', (body) => expect(told(body)).toEqual([CLOSED]))

  test.each([
    [{ code: 'E_CLOSED' }],
    [{ error: 'not_found' }],
    [{ error: 'E_CLOSED', requestId: 'ab-12' }],
    [{ type: 'https://example.org/closed' }],
    [{ success: false, errors: [] }],
    [{ status: 422, errors: {} }],
  ])('%j is a refusal', (body) => expect(told(body)).toEqual([REFUSED]))

  test("a field's code and echoed value become a refusal of that field", () => {
    expect(told({ email: [{ error: 'taken', value: 'ada@example.org' }] })).toEqual([['email', REFUSED[1]]])
  })
})

test.each([
  [[]],
  [{ errors: [] }],
  [{ errors: null }],
  [{ errors: { email: [] } }],
  [{ non_field_errors: [] }],
  [{ formErrors: [], fieldErrors: {} }],
  [{ order: { id: '7', email: 'saved@example.org' }, userErrors: [] }],
  [{ errors: [], children: { email: { errors: [] } } }],
  [{ success: true, message: 'Saved', data: { email: 'saved@example.org' } }],
])('%j reports no errors, and clears them', (body) => expect(told(body)).toEqual([]))

describe('a plain record', () => {
  const keys = ['message', 'code', 'status', 'title', 'detail', 'type', 'error', 'errors', 'data', 'path', 'name', 'id']

  test('reaches fields of any name, and drops no error', () => {
    const message = fc.constantFrom('Wrong', 'Too short', 'required', 'errors.too_short', '必填')
    const record = fc.dictionary(
      fc.constantFrom(...keys),
      fc.oneof(message, fc.array(message, { minLength: 1, maxLength: 2 })),
    )
    const property = fc.property(record, (body) => {
      const expected = keys.flatMap((key) => [body[key] ?? []].flat().map((text) => [key, text]))
      expect(told({ ...body, coupon: 'Unknown' }, texts(...keys))).toEqual([['', 'Unknown'], ...expected])
    })
    fc.assert(property, { seed: 14, numRuns: 300 })
  })

  test.each([
    [{ message: 'Closed', title: 'Too short' }, [CLOSED, ['title', 'Too short']]],
    [{ message: 'Closed', coupon: 'Unknown' }, [CLOSED, ['', 'Unknown']]],
    [
      { title: 'required', countryId: 'required' },
      [
        ['', 'required'],
        ['title', 'required'],
      ],
    ],
    [
      { title: 'Too short', code: 'Wrong code' },
      [
        ['', 'Wrong code'],
        ['title', 'Too short'],
      ],
    ],
    [{ title: 'Too short', requestId: 'ab-12' }, [['', 'Too short']]],
    [
      { title: 'required', status: 'invalid' },
      [
        ['', 'invalid'],
        ['title', 'required'],
      ],
    ],
    [{ type: 'https://example.org/closed', title: 'Closed' }, [CLOSED]],
  ])('%j beside a field called title', (body, expected) => expect(told(body, texts('title'))).toEqual(expected))

  test('reaches an entry with a field called message', () => {
    const notes = field(CollectionType, { entryType: defineType({ fields: texts('message') }) })
    const errors = told({ notes: [{}, { message: 'Too short' }] }, { notes }, { notes: [{}, {}] })
    expect(errors).toEqual([['notes.1.message', 'Too short']])
  })

  test("an envelope's message is not about a field of that name", () => {
    const fields = texts('message', 'email')
    expect(told({ message: 'Invalid', errors: { message: ['Too short'] } }, fields)).toEqual([['message', 'Too short']])
    expect(told({ statusCode: 400, message: ['Closed'] }, fields)).toEqual([CLOSED])
    expect(told({ code: 'E_CLOSED', message: 'Closed' }, fields)).toEqual([CLOSED])
  })
})

describe('paths', () => {
  const homeAddress = defineType({ fields: texts('zipCode') })

  test.each(['home_address.zip_code', 'HomeAddress.ZipCode', 'F[home-address][zip-code]', '$.HomeAddress.zipCode'])(
    '%s is tried without regard to case and underscores',
    (path) => expect(told({ [path]: 'No' }, { homeAddress })).toEqual([['homeAddress.zipCode', 'No']]),
  )

  test('that also holds for propertyPath, errorMapping and a path into a value', () => {
    const fields = { a: field(TextType, { propertyPath: 'meta.pageTitle' }), b: TextType, tagList: TextType }
    const form = useForm(defineType({ fields }), { errorMapping: { fullName: 'b' } })
    form.setErrors({ 'meta.page_title': 'A', full_name: 'B', 'tag_list.0': 'C' })
    expect(errorsOf(form)).toEqual([
      ['a', 'A'],
      ['b', 'B'],
      ['tagList', 'C'],
    ])
  })

  test('an exact name wins, and a name that two fields fit goes to the form', () => {
    const errors = told({ first_name: 'Exact', FirstName: 'Either' }, texts('firstName', 'first_name'))
    expect(errors).toEqual([
      ['', 'Either'],
      ['first_name', 'Exact'],
    ])
  })

  test.each([
    ['children[email].data', 'email'],
    ['children[children].data', 'children'],
    ['children[data].data', 'data'],
    ['data.email', 'email'],
    ['data.children', 'children'],
    ['children[homeAddress].data.zipCode', 'homeAddress.zipCode'],
    ['children', 'children'],
  ])("Symfony's %s works beside fields called children and data", (propertyPath, path) => {
    const fields = { children: IntegerType, data: TextType, email: TextType, homeAddress }
    expect(told({ violations: [{ propertyPath, title: 'No' }] }, fields)).toEqual([[path, 'No']])
  })

  test("so does Symfony's tree, beside a list called children", () => {
    const fields = { children: field(CollectionType, { entryType: defineType({ fields: texts('data') }) }) }
    const level = (children, errors = []) => ({ errors, children })
    const body = level({ children: level([level({ data: level(undefined, [{ message: 'No' }]) })]) })
    expect(told(body, fields, { children: [{}] })).toEqual([['children.0.data', 'No']])
  })
})

describe('thrown errors', () => {
  // It refuses each request with the body that it was sent.
  const server = createServer((request, response) =>
    request.pipe(response.writeHead(422, { 'content-type': 'application/json' })),
  )
  beforeAll(() => new Promise((resolve) => server.listen(0, '127.0.0.1', resolve)))
  afterAll(() => server.close().closeAllConnections())

  describe.each([
    ['axios', (url, body, signal) => axios.post(url, body, { signal, proxy: false })],
    ['ofetch', (url, body, signal) => ofetch(url, { method: 'POST', body, signal })],
  ])('of %s', (_, post) => {
    const errorFor = (body, signal) =>
      post(`http://127.0.0.1:${server.address().port}/`, body, signal).catch((error) => error)

    test('are read as their bodies', async () => {
      for (const { body, expected } of recorded.cases) {
        expect(told(await errorFor(body))).toEqual(expected.length ? expected : [REFUSED])
      }
    })

    test('are a refusal with no body, or no response', async () => {
      expect(told(await errorFor(undefined))).toEqual([REFUSED])
      expect(told(await errorFor({}, AbortSignal.abort()))).toEqual([REFUSED])
    })
  })

  test('of zod and yup keep their paths', async () => {
    expect(told(z.object({ email: z.string('Taken') }).safeParse({}).error)).toEqual([TAKEN])
    const schema = yup.object({ email: yup.string().required('Taken') })
    for (const abortEarly of [true, false]) {
      expect(told(await schema.validate({}, { abortEarly }).catch((error) => error))).toEqual([TAKEN])
    }
  })
})

describe('any body', () => {
  test('never throws, and touches no prototype', () => {
    const words =
      `__proto__ constructor prototype toString length errors children properties items email name data message
      detail path loc field source pointer extensions status code key 0 1 /__proto__/x #/% items[1].name`.split(/\s+/)
    const word = fc.oneof({ arbitrary: fc.constantFrom(...words), weight: 6 }, fc.string())
    const { json } = fc.letrec((tie) => ({
      json: fc.oneof(
        { maxDepth: 5 },
        fc.oneof(word, fc.jsonValue({ maxDepth: 1 })),
        fc.array(tie('json'), { maxLength: 3 }),
        fc.dictionary(word, tie('json'), { maxKeys: 4 }),
        fc.dictionary(word, tie('json'), { maxKeys: 2 }),
      ),
    }))
    const prototypes = () =>
      [Object, Array, String, Function].flatMap(({ prototype }) =>
        Reflect.ownKeys(prototype).map((key) => [key, Object.getOwnPropertyDescriptor(prototype, key)]),
      )
    const before = prototypes()
    const form = useForm(Order, { data: recorded.data })
    const property = fc.property(json, (body) => {
      form.setErrors(JSON.parse(JSON.stringify(body)))
      return form.allErrors.every(({ message }) => typeof message === 'string' && message !== '')
    })
    fc.assert(property, { seed: 14, numRuns: 5000 })
    expect(prototypes()).toEqual(before)
  })

  test.each(['{"errors":', '{"a":', '{"children":'])('that is %s… without end is a refusal', (start) => {
    expect(told(JSON.parse(`${start.repeat(20_000)}"No"${'}'.repeat(20_000)}`))).toEqual([REFUSED])
  })
})
