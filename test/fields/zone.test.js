import { expect, test } from 'vitest'

test('these tests really run in the zone that is set, away from UTC', () => {
  expect(Intl.DateTimeFormat().resolvedOptions().timeZone).toBe(process.env.TZ)
  expect(new Date(2026, 0).getTimezoneOffset()).not.toBe(0)
})
