// What the built-in types are made with, an app's type can use too.
import { expect, test } from 'vitest'
import { nextTick, ref } from 'vue'
import { ChoiceType, defineType, field, RepeatedType, TextType, useForm } from 'vue-form-blocks'
import { draw, errorsOf, leave, type } from '../support/draw.js'

test('normalize sets options from the others, for one field alone, and may make one live', () => {
  const unit = ref('kg')
  const Amount = defineType({
    parent: TextType,
    options: { what: 'Weight' },
    normalize: ({ what }) => ({ label: () => `${what} in ${unit.value}` }),
  })
  const form = useForm(defineType({ fields: { a: Amount, b: field(Amount, { what: 'Load' }) } }))
  unit.value = 't'
  expect([...form].map(({ vars }) => vars.label)).toEqual(['Weight in t', 'Load in t'])
})

test('a repeated field leaves its type as it was', () => {
  const Twice = defineType({ parent: RepeatedType, options: { firstName: 'one' } })
  useForm(defineType({ fields: { a: Twice } }))
  const form = useForm(defineType({ fields: { b: field(Twice, { firstName: 'uno' }) } }))
  form.setErrors({ b: 'Refused' })
  expect(errorsOf(form)).toEqual([['b.uno', 'Refused']])
})

test('choiceLoader gets what the choices offer, and follows what it reads', () => {
  const prefix = ref('No. ')
  const Numbered = defineType({
    parent: ChoiceType,
    options: {
      choiceLoader: (given = [{ data: 0 }]) => given.map(({ data }) => ({ data, label: prefix.value + data })),
    },
  })
  const form = useForm(defineType({ fields: { all: Numbered, some: field(Numbered, { choices: { A: 1, B: 2 } }) } }))
  prefix.value = '#'
  expect([...form].map(({ vars }) => vars.choices.map(({ label }) => label))).toEqual([['#0'], ['#1', '#2']])
})

test('revealed says whether errors may show, and can be drawn', async () => {
  const { form, wrapper } = draw(defineType({ fields: { a: TextType } }), {
    template: '<FormRoot :form /><p>{{ form.children.a.revealed }}</p>',
  })
  const shown = () => wrapper.get('p').text()
  await type('form_a', 'x')
  expect(shown()).toBe('false')
  await leave('form_a')
  expect(shown()).toBe('true')
  form.reset()
  await nextTick()
  expect(shown()).toBe('false')
})
