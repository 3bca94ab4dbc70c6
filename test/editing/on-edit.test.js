import { expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { ChoiceType, field, TextType } from 'vue-form-blocks'
import { all, click, draw, type } from '../support/draw.js'
import { formOf, group, list } from '../support/forms.js'

const place = {
  country: field(ChoiceType, { choices: ['NO', 'IT'], onEdit: ({ parent }) => (parent.data.region = null) }),
  region: TextType,
}

test('clears the region when the user picks another country, and at no other time', async () => {
  const data = ref({ country: 'NO', region: 'Oslo' })
  const { form } = draw(group(place), { options: { data, keepEdits: true } })
  const regions = []
  for (const act of [
    () => (data.value = { country: 'IT', region: 'Lazio' }),
    () => (form.data.country = 'NO'),
    () => form.reset(),
    () => form.patch({ country: 'NO' }),
    () => type('form_country', 'NO'),
    () => type('form_country', 'IT'),
  ]) {
    await act()
    regions.push(form.data.region)
  }
  expect(regions).toEqual([...Array(5).fill('Lazio'), null])
})

test('runs once for each view around an edit, the inner first, and sees derived data', async () => {
  const calls = []
  const onEdit = ({ view, form }) => calls.push([view.path, form.data.count])
  const Row = group({ a: field(TextType, { onEdit }), b: TextType })
  const count = field(TextType, { derive: ({ form }) => String(form.data.rows.length) })
  const { form } = draw(group({ rows: list(Row, { onEdit, allowAdd: true }), count }), { options: { onEdit } })
  await click(all('button')[0])
  form.get('rows.0').value = { a: 'x', b: 'y' }
  form.data.rows.push({})
  form.children.rows.move(0, 1)
  expect(calls.map((call) => call.join(':'))).toEqual(['rows:1', ':1', 'rows.0.a:1', 'rows:1', ':1', 'rows:2', ':2'])
})

test('what it changes reaches the model with the edit', () => {
  const written = []
  const model = ref({ country: 'NO', region: 'Oslo' })
  const form = formOf(place, undefined, { model, onEdit: () => written.push(model.value.country) })
  form.children.country.value = 'IT'
  expect([written, model.value]).toEqual([['NO'], { country: 'IT', region: null }])
})

test("what it throws goes to the app's handler, and the edit stands", async () => {
  const errorHandler = vi.fn()
  const failing = field(TextType, { onEdit: () => Promise.reject(new Error('Offline')) })
  const { form } = draw(group({ a: failing }), { errorHandler })
  await type('form_a', 'x')
  expect([form.data.a, errorHandler.mock.calls.map(([error]) => error.message)]).toEqual(['x', ['Offline']])
})

test('two that type into each other without end are stopped, with their paths', () => {
  const into = (key) => field(TextType, { onEdit: ({ form }) => (form.children[key].value += '!') })
  const form = formOf({ a: into('b'), b: into('a') })
  expect(() => (form.children.a.value = 'x')).toThrow(/endless-edits.*"[ab]"/)
})
