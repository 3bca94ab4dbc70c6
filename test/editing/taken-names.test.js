// An app may have had options of these names before the library had them. They stay the app's.
import { expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { defineType, defineTypeExtension, field, FormType, TextType } from 'vue-form-blocks'
import { draw, type } from '../support/draw.js'
import { formOf, group } from '../support/forms.js'

const declaring = {
  'a type': (name, parent) => ({ Type: defineType({ parent, options: { [name]: undefined } }) }),
  'an extension': (name, Type) => ({
    Type,
    plugin: { extensions: [defineTypeExtension(FormType, { options: { [name]: undefined } })] },
  }),
}

test.each(Object.keys(declaring).flatMap((by) => ['derive', 'onEdit'].map((name) => [name, by])))(
  'the option %s of %s is never called',
  async (name, by) => {
    const own = vi.fn(() => 'derived')
    const { Type, plugin } = declaring[by](name, TextType)
    const { form } = draw(group({ a: field(Type, { [name]: own }) }), { plugin })
    await type('form_a', 'x')
    await type('form_a', '')
    expect([form.data.a, form.children.a.options[name], own.mock.calls]).toEqual([null, own, []])
  },
)

test.each(Object.keys(declaring))('the option model of %s is neither read nor written', async (by) => {
  const { Type, plugin } = declaring[by]('model', group({ a: TextType }))
  const model = ref({ a: 'from the model' })
  const { form } = draw(Type, { plugin, options: { model, data: { a: 'given' } } })
  expect(form.data.a).toBe('given')
  await type('form_a', 'x')
  expect([model.value.a, form.options.model]).toEqual(['from the model', model])
})

test.each(Object.keys(declaring))('the option keepEdits of %s keeps none', async (by) => {
  const { Type, plugin } = declaring[by]('keepEdits', group({ a: TextType }))
  const data = ref({ a: 'first' })
  const { form } = draw(Type, { plugin, options: { keepEdits: true, data } })
  await type('form_a', 'x')
  data.value = { a: 'second' }
  expect(form.data.a).toBe('second')
})

test('fields may have the names of the new members', () => {
  const names = ['changes', 'patch', 'snapshot', 'model', 'derive']
  const data = Object.fromEntries(names.map((name) => [name, name]))
  const form = formOf(Object.fromEntries(names.map((name) => [name, TextType])), data)
  expect([form.snapshot(), form.children.changes.data]).toEqual([data, 'changes'])
})

test('reset and validate still take what a listener or forEach gives them', async () => {
  const form = formOf({ a: TextType }, { a: 'first' })
  form.data.a = 'edited'
  ;[{ a: 'second' }].forEach(form.reset)
  expect([form.data.a, await form.validate(new FocusEvent('blur'))]).toEqual(['second', true])
})
