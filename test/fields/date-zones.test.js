import { parseAbsolute } from '@internationalized/date'
import fc from 'fast-check'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { DateTimeType, DateType, TimeType, WeekType } from 'vue-form-blocks'
import { enter, oneField } from '../support/one-field.js'

const shown = (type, options, data) => oneField(type, options, { data }).view.value

function edited(type, options, data, ...steps) {
  const { view } = oneField(type, options, { data })
  for (const typed of steps) view.value = typed
  return view.data
}

const asDate = { input: 'date' }
const paris = { viewTimezone: 'Europe/Paris' }

describe.each(['Pacific/Pago_Pago', 'America/Sao_Paulo', 'UTC', 'Asia/Kolkata', 'Pacific/Kiritimati'])(
  'on a device in %s',
  (zone) => {
    beforeAll(() => void vi.stubEnv('TZ', zone))
    afterAll(() => void vi.unstubAllEnvs())

    test('the device is in that zone', () => {
      expect(new Date(0).toLocaleString('en')).toBe(new Date(0).toLocaleString('en', { timeZone: zone }))
    })

    test('a calendar date is the day that was meant', () => {
      const strings = ['2026-02-28', '2026-02-28T00:00:00Z', '2026-02-28T23:59:59.999999-11:00']
      for (const data of [...strings, new Date('2026-02-28'), new Date(2026, 1, 28), new Date(2026, 1, 28, 23, 59)]) {
        expect(shown(DateType, asDate, data)).toBe('2026-02-28')
      }
      const zones = { modelTimezone: 'UTC', viewTimezone: 'America/New_York' }
      expect(shown(DateType, zones, '2026-02-28')).toBe('2026-02-28')
      expect(shown(DateType, { ...zones, ...asDate }, new Date('2026-02-28'))).toBe('2026-02-28')
      expect(edited(DateType, zones, null, '2026-03-01')).toBe('2026-03-01')
    })

    test('an edited Date keeps to the midnight that it came with', () => {
      expect(edited(DateType, asDate, null, '2026-03-01')).toEqual(new Date('2026-03-01'))
      expect(edited(DateType, asDate, new Date('2026-02-28'), '2026-03-01')).toEqual(new Date('2026-03-01'))
      expect(edited(DateType, asDate, new Date(2026, 1, 28), '', '2026-03-01')).toEqual(new Date(2026, 2, 1))
      // São Paulo had no midnight on that day.
      expect(edited(DateType, asDate, new Date(2018, 9, 1), '2018-11-04')).toEqual(new Date(2018, 10, 4))
      const tokyo = { ...asDate, modelTimezone: 'Asia/Tokyo' }
      expect(edited(DateType, tokyo, null, '2026-03-01')).toEqual(new Date('2026-03-01T00:00+09:00'))
      expect(shown(DateType, tokyo, new Date('2026-03-01T00:00+09:00'))).toBe('2026-03-01')
    })

    test('a week as a Date is its Monday', () => {
      expect(shown(WeekType, asDate, new Date(2027, 0, 3))).toBe('2026-W53')
      expect(edited(WeekType, asDate, null, '2026-W01')).toEqual(new Date('2025-12-29'))
    })

    test('an instant is shown in the zone of the device', () => {
      const instant = new Date(2026, 6, 1, 9, 5)
      const later = new Date(2026, 6, 1, 10, 30)
      for (const data of [instant, instant.toJSON()]) expect(shown(DateTimeType, {}, data)).toBe('2026-07-01T09:05')
      expect(edited(DateTimeType, {}, instant.toJSON(), '2026-07-01T10:30')).toBe(later.toJSON())
      expect(edited(DateTimeType, {}, instant, '2026-07-01T10:30')).toBe(later.toJSON())
      expect(edited(DateTimeType, asDate, null, '2026-07-01T10:30')).toEqual(later)
      expect(edited(TimeType, asDate, instant, '10:30')).toEqual(later)
      expect(edited(DateTimeType, { modelTimezone: 'UTC' }, null, '2026-07-01T10:30')).toBe(later.toJSON().slice(0, 16))
    })

    test('a string with no zone is not converted', () => {
      expect(edited(DateTimeType, {}, null, '2018-11-04T00:30')).toBe('2018-11-04T00:30')
      expect(shown(DateTimeType, paris, '2026-07-01T10:00')).toBe('2026-07-01T10:00')
    })
  },
)

test.each([
  ['2026-07-01T10:00:00Z', '2026-01-05T08:30:00Z'],
  ['2026-07-01T10:00:30.123456Z', '2026-01-05T08:30:00.000000Z'],
  ['2026-07-01T06:00-04:00', '2026-01-05T04:30-04:00'],
  ['2026-07-01 15:30:00+0530', '2026-01-05T14:00:00+0530'],
  ['2026-07-01 10:00:00+00', '2026-01-05T08:30:00+00'],
])('an edit of %s is an instant in the same notation', (data, expected) => {
  expect(shown(DateTimeType, paris, data)).toBe('2026-07-01T12:00')
  expect(edited(DateTimeType, paris, data, '', '2026-01-05T09:30')).toBe(expected)
  expect(edited(DateTimeType, paris, data, '2026-01-05T09:30', '2026-07-01T12:00')).toBe(data)
})

test('the notation is that of the latest data', () => {
  const { form, view } = oneField(DateTimeType, paris, { data: '2026-07-01T10:00Z' })
  view.value = '2026-07-01T13:00'
  form.reset({ entry: null })
  view.value = '2026-07-01T13:00'
  expect(view.data).toBe('2026-07-01T13:00')
  view.data = '2026-07-01T10:00+01:00'
  view.value = '2026-07-01T13:00'
  expect(view.data).toBe('2026-07-01T12:00+01:00')
})

test('a skipped hour is refused with the cause', async () => {
  expect(await enter(DateTimeType, { viewTimezone: 'America/New_York' }, '2026-03-08T02:30')).toEqual({
    error: 'That time does not exist in America/New York: the clocks skip it. Enter an earlier or a later time.',
  })
})

test('an hour that comes twice is the first, unless the data is in the second', () => {
  const options = { ...paris, modelTimezone: 'UTC' }
  expect(edited(DateTimeType, options, null, '2026-10-25T02:30')).toBe('2026-10-25T00:30')
  expect(edited(DateTimeType, options, '2026-10-25T01:15', '2026-10-25T02:30')).toBe('2026-10-25T01:30')
  const reversed = { modelTimezone: 'Europe/Paris', viewTimezone: 'UTC' }
  expect(edited(DateTimeType, reversed, null, '2026-10-25T01:30')).toBe('2026-10-25T02:30+01:00')
})

test('a time passes between zones on its reference date', () => {
  const on = (referenceDate) => ({ ...paris, modelTimezone: 'UTC', referenceDate })
  expect(shown(TimeType, on('2026-07-01'), '23:30')).toBe('01:30')
  expect(edited(TimeType, on('2026-01-01'), null, '00:30')).toBe('23:30')
  expect(edited(TimeType, on('2026-07-01'), '09:00:00-04:00', '16:00')).toBe('10:00:00-04:00')
  expect(edited(TimeType, { ...on('2026-07-01'), ...asDate }, null, '16:00')).toEqual(new Date('2026-07-01T14:00Z'))
})

test('a year that the model cannot hold is refused', async () => {
  const options = { modelTimezone: 'UTC', viewTimezone: 'America/New_York' }
  expect((await enter(DateTimeType, options, '9999-12-31T23:59')).error).toMatch('four digits')
})

test('every zone agrees with @internationalized/date', () => {
  const instants = fc.date({ min: new Date('1880-01-01'), max: new Date('2100-01-01'), noInvalidDate: true })
  fc.assert(
    fc.property(instants, fc.constantFrom(...Intl.supportedValuesOf('timeZone')), (instant, viewTimezone) => {
      const options = { viewTimezone, withSeconds: true, ...asDate }
      const zoned = parseAbsolute(instant.toJSON(), viewTimezone).set({ millisecond: 0 }, 'earlier')
      const text = zoned.toString().slice(0, 19)
      expect(shown(DateTimeType, options, instant)).toBe(text)
      expect(edited(DateTimeType, options, null, text)).toEqual(zoned.toDate())
    }),
    { seed: 3, numRuns: 500 },
  )
})
