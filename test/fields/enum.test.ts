import { expect, test } from 'vitest'
import { EnumType, useForm } from 'vue-form-blocks'
import { choose, chosen, drawField, offered, posted } from '../support/choose.js'

enum Status {
  Draft = 'draft',
  Live = 'live',
}
enum Level {
  Below = -1,
  Off = 0,
  Half = 0.5,
  Full = 1,
  Default = Full,
}
enum Mixed {
  No = 0,
  Yes = 'yes',
  Named = 'No',
}

test.each(['enum', 'class', 'choices'])('takes a numeric enum as "%s"', async (name) => {
  const { form, view } = drawField(EnumType, { [name]: Level, expanded: true })
  expect(offered()).toEqual(['Below', 'Off', 'Half', 'Full'])
  await choose('Off')
  expect([view.data, posted(form), await form.validate()]).toEqual([Level.Off, ['0'], true])
  expect(view.vars.blockPrefixes).toEqual(['form', 'choice', 'enum', '_f_x'])
})

test('takes a string enum, with multiple', async () => {
  const { view } = drawField(EnumType, { enum: Status, multiple: true }, { data: [Status.Live] })
  expect(chosen()).toEqual(['Live'])
  await choose('Draft')
  expect(view.data).toEqual([Status.Draft, Status.Live])
})

test('takes a mixed enum', () => {
  drawField(EnumType, { enum: Mixed, expanded: true })
  expect(offered()).toEqual(['No', 'Yes', 'Named'])
})

test('choices narrow the cases, and choiceLabel gets their names', () => {
  const choiceLabel = (level: Level, name: string) => `${name} (${level})`
  drawField(EnumType, { enum: Level, choices: [Level.Full, Level.Off], choiceLabel, expanded: true })
  expect(offered()).toEqual(['Full (1)', 'Off (0)'])
})

test('the name of a case is not its value', async () => {
  const { form } = drawField(EnumType, { enum: Level }, { data: 'Full' })
  expect(await form.validate()).toBe(false)
})

test('a missing enum is refused', () => {
  expect(() => useForm(EnumType)).toThrow(/"enum" must be an enum/)
})
