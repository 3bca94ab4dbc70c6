import { flushPromises } from '@vue/test-utils'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import SignUp from '../../playground/examples/SignUp.vue'
import { byId, click, type } from '../support/draw.js'
import { invalidIds, jsonIn, mountExample, textOf } from './mount-example.js'

beforeEach(async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  await mountExample(SignUp)
})
afterEach(() => void vi.useRealTimers())

async function answer() {
  await vi.runAllTimersAsync()
  await flushPromises()
}

async function submitWith(changes) {
  const typed = {
    username: 'newcomer',
    email: 'a@example.com',
    password_first: 'long enough',
    password_second: 'long enough',
    ...changes,
  }
  for (const [key, text] of Object.entries(typed)) await type(`sign_up_${key}`, text)
  if (!byId('sign_up_terms').checked) await click('sign_up_terms')
  await click('sign_up_create')
  await answer()
}

test('a name is checked slowly, as it is typed', async () => {
  await type('sign_up_username', 'admin')
  await vi.advanceTimersByTimeAsync(300)
  expect(textOf('#sign_up_username_help')).toBe('Checking…')
  await answer()
  expect(textOf('#sign_up_username_errors')).toBe('The name “admin” is taken.')
})

test('the answer about an earlier name never lands', async () => {
  await type('sign_up_username', 'admin')
  await vi.advanceTimersByTimeAsync(300)
  await type('sign_up_username', 'admiral')
  await answer()
  expect(invalidIds()).toEqual([])
})

test('the two passwords must match', async () => {
  await submitWith({ password_second: 'long enougH' })
  expect(invalidIds()).toEqual([expect.stringMatching(/^sign_up_password_/)])
  expect(jsonIn('[data-submitted]')).toBe(null)
})

test('a company is asked for only once the box is ticked', async () => {
  expect(byId('sign_up_company')).toBe(null)
  await click('sign_up_isCompany')
  await submitWith()
  expect(invalidIds()).toEqual(['sign_up_company'])
})

test("the server's refusal lands on its field, and a second try goes through", async () => {
  await submitWith({ email: 'a@example.org' })
  expect(textOf('#sign_up_email_errors')).toBe('We cannot send mail to this address.')
  await submitWith()
  expect(jsonIn('[data-submitted]')).toEqual({
    username: 'newcomer',
    email: 'a@example.com',
    password: 'long enough',
    isCompany: false,
    terms: true,
  })
})
