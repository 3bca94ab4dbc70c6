import { flushPromises } from '@vue/test-utils'
import { describe, expect, test, vi } from 'vitest'
import { createSSRApp, h, nextTick, ref } from 'vue'
import { renderToString } from 'vue/server-renderer'
import {
  ButtonType,
  CheckboxType,
  ChoiceType,
  CollectionType,
  DateType,
  defineTheme,
  defineType,
  defineTypeExtension,
  explainBlock,
  field,
  FormRoot,
  FormType,
  HiddenType,
  MoneyType,
  PasswordType,
  RepeatedType,
  ResetType,
  SubmitType,
  TextType,
  useForm,
} from 'vue-form-blocks'
import { all, byId, click, draw, errorsOf, type } from '../support/draw.js'
import { everyType } from './every-type.js'
import { themes } from './themes.js'

const buttons = { allowAdd: true, allowDelete: true, allowMove: true }
const AddressType = defineType({ name: 'address', fields: { city: TextType } })
const ProductType = defineType({
  name: 'product',
  fields: {
    id: HiddenType,
    title: field(TextType, { help: 'As in the shop', attr: { placeholder: 'Title', class: 'huge', 'data-test': 't' } }),
    price: field(MoneyType, { divisor: 100 }),
    sizes: field(ChoiceType, { choices: { Small: 's', Large: 'l' }, multiple: true, expanded: true }),
    listed: CheckboxType,
    since: field(DateType, { widget: 'choice', years: [2026] }),
    code: field(RepeatedType, { firstOptions: { label: 'Code' } }),
    tags: field(CollectionType, buttons),
    maker: AddressType,
    save: SubmitType,
    undo: ResetType,
    print: ButtonType,
  },
})
const data = {
  id: '7',
  title: '<b>Lamp</b>',
  price: 120050,
  sizes: ['l', 's'],
  listed: true,
  since: '2026-02-28',
  code: 'X1',
  tags: ['new'],
  maker: { city: 'Bonn' },
}

const formOf = (fields) => defineType({ fields })
const read = () => all('output').map((output) => [output.labels[0]?.textContent, output.textContent])
const controls = () => all('input:not([type=hidden]), select, textarea')
const posted = () => [...new FormData(all('form')[0])]

describe.each(themes)('$name', (theme) => {
  const drawProduct = (options) =>
    draw(ProductType, { options: { data, readonly: true, ...options }, plugin: { themes: [theme] } })

  test('draws each field as labelled text, with no required mark and no button that edits', () => {
    drawProduct()
    expect(read()).toEqual([
      ['Title', '<b>Lamp</b>'],
      ['Price', '€1,200.50'],
      ['Sizes', 'Large, Small'],
      ['Listed', 'Yes'],
      ['Since', 'February 28, 2026'],
      ['Code', 'X1'],
      ['Tags 1', 'new'],
      ['City', 'Bonn'],
    ])
    expect([...controls(), ...all('.required')]).toEqual([])
    expect(all('button').map(({ id }) => id)).toEqual(['product_print'])
  })

  test('posts what it would if it could be edited', () => {
    const expected = [...useForm(ProductType, { data }).toFormData()]
    const { form } = drawProduct()
    expect([...form.toFormData()]).toEqual(expected)
    expect(posted()).toEqual(expected)
  })

  test('switches both ways, and keeps what was typed', async () => {
    const readonly = ref(false)
    drawProduct({ readonly })
    await type('product_price', 'a lot')
    const before = controls().map(({ name, value }) => [name, value])
    readonly.value = true
    await nextTick()
    expect([byId('product_price').textContent, controls()]).toEqual(['a lot', []])
    readonly.value = false
    await nextTick()
    expect(controls().map(({ name, value }) => [name, value])).toEqual(before)
    expect(all('button')).toHaveLength(7)
  })

  test('has no control left of any type, and names each text also with no label', () => {
    draw(everyType({ label: false }), { options: { readonly: true }, plugin: { themes: [theme] } })
    expect(controls()).toEqual([])
    expect(all('output').length).toBeGreaterThan(40)
    expect(all('output').filter((each) => !each.labels.length && !each.hasAttribute('aria-label'))).toEqual([])
  })

  test('hydrates from a server render', async () => {
    const app = () =>
      createSSRApp({
        setup() {
          const form = useForm(ProductType, { data, readonly: true })
          return () => h(FormRoot, { form, themes: [theme] })
        },
      })
    const page = document.body.appendChild(document.createElement('div'))
    page.innerHTML = await renderToString(app())
    const [texts, entries] = [read(), posted()]
    expect(entries).toContainEqual(['product[price]', '1200.50'])
    const client = app()
    client.mount(page)
    await flushPromises()
    expect([read(), posted()]).toEqual([texts, entries])
    client.unmount()
    page.remove()
  })
})

test('it is still checked and submitted, and an error is tied to the text and takes the focus', async () => {
  const onSubmit = vi.fn()
  const { form } = draw(ProductType, { options: { data: { ...data, title: null }, readonly: true, onSubmit } })
  await form.submit()
  await flushPromises()
  expect(errorsOf(form)).toEqual([['title', 'This field is required.']])
  expect(document.activeElement).toBe(byId('product_title'))
  expect(byId('product_title').getAttribute('aria-describedby')).toBe('product_title_help product_title_errors')
  form.data.title = 'Desk'
  await form.submit()
  expect(onSubmit.mock.calls[0][0]).toEqual({ ...data, title: 'Desk' })
  expect(posted()).toContainEqual(['product[title]', 'Desk'])
})

test('a getter makes one field read-only, and a child cannot opt out', async () => {
  const locked = field(defineType({ fields: { a: field(TextType, { readonly: false }) } }), {
    readonly: ({ parent }) => parent.data.lock,
  })
  draw(formOf({ lock: CheckboxType, locked, b: TextType }))
  await click('form_lock')
  expect(controls().map(({ id }) => id)).toEqual(['form_lock', 'form_b'])
})

test('read-only entries of a list that is not can still be removed', () => {
  draw(
    formOf({
      tags: field(CollectionType, { allowDelete: true, entryOptions: { readonly: true }, defaultData: ['a'] }),
    }),
  )
  expect([read(), all('button').length]).toEqual([[['Tags 1', 'a']], 1])
})

test('what is placed by hand follows too', () => {
  draw(ProductType, {
    options: { data, readonly: true },
    template: `<FormRoot :form :render-rest="false">
      <FormWidget v-show="true" :view="form.get('title')" class="wide" /><FormWidget :view="form.get('save')" />
      <FormAdd :view="form.get('tags')" /><FormRemove :view="form.get('tags.0')" /><FormMove :view="form.get('tags.0')" />
    </FormRoot>`,
  })
  const { className, dataset, attributes } = byId('product_title')
  expect([className, dataset.test, attributes.placeholder]).toEqual(['fb-display wide', 't', undefined])
  expect(all('button')).toEqual([])
})

test('a password is posted, but is nowhere on the page', () => {
  const { form } = draw(formOf({ a: PasswordType, b: field(RepeatedType, { type: PasswordType }) }), {
    options: { data: { a: 'secret', b: 'secret' }, readonly: true },
  })
  expect(document.body.innerHTML).not.toContain('secret')
  expect([...form.toFormData().values()]).toEqual(['secret', 'secret', 'secret'])
})

test('display blocks are looked up as any, reach their parent block, and need not post', () => {
  const { form } = draw(ProductType, {
    options: { data, readonly: true },
    template: `<FormRoot :form>
      <template #form_display="{ view, control }"><output v-bind="control">({{ view.text }})</output></template>
      <template #money_display="{ view }"><i>only</i><FormWidget :view /></template>
      <template #address_display="{ view }"><i>made in</i><FormWidget :view /></template>
      <template #_product_tags_display="{ view }"><i>{{ view.text }}</i></template>
      <template #money_widget><i>never</i></template>
    </FormRoot>`,
  })
  expect(all('i').map(({ textContent }) => textContent)).toEqual(['only', 'new', 'made in'])
  expect(read()).toEqual(
    expect.arrayContaining([
      ['Price', '(€1,200.50)'],
      ['City', '(Bonn)'],
    ]),
  )
  expect(posted()).toEqual([...form.toFormData()])
  const winner = (view) => explainBlock(view, 'display').find(({ found }) => found)?.block
  expect([winner(form.get('price')), winner(form)]).toEqual(['money_display', undefined])
})

test('a sub-form that words itself is one text, until a field in it has an error', async () => {
  const Place = defineType({ parent: AddressType, text: ({ city }) => `In ${city}` })
  const { form } = draw(formOf({ at: Place }), { options: { data: { at: { city: 'Bonn' } }, readonly: true } })
  expect([read(), posted()]).toEqual([[['At', 'In Bonn']], [['form[at][city]', 'Bonn']]])
  form.setErrors({ 'at.city': 'Too far.' })
  await flushPromises()
  expect([read(), posted()]).toEqual([[['City', 'Bonn']], [['form[at][city]', 'Bonn']]])
  expect(byId('form_at_city_errors').textContent).toBe('Too far.')
})

test('a theme may have display blocks for types that the form lacks', () => {
  const theme = defineTheme({ name: 'brand', blocks: { text_display: () => h('i'), time_display: () => h('u') } })
  draw(formOf({ a: TextType }), { options: { readonly: true, theme } })
  expect(all('i, u')).toHaveLength(1)
})

describe('a program from before there was a read-only view', () => {
  const asAttribute = (_, { readonly }) => ({ attr: { readonly } })
  const isNative = () => byId('form_a').matches('input[readonly]')

  test('keeps the option that its type declares', () => {
    const Own = defineType({ parent: TextType, options: { readonly: false }, vars: asAttribute })
    draw(formOf({ a: field(Own, { readonly: true }) }))
    expect([isNative(), all('.required').length]).toEqual([true, 1])
  })

  test('keeps the option that its extension declares, and its buttons', () => {
    const extensions = [defineTypeExtension(FormType, { options: { readonly: false }, vars: asAttribute })]
    draw(formOf({ a: field(TextType, { readonly: true }), save: SubmitType }), {
      options: { readonly: true },
      plugin: { extensions },
    })
    expect([isNative(), all('button').length]).toEqual([true, 1])
  })

  test('gets its own ref or function unread, and hands nothing down', () => {
    const readonly = vi.fn(() => true)
    const { form } = draw(defineType({ options: { readonly }, fields: { a: TextType } }))
    expect([form.options.readonly, form.vars.readonly, controls().length]).toEqual([readonly, undefined, 1])
    expect(readonly).not.toHaveBeenCalled()
  })

  test('keeps the var that its type adds, which turns nothing into text', () => {
    const Own = defineType({ parent: TextType, vars: () => ({ readonly: 'mine' }) })
    const { form } = draw(formOf({ a: Own, b: field(Own, { readonly: true }) }))
    expect([...form].map(({ vars }) => vars.readonly)).toEqual(['mine', 'mine'])
    expect(controls()).toHaveLength(2)
  })

  test('keeps the attribute, and a var that a call site passes', () => {
    draw(formOf({ a: field(TextType, { attr: { readonly: true } }), b: TextType }), {
      template: `<FormRoot :form><FormRow :view="form.get('b')" :vars="{ readonly: true }" /></FormRoot>`,
    })
    expect([isNative(), controls().length]).toEqual([true, 2])
  })

  test('keeps its own block that ends in _display, with the control of a widget', async () => {
    const blocks = { text_display: ({ control }) => h('input', { ...control, class: 'own' }) }
    const { form } = draw(formOf({ a: TextType, b: TextType }), {
      plugin: { themes: [defineTheme({ name: 'old', blocks })] },
      template: `<FormRoot :form><template #_form_a_widget="{ view }"><FormBlock name="text_display" :view /></template></FormRoot>`,
    })
    await type('form_a', 'typed')
    expect([form.data.a, all('.own').length]).toEqual(['typed', 1])
  })

  test('keeps its fields and its type that are called display and readonly', () => {
    const Display = defineType({ name: 'display', parent: TextType })
    const { form } = draw(formOf({ display: Display, readonly: CheckboxType }), {
      options: { data: { display: 'LCD', readonly: true } },
      template: `<FormRoot :form><template #_form_display_widget="{ control }"><input v-bind="control" class="own" /></template></FormRoot>`,
    })
    expect([all('.own')[0].value, form.data.readonly, controls().length]).toEqual(['LCD', true, 2])
  })
})
