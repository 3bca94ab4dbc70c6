import { flushPromises } from '@vue/test-utils'
import { describe, expect, test } from 'vitest'
import { ref } from 'vue'
import {
  ColorType,
  defineType,
  EmailType,
  field,
  RangeType,
  SearchType,
  TelType,
  TextType,
  UlidType,
  UrlType,
  UuidType,
} from 'vue-form-blocks'
import { byId, click, draw } from '../support/draw.js'
import { enter, oneField } from '../support/one-field.js'

const UUID = '0b7e7dee-87b4-4c0e-9d5b-3f2a1c6e8a10'

const drawField = (type, options) => draw(defineType({ fields: { x: field(type, options) } }))

test.each([
  ['text email', EmailType, 'email', true],
  ['text url', UrlType, 'text', true],
  ['text search', SearchType, 'search', true],
  ['text tel', TelType, 'tel', true],
  ['text color', ColorType, 'color', false],
  ['text range', RangeType, 'range', false],
  ['uuid', UuidType, 'text', true],
  ['ulid', UlidType, 'text', true],
])('%s has its prefixes and its input', (prefixes, type, inputType, required) => {
  const { form } = drawField(type)
  expect(form.children.x.vars.blockPrefixes).toEqual(['form', ...prefixes.split(' '), '_form_x'])
  expect(byId('form_x')).toMatchObject({ type: inputType, required })
})

test('0 counts as filled in a required text', async () => {
  expect(await enter(TextType, { required: true }, '0')).toEqual({ data: '0' })
})

test.each([
  [EmailType, {}, "o'hara@mail.example.org", "o'hara@mail.example.org"],
  [EmailType, {}, 'ada@example.xn--p1ai', 'ada@example.xn--p1ai'],
  [UrlType, {}, 'www.example.org/a?b=c@d', 'https://www.example.org/a?b=c@d'],
  [UrlType, {}, '//bücher.example', 'https://bücher.example'],
  [UrlType, {}, 'HTTP://intranet', 'HTTP://intranet'],
  [UrlType, { defaultProtocol: 'http' }, 'localhost:3000', 'http://localhost:3000'],
  [UrlType, { defaultProtocol: 'ftp' }, 'example.org', 'ftp://example.org'],
  [UrlType, { protocols: ['mailto'] }, 'mailto:ada@example.org', 'mailto:ada@example.org'],
  [ColorType, {}, '1A2B3C', '#1a2b3c'],
  [UuidType, {}, `{${UUID.toUpperCase()}}`, UUID],
  [UuidType, {}, `urn:uuid:${UUID}`, UUID],
  [UuidType, {}, UUID.replaceAll('-', ''), UUID],
  [UlidType, {}, '01jb8zq4t7m2x5c9rwd3hkvn6e', '01JB8ZQ4T7M2X5C9RWD3HKVN6E'],
])('a format is read in each of its spellings (%#)', async (type, options, typed, data) => {
  expect(await enter(type, options, typed)).toEqual({ data })
})

describe.each([
  [
    /email address/,
    EmailType,
    ['ada', 'ada@example', 'a@b@example.org', 'ada.@example.org', 'ada@example..org', 'ada@-x.org'],
  ],
  [
    /web address/,
    UrlType,
    [
      'word',
      '1.5',
      '/path',
      'ada@example.org',
      'example.org/a b',
      'https://',
      'https:example.org',
      'https://www,example.org',
    ],
  ],
  [/starts with http: or https:/, UrlType, ['ftp://example.org', 'htps://example.org', 'javascript:void(0)']],
  [/color/, ColorType, ['red', '#12345', '#12345g']],
  [/UUID/, UuidType, [UUID.slice(1), `${UUID}0`, `{${UUID}`]],
  [/ULID/, UlidType, ['81JB8ZQ4T7M2X5C9RWD3HKVN6E', '01JB8ZQ4T7M2X5C9RWD3HKVN6U']],
])('%s', (message, type, texts) => {
  test.each(texts)('%j reaches the data, and blocks the submit', async (typed) => {
    const { form, view } = oneField(type)
    view.value = typed
    expect(view.data).toBe(typed)
    expect((await form.submit()).errors).toMatchObject([{ message: expect.stringMatching(message) }])
  })
})

test('without a default protocol, a URL needs its own', async () => {
  drawField(UrlType, { defaultProtocol: null })
  expect(byId('form_x').type).toBe('url')
  expect(await enter(UrlType, { defaultProtocol: null }, 'example.org')).toHaveProperty('error')
})

test('a color in another spelling is shown, and is submitted as it came', async () => {
  const { form, view } = oneField(ColorType, {}, { data: '#ABC' })
  expect([view.value, (await form.submit()).data.entry]).toEqual(['#aabbcc', '#ABC'])
})

describe('a range', () => {
  test.each([
    [{}, undefined, '7'],
    [{}, 0, 7],
    [{ min: 0 }, '40', '7'],
    [{ min: 0 }, undefined, 7],
    [{ max: '10' }, undefined, '7'],
    [{ defaultData: 5 }, null, 7],
  ])('with %j and the data %j gives %j', (options, data, expected) => {
    const { view } = oneField(RangeType, options, { data })
    view.value = '7'
    expect(view.data).toBe(expected)
  })

  test('follows the kind of its data through a reset', () => {
    const { view } = oneField(RangeType, {}, { data: '1' })
    view.reset(2)
    view.value = '3'
    view.reset(null)
    view.value = '4'
    expect(view.data).toBe(4)
  })

  test('has live limits, and says when the data is outside them', async () => {
    const max = ref(500)
    const { form } = drawField(RangeType, { min: 0, max, step: 5, defaultData: 300 })
    expect(byId('form_x')).toMatchObject({ min: '0', max: '500', step: '5', value: '300' })
    max.value = 200
    await flushPromises()
    expect(byId('form_x').max).toBe('200')
    expect((await form.submit()).errors).toMatchObject([{ message: 'Enter 200 or less.' }])
  })

  test('is empty until it is used, and a click on where it rests fills it', async () => {
    const { form } = drawField(RangeType)
    expect((await form.submit()).errors).toMatchObject([{ source: 'required' }])
    await click('form_x')
    expect(form.data.x).toBe('50')
  })
})
