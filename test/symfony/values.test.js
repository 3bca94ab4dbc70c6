import { expect, test } from 'vitest'
import { outcomeOf } from '../support/one-field.js'
import cases from './values.json'

test.each(cases)('$id', async (recorded) => {
  expect(await outcomeOf(recorded)).toEqual(recorded.expected)
})
