import { flushPromises } from '@vue/test-utils'
import { describe, expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { CountryType, CurrencyType, LanguageType, LocaleType, TimezoneType, useForm } from 'vue-form-blocks'
import { choose, chosen, drawField, offered, posted } from '../support/choose.js'

describe.each([
  ['country', CountryType, 'AT', 'Austria', 'Österreich', ['SU', 'EU', 'UK', 'ZZ', 'YU', 'AN']],
  ['language', LanguageType, 'fr', 'French', 'Französisch', ['iw', 'und', 'xx']],
  ['locale', LocaleType, 'fr-CH', 'French (Switzerland)', 'Französisch (Schweiz)', ['fr-JP', 'xx']],
  ['currency', CurrencyType, 'CHF', 'Swiss Franc', 'Schweizer Franken', ['DEM', 'HRK', 'XXX', 'XAU']],
  [
    'timezone',
    TimezoneType,
    'Europe/Rome',
    'Central European Time (Rome)',
    'Mitteleuropäische Zeit (Rome)',
    ['Mars/Base'],
  ],
])('%s', (name, type, code, english, german, unreal) => {
  test('is named in the locale, live, and not by translate', async () => {
    const locale = ref('en')
    const translate = vi.fn((text) => text)
    const { form, view } = drawField(type, {}, { plugin: { locale, translate } })
    expect(view.vars.blockPrefixes).toEqual(['form', 'choice', name, '_f_x'])
    await choose(english)
    locale.value = 'de'
    await flushPromises()
    expect([chosen(), view.data, posted(form)]).toEqual([[german], code, [code]])
    expect(new Set(translate.mock.calls.map(([text]) => text))).toEqual(new Set(['X']))
  })

  test.each(['en', 'sv', 'ja'])('has distinct names, sorted for %s', (locale) => {
    const { choices } = useForm(type, { locale }).vars
    const labels = choices.map(({ label }) => label)
    expect(labels).toEqual([...new Set(labels)].sort(new Intl.Collator(locale).compare))
    expect(choices.filter(({ label, value }) => label === value)).toEqual([])
  })

  test.each(unreal)('refuses %s', async (data) => {
    expect(await useForm(type, { data }).validate()).toBe(false)
  })
})

test('offers the 249 countries of ISO 3166-1', () => {
  expect(useForm(CountryType).vars.choices).toHaveLength(249)
})

test('choices narrow the list, which is still named and sorted', async () => {
  const { form } = drawField(CountryType, { choices: ['DE', 'XK', 'AT', 'not a code'], expanded: true }, { data: 'FR' })
  expect(offered()).toEqual(['Austria', 'Germany', 'Kosovo', 'not a code'])
  expect(await form.validate()).toBe(false)
})

test('takes preferred choices, a label function and a locale of its own', () => {
  drawField(CurrencyType, {
    choices: ['EUR', 'USD'],
    expanded: true,
    preferredChoices: ['USD'],
    choiceTranslationLocale: 'de',
    choiceLabel: (code, name) => `${code}: ${name}`,
  })
  expect(offered()).toEqual(['USD: US-Dollar', 'EUR: Euro'])
})

test('languages can name themselves', () => {
  drawField(LanguageType, { choices: ['ja', 'de'], choiceSelfTranslation: true, expanded: true })
  expect(offered()).toEqual(['Deutsch', '日本語'])
})

test.each([
  [TimezoneType, 'UTC', 'UTC'],
  [TimezoneType, 'Etc/UTC', 'UTC'],
  [TimezoneType, 'Asia/Kolkata', 'Asia/Kolkata'],
  [TimezoneType, 'Asia/Calcutta', 'Asia/Kolkata'],
  [TimezoneType, 'Europe/Kiev', 'Europe/Kyiv'],
  [LocaleType, 'de_AT', 'de-AT'],
])('each spelling is accepted, and goes back as it came (%#)', async (type, data, value) => {
  const form = useForm(type, { data })
  expect([form.value, await form.submit()]).toEqual([value, { valid: true, data }])
  form.value = data
  expect(form.data).toBe(value)
})
