// Any warning or error on the console fails the test, unless the test takes it with `takeWarnings`.
import { format } from 'node:util'
import { afterEach, beforeEach, expect } from 'vitest'
import { logged } from './warnings.js'

for (const level of ['warn', 'error']) console[level] = (...args) => logged.push(format(...args))

const { enableAutoUnmount } = typeof document === 'undefined' ? {} : await import('@vue/test-utils')

beforeEach(() => void (logged.length = 0))
afterEach(() => {
  if (typeof document !== 'undefined') document.body.replaceChildren()
  expect(logged.splice(0), 'unexpected console output').toEqual([])
})
// Hooks run last first, so this unmounts before the page is emptied.
enableAutoUnmount?.(afterEach)
