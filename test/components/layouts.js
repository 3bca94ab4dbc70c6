import { CollectionType, defineType, field, TextType } from 'vue-form-blocks'

const Address = defineType({ name: 'address', fields: { city: TextType, zip: TextType } })

export const Task = defineType({
  name: 't',
  fields: {
    a: TextType,
    b: TextType,
    home: Address,
    tags: field(CollectionType, { allowAdd: true, allowDelete: true }),
  },
})

export const data = { tags: ['x'] }

const row = (path) => `<FormRow :view="form.get('${path}')" />`
const root = (content, attributes = '') => `<FormRoot :form ${attributes}>${content}</FormRoot>`
const TAGS = 'tags_0 remove add'

/** Ways to lay out one form, each with the controls and buttons that it must draw, in order. */
export const layouts = Object.entries({
  'the whole form': ['<FormRoot :form />', `a b home_city home_zip ${TAGS}`],
  'a row, then the rest': [root(row('b')), `b a home_city home_zip ${TAGS}`],
  'no rest': [root(row('b'), ':render-rest="false"'), 'b'],
  'the rest before a row': [root(`<FormRest :view="form" />${row('a')}`), `b home_city home_zip ${TAGS} a`],
  'a widget, deep down': [root(`<FormWidget :view="form.get('home.zip')" />`), `home_zip a b home_city ${TAGS}`],
  'a sub-form before one of its rows': [root(row('home') + row('home.city')), `home_zip home_city a b ${TAGS}`],
  'the rest of a sub-form': [root(`<FormRest :view="form.children.home" />`), `home_city home_zip a b ${TAGS}`],
  'a rest with exceptions': [root(`<FormRest :view="form" :except="['a', 'home.zip', 'tags']" />`), 'b home_city'],
  'a row outside the tag': [`<div><FormRoot :form />${row('a')}</div>`, `b home_city home_zip ${TAGS} a`],
  'no FormRoot': [`<form><FormRest :view="form" />${row('b')}</form>`, `a home_city home_zip ${TAGS} b`],
  "the form's widget": [root('<FormWidget :view="form" />'), `a b home_city home_zip ${TAGS}`],
  'one view twice': [root(row('a') + row('a'), ':render-rest="false"'), 'a a'],
  'a sub-form that lays itself out': [
    root(`<template #address_widget="{ view }"><FormRow :view="view.children.zip" /><FormRest :view /></template>`),
    `a b home_zip home_city ${TAGS}`,
  ],
  'a sub-form that loops over its children': [
    root(
      `<template #address_row="{ view }"><FormRow v-for="child in view" :key="child.key" :view="child" /></template>${row('b')}`,
    ),
    `b a home_city home_zip ${TAGS}`,
  ],
  'a row that draws an earlier sibling': [
    root(`<template #_t_b_row="{ view }"><FormRow :view /><FormRow :view="view.parent.children.a" /></template>`),
    `b a home_city home_zip ${TAGS}`,
  ],
  'a help block that draws an earlier sibling': [
    root(`<template #_t_b_help="{ view }"><FormWidget :view="view.parent.children.a" /></template>`),
    `b a home_city home_zip ${TAGS}`,
  ],
  'a sibling that is drawn under a row block for every view': [
    root(`<template #form_row="{ view }"><FormRow :view /></template>
      <template #_t_b_row="{ view }"><FormRow :view /><FormRow :view="view.parent.children.a" /></template>`),
    `b a home_city home_zip ${TAGS}`,
  ],
  'buttons placed by hand': [
    root(`<template #collection_entry_row="{ view }"><FormRemove :view /><FormWidget :view /></template>
      <FormRest :view="form" :except="['a', 'home']" /><FormAdd :view="form.children.tags" />${row('b')}`),
    'remove tags_0 add b',
  ],
  'a collection widget written by hand': [
    root(
      `<template #collection_widget="{ view }"><FormRow v-for="entry in view" :key="entry.key" :view="entry" /></template>`,
    ),
    'a b home_city home_zip tags_0',
  ],
}).map(([name, [template, drawn]]) => ({ name, template, drawn }))

export const drawnIn = (element) =>
  [...element.querySelectorAll('input:not([type=hidden]), button')]
    .map((each) => (each.tagName === 'INPUT' ? each.id.slice(2) : each.textContent.toLowerCase()))
    .join(' ')
