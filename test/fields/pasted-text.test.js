import { expect, test } from 'vitest'
import { EmailType, UlidType, UrlType, UuidType } from 'vue-form-blocks'
import { enter } from '../support/one-field.js'

test.each([
  '<ada@example.org>',
  '"Lovelace, Ada" <ada@example.org>;',
  'ada@example.org <mailto:ada@example.org>',
  'MAILTO:ada%40example.org?subject=Hello',
  'a\u200bda@exam\u00adple.org',
  'ａｄａ＠ｅｘａｍｐｌｅ。ｏｒｇ',
])('%j is one email address', async (typed) => {
  expect(await enter(EmailType, {}, typed)).toEqual({ data: 'ada@example.org' })
})

test.each([
  'Ada <ada@example.org>, Bob <bob@example.org>',
  'bob@example.org, Ada <ada@example.org>',
  'mailto:ada@example.org,bob@example.org',
  'mailto:ada@example.org?subject=Hello&cc=bob@example.org',
  'mailto:%@example.org',
  'Ada <ada@example.org',
  '“ada@example.org',
])('%j is not one email address', async (typed) => {
  expect((await enter(EmailType, {}, typed)).error).toMatch('one email address')
})

test.each([
  ['exam\u00adple.org/a\u200d', 'https://example.org/a'],
  ['<https://example.org/a>', 'https://example.org/a'],
  ['ｈｔｔｐｓ：／／ｅｘａｍｐｌｅ．ｏｒｇ／ａ', 'https://example.org/a'],
  ['example。org', 'https://example.org'],
])('%j is the address %s', async (typed, data) => {
  expect(await enter(UrlType, {}, typed)).toEqual({ data })
})

test.each([
  'https://example.org/wiki/Mercury_(planet)',
  'https://example.org/wiki/水星（惑星）',
  'https://example.org/می\u200cخواهم',
  'https://example.org/2026/https://example.com',
  'https://ada:secret@my_host.example:8443',
  'http://[::1]:3000/',
])('the address %s is kept as it is', async (typed) => {
  expect(await enter(UrlType, {}, typed)).toEqual({ data: typed })
})

test.each([
  'http://https://example.org',
  'https://https//example.org',
  'https://example.orghttps://example.org',
  'example.org)',
  'https://example.org!',
  'https://example.org"',
  'https://example.org»',
  "https://example.org'/a",
])('%j is no web address', async (typed) => {
  expect((await enter(UrlType, {}, typed)).error).toMatch('web address')
})

test.each([
  [UuidType, '0b7e7dee–87b4–4c0e–9d5b–\u200b3f2a1c6e8a10', '0b7e7dee-87b4-4c0e-9d5b-3f2a1c6e8a10'],
  [UlidType, '０１ＪＢ8ZQ4T7M2X5C9RWD3HKVN6E', '01JB8ZQ4T7M2X5C9RWD3HKVN6E'],
])('an identifier is tidied (%#)', async (type, typed, data) => {
  expect(await enter(type, {}, typed)).toEqual({ data })
})
