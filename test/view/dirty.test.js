import { expect, test } from 'vitest'
import { computed, nextTick } from 'vue'
import { CheckboxType, ChoiceType, DateTimeType, field, MoneyType, NumberType, TextType } from 'vue-form-blocks'
import { formOf, group, list, optional, sent } from '../support/forms.js'

const choice = (options) => field(ChoiceType, { choices: [1, 2, 3], ...options })

test.each([
  ['a checkbox that came as null', CheckboxType, null, true, false],
  ['a checkbox that came as 0', CheckboxType, 0, true, false],
  ["a checkbox that came as '1'", CheckboxType, '1', false, true],
  ['a decimal string', MoneyType, '19.90', '19.', '19.9'],
  ['a text that came as a number', TextType, 150, '15', '150'],
  ['a choice that came as a text', choice(), '2', '1', '2'],
  ['a multiple choice', choice({ multiple: true }), [3, 1], ['1'], ['1', '3']],
  ['a multiple choice that came as texts', choice({ multiple: true }), ['3', '1'], ['1'], ['1', '3']],
])('%s is clean when it is put back', (_, it, saved, other, back) => {
  const form = formOf({ it }, { it: saved })
  form.children.it.value = other
  expect(form.dirty).toBe(true)
  form.children.it.value = back
  expect(form.dirty).toBe(false)
})

test.each([
  ['a rounded number', MoneyType, '19.999', '20.00'],
  ['a text with a leading zero', TextType, '01', '1'],
  ['a time whose seconds are not shown', DateTimeType, '2026-01-02T10:00:30', '2026-01-02T10:01'],
  ['a choice that is no longer offered', choice(), 9, ''],
  ['a multiple choice with one that is no longer offered', choice({ multiple: true }), [1, 9], ['1']],
  ['no answer', field(ChoiceType, { choices: { Yes: true, No: false } }), null, '0'],
  ['an empty number', NumberType, null, '0'],
])('%s is dirty when the data differs', (_, it, saved, typed) => {
  const form = formOf({ it }, { it: saved })
  form.children.it.value = typed
  expect(form.dirty).toBe(true)
})

test('data that a field has no control for counts', () => {
  const form = formOf({ at: field(DateTimeType, { widget: 'choice' }) }, { at: '2026-01-02T10:00:00' })
  const states = ['30', '00', '30'].map((seconds) => {
    form.data.at = `2026-01-02T10:00:${seconds}`
    return form.dirty
  })
  form.reset()
  expect([...states, form.dirty]).toEqual([true, false, true, false])
})

test('a write deep in a key that is no field counts, until it is undone', async () => {
  const given = { home: { photos: [{ id: 1 }] } }
  const form = formOf({ home: group({ city: optional(TextType) }) }, given)
  const dirty = computed(() => form.dirty)
  const { photos } = form.data.home
  const states = [dirty.value]
  for (const change of [() => photos.push({ id: 2 }), () => photos.pop(), () => photos[0].id++]) {
    change()
    states.push(dirty.value)
  }
  await nextTick()
  expect([states, (await sent(form)).home.photos]).toEqual([[false, true, false, true], [{ id: 2 }]])
  form.reset()
  expect([dirty.value, given]).toEqual([false, { home: { photos: [{ id: 1 }] } }])
})

test('a list whose entries are others but hold the same data is clean', () => {
  const form = formOf({ prices: list(MoneyType) }, { prices: [1, 1, 2] })
  const { prices } = form.children
  prices.move(0, 1)
  expect(form.dirty).toBe(false)
  prices.remove(2)
  const entry = prices.add()
  expect(form.dirty).toBe(true)
  entry.value = '2'
  expect(form.dirty).toBe(false)
  entry.value = '2x'
  expect(form.dirty).toBe(true)
})

test('a value on a property path is clean when its object is put back', () => {
  const form = formOf({ town: field(TextType, { propertyPath: 'home.city' }) }, { home: { id: 1, city: 'A' } })
  form.data.home = { id: 1, city: 'B' }
  form.children.town.value = 'A'
  expect(form.dirty).toBe(false)
})
