/* global form, saved, one, errors */
// Of the three engines, only Chromium lets a driver act as an input method, so only it runs this file.
import { expect } from '@playwright/test'
import { test } from './driver/test.js'

test.beforeEach(async ({ tab }) => {
  await tab.show(({ field, ref, TextType }) => {
    window.help = ref('Your surname')
    const constraints = (text) => /^\p{Script=Han}+$/u.test(text) || 'Kanji only'
    return { fields: { it: field(TextType, { validateOn: 'input', constraints, help: window.help }) } }
  })
  await tab.click('#f_it')
})

test('text is judged when its composition ends, and not before', async ({ tab }) => {
  await tab.engine.compose('やま')
  await tab.expect(() => form.data.it).toBe('やま')
  expect(await tab.run(() => errors())).toEqual([])
  await tab.engine.commit('やま')
  await tab.expect(() => errors()).toEqual(['Kanji only'])
})

test('a composition goes on through a render', async ({ tab }) => {
  await tab.engine.compose('やま')
  await tab.run(() => (window.help.value = 'As in your passport'))
  await tab.engine.commit('山')
  await tab.expect(() => [one('#f_it').value, form.data.it]).toEqual(['山', '山'])
})

test('a submit takes text that is still being composed', async ({ tab }) => {
  await tab.engine.compose('山')
  await tab.click('#f_save')
  await tab.expect(() => saved).toEqual([{ it: '山' }])
})
