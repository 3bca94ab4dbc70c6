import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import * as library from 'vue-form-blocks'
import FieldGallery from '../../playground/examples/FieldGallery.vue'
import { looks } from '../../playground/shell/looks'
import { all, byId, click, type } from '../support/draw.js'
import { invalidIds, jsonIn, mountExample } from './mount-example.js'

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }))
afterEach(() => void vi.useRealTimers())

const dataOf = (key) => jsonIn(`[data-data=${key}]`)

test.each(Object.keys(looks))('under the %s theme, it has a field for each of the 45 types', async (name) => {
  await mountExample(FieldGallery, { themes: looks[name].themes })
  const types = Object.keys(library).filter((each) => /^[A-Z]\w+Type$/.test(each))
  const keys = types.map((each) => each[0].toLowerCase() + each.slice(1, -4))
  expect(keys).toHaveLength(45)
  const shown = all('[data-data]').map((each) => each.dataset.data)
  expect(keys.filter((key) => !shown.includes(key)).sort()).toEqual(['button', 'reset', 'submit'])
  expect(all('#gallery_button, #gallery_reset, #gallery_submit')).toHaveLength(3)
})

test('it shows the data as it is typed, in the locale', async () => {
  await mountExample(FieldGallery, { locale: 'de' })
  await type('gallery_money', '1.234,5')
  await type('gallery_dateTyped', '31.1.2030')
  await type('gallery_text', ' "a" // <b> ')
  expect(['money', 'dateTyped', 'text'].map(dataOf)).toEqual([1234.5, '2030-01-31', '"a" // <b>'])
})

test('late choices arrive, and it submits once the required fields are filled', async () => {
  await mountExample(FieldGallery)
  await vi.runAllTimersAsync()
  expect(byId('gallery_choiceLate').textContent).toContain('Support')
  await click('gallery_submit')
  expect(invalidIds()).toContain('gallery_money')

  const typed = { text: 'a', email: 'a@example.com', money: '1', date: '2030-01-31', choice: 'm', choiceLate: '2' }
  for (const [key, text] of Object.entries(typed)) await type(`gallery_${key}`, text)
  await click(document.querySelector('#gallery_choiceRadios input'))
  await click('gallery_checkbox')
  await click('gallery_submit')
  expect(jsonIn('[data-submitted]')).toMatchObject({ money: 1, choiceLate: { id: 2 }, choiceRadios: 's', form: null })
})
