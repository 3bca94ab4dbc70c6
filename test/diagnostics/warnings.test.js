import { flushPromises } from '@vue/test-utils'
import { describe, expect, test } from 'vitest'
import { h } from 'vue'
import {
  ChoiceType,
  CollectionType,
  defineTheme,
  defineType,
  defineTypeExtension,
  field,
  TextType,
  useForm,
} from 'vue-form-blocks'
import { bootstrap5Theme } from 'vue-form-blocks/themes/bootstrap5'
import { draw } from '../support/draw.js'
import { takeWarnings } from '../support/warnings.js'

const Line = defineType({ name: 'line', fields: { qty: TextType } })
const billType = (options) =>
  defineType({
    name: 'bill',
    fields: {
      title: TextType,
      vat: field(TextType, { when: false }),
      size: field(ChoiceType, { choices: [], expanded: true, required: false }),
      lines: field(CollectionType, { entryType: Line, ...options }),
    },
  })
const Bill = billType()

const theme = (...names) =>
  defineTheme({ name: 'own', blocks: Object.fromEntries(names.map((name) => [name, () => h('i')])) })

async function warningsOf(type, setting) {
  const { form } = draw(type, setting)
  await setting.act?.(form)
  await flushPromises()
  return takeWarnings()
}
const one = (pattern) => [expect.stringMatching(pattern)]

describe('unused-block', () => {
  test.each([
    ['_bill_line_entry_row', '_bill_lines_entry_row'],
    ['_lines_entry_widget', '_bill_lines_entry_widget'],
    ['_bill_title_widgit', '_bill_title_widget'],
    ['_bill_lines_0_qty_row', '_bill_lines_entry_qty_row'],
    ['lien_row', 'line_row'],
    ['title', '_bill_title_row'],
  ])('the slot %s is told of %s', async (slot, near) => {
    const template = `<FormRoot :form><template #${slot} /></FormRoot>`
    expect(await warningsOf(Bill, { template })).toEqual(
      one(`unused-block at the form "bill".*"${slot}".*FormRoot.*mean "${near}"`),
    )
  })

  test.each([
    [
      'the themes prop',
      Bill,
      { template: '<FormRoot :form :themes />', state: { themes: [theme('_bill_titel_row')] } },
    ],
    [
      'FormTheme',
      Bill,
      { template: '<FormTheme :themes><FormRoot :form /></FormTheme>', state: { themes: [theme('_bill_titel_row')] } },
    ],
    [
      'a FormTheme inside',
      Bill,
      { template: '<FormRoot :form><FormTheme><template #_bill_titel_row /></FormTheme></FormRoot>' },
    ],
    ['the theme option', billType({ theme: theme('_bill_titel_row') }), {}],
    ['the plugin', Bill, { plugin: { themes: [theme('_bill_titel_row')] } }],
    ['a row', Bill, { template: '<FormRow :view="form.children.title"><template #_bill_titel_row /></FormRow>' }],
  ])('is raised for a block in %s', async (_, type, setting) => {
    expect(await warningsOf(type, setting)).toEqual(one('unused-block.*"_bill_titel_row"'))
  })

  test('is raised for a slot of a view that is not in the row', async () => {
    const template = '<FormRow :view="form.children.title"><template #line_row /></FormRow>'
    expect(await warningsOf(Bill, { template })).toEqual(one('"title" of the form "bill".*"line_row"'))
  })

  test('is said once for many forms', async () => {
    const template = '<FormRoot v-for="n in 3" :key="n" :form><template #lien_row /></FormRoot>'
    expect(await warningsOf(Bill, { template })).toHaveLength(1)
  })

  test('is not raised by views that are not there yet, or by themes for many forms', async () => {
    const slots =
      '_bill_lines_entry_qty_widget collection_entry_remove _bill_vat_row _bill_size_entry_label form_widget_simple stars'
    const warnings = await warningsOf(Bill, {
      plugin: { themes: [theme('_task_title_row', 'unknown_row')] },
      state: { themes: [bootstrap5Theme, theme('email_widget')], outer: [theme('_search_query_row')] },
      template: `
        <FormTheme :themes="outer"><FormRoot :form :themes>
          <FormBlock name="stars" :view="form" />
          ${slots
            .split(' ')
            .map((slot) => `<template #${slot} />`)
            .join('')}
        </FormRoot></FormTheme>`,
    })
    expect(warnings).toEqual([])
  })
})

describe('unknown-option', () => {
  test('names the field and the nearest option, once', () => {
    const Type = defineType({
      name: 'task',
      fields: { tags: field(CollectionType, { entryOptions: { requierd: false } }) },
    })
    for (const tags of [[], ['a', 'b']]) useForm(Type, { data: { tags } })
    expect(takeWarnings()).toEqual(
      one('unknown-option at "tags.entry" of the form "task".*"requierd".*mean "required"'),
    )
    useForm(Type, { onsubmit() {} })
    expect(takeWarnings()).toEqual(one('"onsubmit".*mean "onSubmit"'))
  })

  test("is raised by another type's option, and not by a type's or an extension's own", async () => {
    const Own = defineType({ parent: TextType, options: { mask: undefined } })
    const Type = defineType({ fields: { a: field(Own, { mask: '#', icon: 'x', entryType: TextType }) } })
    const extensions = [defineTypeExtension(TextType, { options: { icon: null } })]
    expect(await warningsOf(Type, { plugin: { extensions } })).toEqual(one('"entryType"'))
  })
})

describe('unseen-error', () => {
  const Two = defineType({ name: 'two', fields: { a: TextType, b: TextType } })
  const submitted = (content) =>
    warningsOf(Two, {
      template: `<FormRoot :form :render-rest="false">${content}</FormRoot>`,
      act: (form) => form.submit(),
    })
  const rowA = '<FormRow :view="form.children.a" />'

  test('names the field, also when another shows the same message', async () => {
    expect(await submitted(rowA)).toEqual(one('unseen-error at "b" of the form "two".*This field is required'))
  })

  test.each([
    '<FormSummary :view="form" />',
    `${rowA}<FormErrors :view="form.children.b" />`,
    `${rowA}<b>{{ form.children.b.errors[0]?.message }}</b>`,
  ])('is not raised with %s', async (content) => expect(await submitted(content)).toEqual([]))
})

test('submit-listener is raised with neither onSubmit nor action', async () => {
  const template = '<FormRoot :form @submit="() => {}" />'
  expect(await warningsOf(Bill, { template })).toEqual(one('submit-listener at the form "bill".*onSubmit'))
  for (const options of [{ action: '/bills' }, { onSubmit() {} }])
    expect(await warningsOf(Bill, { template, options })).toEqual([])
})

test.each([
  ['<FormRow :view="form.title" />', '<FormRow> needs a view as "view", but got undefined'],
  ['<FormWidget view="title" />', '<FormWidget>.*got a string'],
  ['<FormRest :view="form.data" />', '<FormRest>.*got an object'],
  ['<FormRoot />', '<FormRoot> needs a view as "form"'],
])('not-a-view is raised by %s', async (template, text) => {
  expect(await warningsOf(Bill, { template })).toEqual(one(`not-a-view.*${text}`))
})

test('nested-form is raised inside any form, and not when teleported out', async () => {
  const state = { other: useForm(Line) }
  const inside = (content) => warningsOf(Bill, { state, template: content })
  expect(await inside('<FormRoot :form><FormRoot :form="other" /></FormRoot>')).toEqual(
    one('nested-form at the form "line"'),
  )
  expect(await inside('<form><FormRoot :form /></form>')).toEqual(one('nested-form'))
  expect(await inside('<FormRoot :form><Teleport to="body"><FormRoot :form="other" /></Teleport></FormRoot>')).toEqual(
    [],
  )
})
