import { flushPromises } from '@vue/test-utils'
import { describe, expect, test } from 'vitest'
import { ref } from 'vue'
import { ChoiceType, CollectionType, FileType, TextType, useForm } from 'vue-form-blocks'
import en from 'vue-form-blocks/locales/en'
import { drawField, messagesOf } from '../support/choose.js'
import { byId } from '../support/draw.js'

const CODES = ['en', 'de', 'fr', 'es', 'it', 'pt', 'nl', 'pl', 'ru', 'ja', 'zh', 'ar']
const modules = import.meta.glob('../../src/locale/languages/*.ts', { eager: true, import: 'default' })
const languages = Object.fromEntries(CODES.map((code) => [code, modules[`../../src/locale/languages/${code}.ts`]]))

const placeholdersIn = (text) => [...new Set(text.match(/\{\w+\}/g))].sort()
const mapValues = (record, map) => Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value)]))

test('English has every catalogue, and no key is in two', () => {
  const catalogues = Object.values(import.meta.glob('../../src/locale/messages/*.ts', { eager: true }))
  const keys = catalogues.flatMap(Object.values).flatMap(Object.keys)
  expect(Object.keys(en).sort()).toEqual(keys.sort())
})

describe.each(CODES)('%s', (code) => {
  const messages = languages[code]

  test('has the keys and the placeholders of English', () => {
    const shape = (message) => [typeof message, placeholdersIn(message.other ?? message)]
    expect(mapValues(messages, shape)).toEqual(mapValues(en, shape))
  })

  test('has a form for each plural category', () => {
    const { pluralCategories } = new Intl.PluralRules(code).resolvedOptions()
    for (const forms of Object.values(messages).filter((message) => message.other)) {
      expect(Object.keys(forms).sort()).toEqual(pluralCategories.sort())
      // Arabic says none, one and two with the noun alone.
      const counted = Object.entries(forms).filter(([category]) => code !== 'ar' || !/zero|one|two/.test(category))
      for (const [, text] of counted) expect(placeholdersIn(text)).toEqual(placeholdersIn(forms.other))
    }
  })
})

test.each(CODES.slice(1))('%s leaves no sentence in English', (code) => {
  expect(Object.keys(en).filter((key) => languages[code][key] === en[key] && / [a-z]/.test(en[key]))).toEqual([])
})

test.each([
  ['de', 1, 'Fügen Sie mindestens 1 Eintrag hinzu.'],
  ['de', 1200, 'Fügen Sie mindestens 1.200 Einträge hinzu.'],
  ['pl', 22, 'Dodaj co najmniej 22 pozycje.'],
  ['pl', 12, 'Dodaj co najmniej 12 pozycji.'],
  ['ru', 21, 'Добавьте хотя бы 21 запись.'],
  ['ru', 11, 'Добавьте хотя бы 11 записей.'],
  ['ar', 2, 'أضف عنصرين على الأقل.'],
  ['ja', 1, '1件以上追加してください。'],
])('%s counts %i', async (locale, min, message) => {
  const { form } = drawField(CollectionType, { min }, { plugin: { locale, messages: languages[locale] } })
  await form.validate()
  expect(messagesOf(form)).toEqual([message])
})

test.each([
  [TextType, {}, null, 'This field is required.', 'Ce champ est obligatoire.'],
  [
    ChoiceType,
    { choices: [1, 2], multiple: true, min: 2 },
    [1],
    'Choose at least 2 options.',
    'Choisissez au moins 2 options.',
  ],
  [FileType, { maxSize: '1.5k' }, new File(['x'.repeat(2000)], 'a'), /limit is 1\.5 kB/, /limite est de 1,5\sko/],
])('an error on show follows a change of language (%#)', async (type, options, data, english, french) => {
  const locale = ref('en')
  const { form } = drawField(type, options, { data, plugin: { locale, messages: () => languages[locale.value] } })
  await form.submit()
  expect(byId('f_x_errors').textContent).toMatch(english)
  locale.value = 'fr'
  await flushPromises()
  expect(byId('f_x_errors').textContent).toMatch(french)
})

test('messages may be a ref of some, and the rest stay English', async () => {
  const messages = ref({ invalid: 'No.' })
  const { form } = drawField(TextType, {}, { plugin: { messages } })
  await form.submit()
  expect(byId('f_x_errors').textContent).toBe('This field is required.')
  messages.value.required = 'Fill in {label}.'
  await flushPromises()
  expect(byId('f_x_errors').textContent).toBe('Fill in X.')
})

test.each([
  ['en', 12, '12'],
  ['en', 1234, '1,234'],
  ['de', 1234, '1.234'],
  ['de', -0.123456, '-0,123456'],
])('a message in %s shows %d as %s', (locale, count, shown) => {
  expect(useForm(TextType, { locale }).translate('{count}', { count })).toBe(shown)
})
