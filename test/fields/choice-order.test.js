import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { ChoiceType } from 'vue-form-blocks'
import { choose, drawField } from '../support/choose.js'
import { oneField } from '../support/one-field.js'

const choices = ['a', 'b', 'c', 'd']
const multiple = { choices, multiple: true }

describe.each([
  ['a select', {}],
  ['checkboxes', { expanded: true }],
])('%s', (_, options) => {
  const drawChoice = (data, more) => drawField(ChoiceType, { ...multiple, ...options, ...more }, { data })

  test.each([
    ['ca', 'b', 'cab'],
    ['dca', 'c', 'da'],
    ['dca', 'cc', 'dca'],
    ['ca', 'caac', 'ca'],
    ['ca', 'cbc', 'cab'],
    ['ac', 'b', 'abc'],
    ['', 'ca', 'ac'],
  ])('saved as %j and toggled at %j gives %j', async (saved, toggles, expected) => {
    const { view } = drawChoice([...saved])
    for (const label of toggles) await choose(label)
    expect(view.data.join('')).toBe(expected)
  })

  test('follows the order of a reset', async () => {
    const { form, view } = drawChoice(['c', 'a'])
    await choose('b')
    form.reset({ x: ['d', 'a', 'c'] })
    await form.validate()
    for (const label of 'dd') await choose(label)
    expect(view.data).toEqual(['d', 'a', 'c'])
  })

  test("keeps the order under an app's transformer", async () => {
    const transformer = { toView: (text) => text.split(','), toData: (list) => list.join() }
    const { view } = drawChoice('c,a', { transformer })
    for (const label of 'cbc') await choose(label)
    expect(view.data).toBe('c,a,b')
  })
})

test('a component may put the same choices in another order', () => {
  const { view } = oneField(ChoiceType, multiple, { data: ['c', 'a'] })
  view.value = ['a', 'c']
  expect(view.data).toEqual(['a', 'c'])
})

test('after any edits, what was saved is in its saved order, and is clean when it is put back', () => {
  const keepsOrder = fc.property(fc.shuffledSubarray(choices), fc.array(fc.subarray(choices)), (saved, edits) => {
    const { view } = oneField(ChoiceType, multiple, { data: saved })
    let last = saved.toSorted()
    for (const edit of [...edits, saved.toSorted()]) {
      if (edit.join() !== last.join()) view.value = last = edit
      expect(view.data.toSorted()).toEqual(edit)
      expect(view.data.filter((each) => saved.includes(each))).toEqual(saved.filter((each) => edit.includes(each)))
    }
    expect(view.dirty).toBe(false)
  })
  fc.assert(keepsOrder, { seed: 5, numRuns: 300 })
})
