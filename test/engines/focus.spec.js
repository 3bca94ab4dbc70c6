/* global form, saved, one, errors */
import { expect } from '@playwright/test'
import { test } from './driver/test.js'

const focused = () => one('form').ownerDocument.activeElement.id

test('a field is checked when Tab leaves it, and a refused submit puts the focus back', async ({ tab }) => {
  await tab.show(({ EmailType, TextType }) => ({ fields: { email: EmailType, name: TextType } }))
  await tab.click('#f_email')
  await tab.type('ann')
  expect(await tab.run(() => errors())).toEqual([])
  await tab.press('Tab')
  await tab.expect(() => errors()).toHaveLength(1)
  await tab.press('Enter')
  await tab.expect(focused).toBe('f_email')
})

for (const inFrame of [false, true]) {
  test(`a click on Submit is not lost to the error that it brings${inFrame ? ', in an iframe' : ''}`, async ({
    tab,
  }) => {
    await tab.show(({ EmailType }, inFrame) => ({ fields: { email: EmailType }, inFrame }), inFrame)
    await tab.click('#f_email')
    await tab.type('ann')
    await tab.click('#f_save')
    await tab.expect(() => [form.submitCount, errors().length, saved]).toEqual([1, 1, []])
  })
}

/** Safari gives a clicked checkbox, radio or button no focus, and takes it from what had it. WebKitGTK gives it. */
function focusAsSafariDoes() {
  addEventListener('mousedown', (event) => {
    if (!event.target.matches('[type=checkbox], [type=radio], button')) return
    event.preventDefault()
    document.activeElement.blur()
  })
}

const toppings = ({ field, ChoiceType, TextType }) => ({
  fields: {
    toppings: field(ChoiceType, { choices: ['a', 'b', 'c', 'd'], multiple: true, expanded: true, min: 4 }),
    name: TextType,
  },
})

const stateOfToppings = () => [form.data.toppings.length, form.children.toppings.touched, errors().length]

for (const [place, selector] of [
  ['another field', '#f_name'],
  ['the page', '#outside'],
]) {
  test(`with Safari's focus, a group of checkboxes is touched and checked when it is left for ${place}`, async ({
    tab,
  }) => {
    await tab.show(toppings)
    await tab.run(focusAsSafariDoes)
    for (const box of ['#f_toppings_0', '#f_toppings_1']) await tab.click(box)
    await tab.expect(stateOfToppings).toEqual([2, false, 0])
    await tab.click(selector)
    await tab.expect(stateOfToppings).toEqual([2, true, 1])
  })
}

test('a click on the label of the next checkbox does not leave the group', async ({ tab }) => {
  await tab.show(toppings)
  for (const place of [0, 1, 2]) await tab.click(`[for=f_toppings_${place}]`)
  await tab.expect(() => [form.data.toppings.length, errors()]).toEqual([3, []])
  await tab.click('#outside')
  await tab.expect(() => errors()).toHaveLength(1)
})

for (const inFrame of [false, true]) {
  test(`a control keeps the focus when its entry is moved${inFrame ? ', in an iframe' : ''}`, async ({ tab }) => {
    await tab.show(
      ({ field, CollectionType }, inFrame) => ({
        fields: { tags: field(CollectionType, { allowMove: true }) },
        data: { tags: ['a', 'b', 'c'] },
        inFrame,
      }),
      inFrame,
    )
    await tab.click('#f_tags_0')
    await tab.run(() => form.children.tags.move(0, 2))
    await tab.expect(focused).toBe('f_tags_2')
  })
}
