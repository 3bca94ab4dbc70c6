import { flushPromises } from '@vue/test-utils'
import { describe, expect, test } from 'vitest'
import { watch } from 'vue'
import { CheckboxType, ChoiceType, CollectionType, defineType, field, TextType } from 'vue-form-blocks'
import { all, byId, click, errorsOf } from '../support/draw.js'
import { drawFields, fire } from './draw-fields.js'

const radios = field(ChoiceType, { choices: ['y', 'n'], expanded: true })
const dots = () => all('[type=radio]').flatMap(({ checked, value }) => (checked ? value : []))

test.each([
  ['the theme', ''],
  ['a slot', '<template #radio_widget="{ control }"><input v-bind="control" /></template>'],
  ["a component of the app's", '<template #radio_widget="{ control }"><Boxed v-bind="control" /></template>'],
])('radios that %s draws keep their dots as entries change places', async (_, slot) => {
  const entryType = defineType({ fields: { ok: radios } })
  const { form } = drawFields(
    { rows: field(CollectionType, { entryType, allowAdd: true, allowDelete: true, allowMove: true }) },
    { data: { rows: ['y', 'n', 'y', 'n'].map((ok) => ({ ok })) } },
    {
      template: `<FormRoot :form>${slot}</FormRoot>`,
      components: { Boxed: { inheritAttrs: false, template: '<span><input v-bind="$attrs" /></span>' } },
    },
  )
  const { rows } = form.children
  for (const step of [
    () => rows.move(0, 1),
    () => rows.remove(0),
    () => rows.insert(0, { ok: 'n' }),
    () => form.data.rows.reverse(),
    () => form.reset(),
  ]) {
    step()
    await flushPromises()
    expect(dots()).toEqual(form.data.rows.map(({ ok }) => ok))
  }
})

test('a click that the app takes back at once is taken back on the page', async () => {
  const { form } = drawFields({ ok: radios }, { data: { ok: 'y' } })
  const stop = watch(
    () => form.data.ok,
    () => Object.assign(form.data, { ok: 'y' }),
  )
  await click('f_ok_1')
  stop()
  expect(dots()).toEqual(['y'])
})

test('so is a click on a checkbox that stands alone', async () => {
  const { form } = drawFields({ box: CheckboxType }, { data: { box: false } })
  const stop = watch(
    () => form.data.box,
    () => Object.assign(form.data, { box: false }),
  )
  await click('f_box')
  stop()
  expect(byId('f_box').checked).toBe(false)
})

describe('where a click gives no focus, as in Safari', () => {
  const toppings = field(ChoiceType, { choices: ['a', 'b', 'c'], multiple: true, expanded: true, min: 3 })

  async function pressAndClick(id) {
    for (const event of ['mousedown', 'mouseup']) await fire(id, event)
    await click(id)
  }

  test.each([
    ['a click elsewhere', () => pressAndClick('f')],
    ['the focus', () => byId('f_name').focus()],
  ])('a group of checkboxes is left by %s', async (_, leave) => {
    const { form } = drawFields({ toppings, name: TextType })
    for (const id of ['f_toppings_0', 'f_toppings_1']) await pressAndClick(id)
    expect([form.touched, errorsOf(form)]).toEqual([false, []])
    await leave()
    expect([form.children.toppings.touched, errorsOf(form).length]).toEqual([true, 1])
  })

  test('a checkbox that stands alone is left too', async () => {
    const { form } = drawFields({ terms: CheckboxType, name: TextType }, { data: { terms: true } })
    await pressAndClick('f_terms')
    expect(form.touched).toBe(false)
    await pressAndClick('f_name')
    expect([form.children.terms.touched, errorsOf(form).length]).toEqual([true, 1])
  })
})
