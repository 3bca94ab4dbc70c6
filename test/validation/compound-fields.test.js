import { expect, test } from 'vitest'
import { DateType, defineType, field, PasswordType, RepeatedType, TextType } from 'vue-form-blocks'
import { draw, errorsOf, leave, type } from '../support/draw.js'

const drawn = (a) => draw(defineType({ name: 'f', fields: { a, next: TextType } })).form
const pathsOf = (form) => errorsOf(form).map(([path]) => path)

test('a repeated password differs only once the second is left, and agrees on the keystroke', async () => {
  const form = drawn(field(RepeatedType, { type: PasswordType }))
  await type('f_a_first', 'secret')
  await leave('f_a_first', 'f_a_second')
  await type('f_a_second', 'sec')
  expect(pathsOf(form)).toEqual([])
  await leave('f_a_second', 'f_next')
  expect(pathsOf(form)).toEqual(['a.first'])
  await type('f_a_second', 'secre')
  expect(pathsOf(form)).toEqual(['a.first'])
  await type('f_a_second', 'secret')
  expect([pathsOf(form), form.data.a]).toEqual([[], 'secret'])
})

test('a date in selects is incomplete only once all of them are left', async () => {
  const form = drawn(field(DateType, { widget: 'choice' }))
  await type('f_a_month', '2')
  await leave('f_a_month', 'f_a_day')
  await type('f_a_day', '3')
  await leave('f_a_day', 'f_a_year')
  expect(pathsOf(form)).toEqual([])
  await leave('f_a_year', 'f_next')
  expect(pathsOf(form)).toEqual(['a'])
  await type('f_a_year', `${new Date().getFullYear()}`)
  expect(pathsOf(form)).toEqual([])
})
