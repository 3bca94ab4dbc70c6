import { describe, expect, test } from 'vitest'
import { nextTick, ref } from 'vue'
import { DateTimeType, DateType, defineType, field, TimeType, WeekType } from 'vue-form-blocks'
import { byId, draw, errorsOf, leave, type } from '../support/draw.js'
import { enter, oneField } from '../support/one-field.js'

const text = { html5: false }

describe('a typed date', () => {
  test.each([
    ['en', '3/1/2026', '3-1-2026', '03 01 2026', '03012026', '20260301', '2026/3/1', '2026-03-01 00:00:00'],
    ['en', 'March 1st, 2026', '1 MAR 2026', '01-Mar-2026', '1mar2026', 'Sun, Mar. 1 2026', 'the 1st of March 2026'],
    ['de', '1. 3. 2026', '01032026', '1. Marz 2026', '1.Mär.2026', 'Sonntag, 1. März 2026', '1 March 2026'],
    ['fr', '1er mars 2026', 'dim. 1 mars 2026', '1\u00a0mars\u202f2026', '1–3–2026'],
    ['es', '1º de marzo de 2026', '1 mar 2026'],
    ['ru', '1 марта 2026 г.', '1 март 2026'],
    ['ja', '2026年3月1日', '２０２６／３／１', '2026年3月1日(日)', '2026年3月1日日曜日'],
    ['ko', '2026. 3. 1.', '2026년 3월 1일'],
    ['ar-EG', '١/٣/٢٠٢٦', '١ مارس ٢٠٢٦', '1/3/2026'],
    ['fa', '۲۰۲۶/۳/۱', '۱ مارس ۲۰۲۶'],
    ['th', '๑/๓/๒๐๒๖', '1 มี.ค. 2026', '1 มีนาคม ค.ศ. 2026'],
    ['sv', '2026-3-1', '1 mars 2026'],
    ['en-u-ca-hebrew', '3/1/2026'],
  ])('is read in %s: %s and its like', async (locale, ...spellings) => {
    for (const typed of spellings)
      expect(await enter(DateType, text, typed, locale), typed).toEqual({ data: '2026-03-01' })
  })

  test.each([
    ['de', '12/31/2026', '2026-12-31'],
    ['sv', '31/12/2026', '2026-12-31'],
    ['ja', '5/5/2026', '2026-05-05'],
    ['en', 'Sept 3 2026', '2026-09-03'],
    ['fr', '3 juil 2026', '2026-07-03'],
    ['en', '1/2/0099', '0099-01-02'],
  ])('takes the one reading in %s of %s', async (locale, typed, data) => {
    expect(await enter(DateType, text, typed, locale)).toEqual({ data })
  })

  test.each([
    ['en-GB', '1/2/6', 'Enter the year with four digits, such as 31/12/2026.'],
    ['en-GB', '1/2/20266', 'Enter the year with four digits, such as 31/12/2026.'],
    ['en', '2/29/2026', 'There is no day 29 in February 2026. Enter a date such as 12/31/2026.'],
    ['en', '31/4/2026', 'There is no day 31 in April 2026. Enter a date such as 12/31/2026.'],
    ['en', '2026-13-01', 'There is no month 13. Enter a date such as 12/31/2026.'],
    ['de', '1.3.', 'Enter the day, the month and the year, such as 31.12.2026.'],
    ['en', 'March 2026', 'Enter the day, the month and the year, such as 12/31/2026.'],
    ['sv', '1/2/2026', 'It is not clear which number is the month. Enter the date like 2026-12-31.'],
    ['en', 'Monday, March 1, 2026', 'That date falls on another day of the week. Enter a date such as 12/31/2026.'],
    ['th', '1/3/2569', 'Enter the year of the Gregorian calendar, such as 31/12/2026.'],
    ['fa', '۱۴۰۴/۱۲/۱۰', 'Enter the year of the Gregorian calendar, such as ۲۰۲۶/۱۲/۳۱.'],
  ])('says what is wrong in %s with %s', async (locale, typed, error) => {
    expect(await enter(DateType, text, typed, locale)).toEqual({ error })
  })

  test.each([
    'soon',
    '1/2/2026x',
    '1/2/2026 9:30',
    '1/2026/2',
    '1 2 3 2026',
    '1²/2/2026',
    '-1/2/2026',
    '1 jui 2026',
    '1 mai juin 2026',
    '1/'.repeat(50_000),
  ])('drops no character and guesses nothing (%#)', async (typed) => {
    expect(await enter(DateType, text, typed, 'fr')).toEqual({ error: 'Enter a date, such as 31/12/2026.' })
  })

  test('keeps the text under the caret, and shows what was understood on leaving', async () => {
    draw(defineType({ fields: { due: field(DateType, text) } }), { options: { locale: 'de' } })
    expect(byId('form_due')).toMatchObject({ type: 'text', placeholder: 'TT.MM.JJJJ' })
    await type('form_due', '1 märz 2026')
    expect(byId('form_due').value).toBe('1 märz 2026')
    await leave('form_due')
    expect(byId('form_due').value).toBe('01.03.2026')
  })

  test('follows a change of locale with the same data, and a new example', async () => {
    const locale = ref('en')
    const fields = { due: field(DateType, text), other: field(DateType, text) }
    const { form } = draw(defineType({ fields }), { plugin: { locale } })
    await type('form_due', '1/2/2026')
    await type('form_other', 'soon')
    await form.validate()
    locale.value = 'de'
    await nextTick()
    await nextTick()
    expect([byId('form_due').value, form.data.due]).toEqual(['02.01.2026', '2026-01-02'])
    expect(byId('form_other').value).toBe('soon')
    expect(errorsOf(form)).toEqual([['other', 'Enter a date, such as 31.12.2026.']])
  })

  test('shows saved text that is no date, so that it can be mended', () => {
    expect(oneField(DateType, text, { data: '0000-00-00' }).view.value).toBe('0000-00-00')
  })
})

describe('a typed time', () => {
  test.each([
    ['en', '21:05', '9:05 PM', '9:05pm', '9.05 p.m.', '905p', '2105', '21:05 pm', '9:05:00\u202fPM', '9 05 pm'],
    ['de', '21.05 Uhr', '21 Uhr 5', '9:05 pm'],
    ['fr', '21h05', '21 h 05'],
    ['es', '9:05 p. m.'],
    ['ja', '午後9時5分', '２１：０５'],
    ['zh-TW', '下午9:05'],
    ['ar-EG', '٩:٠٥ م'],
  ])('is read in %s: %s and its like', async (locale, ...spellings) => {
    for (const typed of spellings) expect(await enter(TimeType, text, typed, locale), typed).toEqual({ data: '21:05' })
  })

  test.each([
    ['12 pm', '12:00'],
    ['12:30 am', '00:30'],
    ['9', '09:00'],
    ['0', '00:00'],
  ])('reads %s as %s', async (typed, data) => {
    expect(await enter(TimeType, text, typed)).toEqual({ data })
  })

  test.each([
    ['Enter a time, such as 9:30 PM.', '9:5', '9.5', '9,50', '9-10', 'pm', '9 am pm', '9:30 EST', '20 min', '9:'],
    ['That time does not exist. Enter a time such as 9:30 PM.', '24:00', '9:60', '13:00 am'],
    ['Leave out the seconds, as in 9:30 PM.', '9:05:30'],
  ])('says: %s', async (error, ...spellings) => {
    for (const typed of spellings) expect(await enter(TimeType, text, typed), typed).toEqual({ error })
  })

  test('has the precision that the options give', async () => {
    expect(await enter(TimeType, { ...text, withSeconds: true }, '9:05')).toEqual({ data: '09:05:00' })
    expect(await enter(TimeType, { ...text, withMinutes: false }, '9')).toEqual({ data: '09:00' })
    expect(await enter(TimeType, { withMinutes: false }, '09:05')).toEqual({
      error: 'Enter a full hour, such as 9:00 PM.',
    })
  })
})

describe('a typed date with a time', () => {
  test.each([
    ['en', '3/1/2026 9:05 pm', '3/1/2026, 21:05', 'March 1, 2026 at 9:05 PM', '2026-03-01T21:05', '9:05 pm 3/1/2026'],
    ['de', '1.3.2026 21.05', '1. März 2026 um 21:05 Uhr'],
    ['fr', '1 mars 2026 à 21h05'],
    ['ja', '2026年3月1日21時5分', '2026/3/1 午後9:05'],
  ])('is read in %s: %s and its like', async (locale, ...spellings) => {
    for (const typed of spellings) {
      expect(await enter(DateTimeType, text, typed, locale), typed).toEqual({ data: '2026-03-01T21:05' })
    }
  })

  test.each([
    ['1.3.2026', 'Enter a date and a time, such as 31.12.2026 21:30.'],
    ['1.3.2026 00:00 9:30', 'Enter a date and a time, such as 31.12.2026 21:30.'],
    ['2026-03-01T21:05Z', 'Enter a date and a time, such as 31.12.2026 21:30.'],
    ['1.3.026 21:05', 'Enter the year with four digits, such as 31.12.2026 21:30.'],
    ['1.3.2026 25:05', 'That time does not exist. Enter a time such as 31.12.2026 21:30.'],
  ])('refuses %s', async (typed, error) => {
    expect(await enter(DateTimeType, text, typed, 'de')).toEqual({ error })
  })
})

describe('a typed week', () => {
  test.each(['2026-W05', '2026w5', 'KW 5/2026', 'Woche 5, 2026', '5 2026'])('is read from %s', async (typed) => {
    expect(await enter(WeekType, {}, typed, 'de')).toEqual({ data: '2026-W05' })
  })

  test.each([
    ['2025-W53', 'There is no week 53 in 2025. Enter a week such as 2026-W50.'],
    ['2026-W00', 'There is no week 0 in 2026. Enter a week such as 2026-W50.'],
    ['5/26', 'Enter the year with four digits, such as 2026-W50.'],
    ['2026-03-01', 'Enter a year and a week, such as 2026-W50.'],
  ])('refuses %s', async (typed, error) => {
    expect(await enter(WeekType, text, typed)).toEqual({ error })
  })
})
