/* global form, saved, one, all, errors */
import { expect } from '@playwright/test'
import { test } from './driver/test.js'

const cities = ({ field, AutocompleteType }, template) => ({
  fields: { it: field(AutocompleteType, { choices: Array.from({ length: 10_000 }, (_, index) => `City ${index}`) }) },
  template,
})

/** Whether a click on the middle of an element would reach it. */
function isInSight(selector) {
  const element = one(selector)
  return element.contains(document.elementFromPoint(...window.pointOn(selector, 0.5)))
}

test('a choice is typed, picked and submitted with the keys', async ({ tab }) => {
  await tab.show(cities, '<FormRoot :form />')
  await tab.click('#f_it')
  await tab.type('9999')
  await tab.press('ArrowDown', 'Enter')
  await tab.expect(() => [one('#f_it').value, saved]).toEqual(['City 9999', []])
  await tab.press('Enter')
  await tab.expect(() => saved).toEqual([{ it: 'City 9999' }])
})

test('the list sticks out of a modal dialog, takes a click, and takes Escape first', async ({ tab }) => {
  await tab.show(cities, '<dialog style="overflow: hidden; translate: 5px"><FormRoot :form /></dialog>')
  await tab.run(() => one('dialog').showModal())
  await tab.press('ArrowDown')
  await tab.expect(isInSight, '#f_it-list-3').toBe(true)
  await tab.press('Escape')
  await tab.expect(() => [all('[role=listbox]').length, one('dialog').open]).toEqual([0, true])
  await tab.press('ArrowDown')
  await tab.click('#f_it-list-3')
  await tab.expect(() => [form.data.it, document.activeElement.id]).toEqual(['City 3', 'f_it'])
})

test('the list follows its box through a scrolling one, and hides with it', async ({ tab }) => {
  const template = `<div id="pane" style="height: 80px; overflow: auto">
    <FormRoot :form style="padding-block: 40px 400px" /></div>`
  await tab.show(cities, template)
  await tab.click('#f_it')
  await tab.expect(isInSight, '#f_it-list-3').toBe(true)
  await tab.run(() => (one('#pane').scrollTop = 30))
  const gap = () =>
    Math.round(one('.fb-popup').getBoundingClientRect().top - one('#f_it').getBoundingClientRect().bottom)
  await tab.expect(gap).toBe(4)
  await tab.run(() => (one('#pane').scrollTop = 300))
  await tab.expect(() => getComputedStyle(one('.fb-popup')).visibility).toBe('hidden')
})

test('at the foot of the window the list opens upwards', async ({ tab }) => {
  await tab.show(cities, '<FormRoot :form style="position: fixed; bottom: 0" />')
  await tab.click('#f_it')
  await tab.expect(isInSight, '#f_it-list-0').toBe(true)
  expect(
    await tab.run(() => one('.fb-popup').getBoundingClientRect().bottom < one('#f_it').getBoundingClientRect().top),
  ).toBe(true)
})

test('a long list keeps the active option in sight, and draws more as it is scrolled either way', async ({ tab }) => {
  await tab.show(cities, '<FormRoot :form />')
  await tab.click('#f_it')
  await tab.run(() => (one('[role=listbox]').scrollTop = 10_000))
  await tab.expect(() => all('[role=option]').length).toBe(100)
  await tab.press('ArrowUp')
  await tab.expect(isInSight, '#f_it-list-9999').toBe(true)
  const first = await tab.run(() => `#${one('[role=option]').id}`)
  await tab.run(() => (one('[role=listbox]').scrollTop = 0))
  await tab.expect(() => `#${one('[role=option]').id}`).not.toBe(first)
  await tab.expect(isInSight, first).toBe(true)
})

test('text that names no choice stops a click on the submit button', async ({ tab }) => {
  await tab.show(cities, '<FormRoot :form />')
  await tab.click('#f_it')
  await tab.type('Paris')
  await tab.press('Tab', 'Enter')
  await tab
    .expect(() => [errors(), one('#f_it').value, saved])
    .toEqual([['Choose from the list, or clear the text.'], 'Paris', []])
})

test('a tag that is left in the box is posted, though its chip moves the button that is being clicked', async ({
  tab,
  site,
}) => {
  await tab.show(({ TagsType }) => ({ fields: { it: TagsType }, action: '/post' }))
  await tab.click('#f_it')
  await tab.type('vue')
  await tab.click('#f_save')
  await expect.poll(() => site.posts.map((post) => post.map(String))).toEqual([['f[it][],vue', 'f[save],']])
})

test('tags are added and removed with the keys', async ({ tab }) => {
  await tab.show(({ TagsType }) => ({ fields: { it: TagsType } }))
  await tab.click('#f_it')
  await tab.type('a,b')
  await tab.press('Enter', 'c', 'Enter', 'Backspace', 'Enter')
  await tab.expect(() => saved).toEqual([{ it: ['a', 'b'] }])
})
