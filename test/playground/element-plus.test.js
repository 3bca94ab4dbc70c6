import { expect, test, vi } from 'vitest'
import ElementPlus from '../../playground/examples/ElementPlus.vue'
import { all, byId, click, type } from '../support/draw.js'
import { jsonIn, mountExample, textOf } from './mount-example.js'

// Node cannot load the package's own modules, which expect a bundler. This is the same code in one file.
vi.mock('element-plus', () => import('element-plus/dist/index.full.mjs'))

test("every field is one of the library's components", async () => {
  await mountExample(ElementPlus)
  expect(all('form :is(input, textarea):not([class^=el-])')).toEqual([])
  await type('booking_name', 'Chess club ')
  await type('booking_guests', '4')
  await click('booking_terms')
  expect(byId('booking_name').value).toBe('Chess club ')
  expect(jsonIn('[data-live]')).toMatchObject({ name: 'Chess club', guests: 4, terms: true })
})

test('a refused submit shows the errors and focuses the first', async () => {
  await mountExample(ElementPlus)
  await click('booking_book')
  expect(document.activeElement).toBe(byId('booking_name'))
  for (const key of ['name', 'email', 'day', 'guests', 'room', 'meal', 'terms']) {
    expect(textOf(`#booking_${key}_errors`)).toBeTruthy()
    expect(byId(`booking_${key}`).getAttribute('aria-describedby')).toContain(`booking_${key}_errors`)
  }
})
