import { expect, test } from 'vitest'
import { h } from 'vue'
import {
  CollectionType,
  defineTheme,
  defineType,
  explainBlock,
  field,
  FormBlock,
  FormWidget,
  TextType,
  useLook,
} from 'vue-form-blocks'
import { bootstrap5HorizontalTheme, bootstrap5Theme } from 'vue-form-blocks/themes/bootstrap5'
import { tableTheme } from 'vue-form-blocks/themes/table'
import { tailwindTheme } from 'vue-form-blocks/themes/tailwind'
import { all, byId, draw } from '../support/draw.js'

const says = (text) => () => h('b', text)
const around =
  (text) =>
  ({ view }) => [h('b', text), h(FormWidget, { view })]
const said = () => all('b').map(({ textContent }) => textContent)
const formOf = (fields) => defineType({ fields })

const RatingType = defineType({ name: 'rating', parent: TextType, blocks: { rating_widget: around('stars') } })

test('a type draws with its own block, in entries too, and reaches its parent block', () => {
  draw(formOf({ a: RatingType, b: TextType, c: field(CollectionType, { entryType: RatingType, defaultData: ['1'] }) }))
  expect(said()).toEqual(['stars', 'stars'])
  expect(byId('form_c_0').value).toBe('1')
})

test('a type that builds on it inherits its blocks, and may wrap them', () => {
  const Hearts = defineType({ parent: RatingType, blocks: { rating_widget: around('hearts') } })
  draw(formOf({ a: defineType({ parent: RatingType }), b: Hearts }))
  expect(said()).toEqual(['stars', 'hearts', 'stars'])
})

test('they hold inside its views, and nowhere else', () => {
  const Address = defineType({ fields: { city: TextType }, blocks: { form_label: says('inside') } })
  const Namesake = defineType({ name: 'rating', parent: TextType })
  draw(formOf({ home: Address, name: TextType, a: Namesake }))
  expect(said()).toEqual(['inside', 'inside'])
})

test('a view that its block draws from elsewhere in the form does not get them', () => {
  const Host = defineType({
    parent: TextType,
    blocks: { text_widget: ({ view }) => [h('b', view.path), h(FormWidget, { view: view.parent.get('other') })] },
  })
  draw(formOf({ host: Host, other: TextType }))
  expect(said()).toEqual(['host'])
  expect(all('input')).toHaveLength(1)
})

test('themes and slots beat them, and explainBlock names their layer', () => {
  const themes = [defineTheme({ name: 'brand', blocks: { rating_widget: around('brand') } })]
  const { form } = draw(formOf({ a: RatingType }), {
    plugin: { themes },
    template:
      '<FormRoot :form><template #rating_widget="{ view }"><b>slot</b><FormWidget :view /></template></FormRoot>',
  })
  expect(said()).toEqual(['slot', 'brand', 'stars'])
  const layers = explainBlock(form.get('a'), 'widget').filter(({ block }) => block === 'rating_widget')
  expect(layers.map(({ layer }) => layer)).toEqual(['slots of FormRoot', 'brand', 'type rating', 'div'])
})

test('a slot may replace a block that they hand on to, even one that is not drawn yet', () => {
  const Card = defineType({
    name: 'card',
    parent: TextType,
    blocks: {
      card_widget: ({ view }) => h(FormBlock, { view, name: 'card_front' }),
      card_front: says('front'),
      card_back: says('back'),
    },
  })
  draw(formOf({ a: Card }), {
    template: '<FormRoot :form><template #card_front><b>mine</b></template><template #card_back /></FormRoot>',
  })
  expect(said()).toEqual(['mine'])
})

test('a failed look-up names their layer', () => {
  const Card = defineType({
    name: 'card',
    parent: TextType,
    blocks: { card_widget: ({ view }) => h(FormBlock, { view, name: 'card_front' }) },
  })
  expect(() => draw(formOf({ a: Card }), { errorHandler() {} })).toThrow(
    'Tried "card_front". The layers are "type card", "div".',
  )
})

test('an option and a field that are called "blocks" stay what they were', () => {
  const Page = defineType({ options: { blocks: 3 }, fields: { blocks: TextType } })
  const { form } = draw(Page)
  expect([form.options.blocks, byId('form_blocks').name]).toEqual([3, 'form[blocks]'])
})

const partial = defineTheme({
  name: 'brand',
  extends: bootstrap5Theme,
  blocks: {},
  look: (element) => ({ button: 'mine' })[element],
})

test.each([
  ['table', tableTheme, 'fb-input', 'fb-button'],
  ['bootstrap5', bootstrap5Theme, 'form-control', 'btn'],
  ['bootstrap5-horizontal', bootstrap5HorizontalTheme, 'form-control', 'btn'],
  ['tailwind', tailwindTheme, 'w-full', 'font-semibold'],
  ['brand', partial, 'form-control', 'mine'],
])('useLook gives the classes of the %s theme', (_, theme, input, button) => {
  const Search = {
    setup() {
      const look = useLook()
      return () => [h('input', { class: look('input') }), h('button', { class: look('button') })]
    },
  }
  draw(formOf({ a: field(defineType({ parent: TextType, blocks: { text_widget: Search } }), { theme }) }))
  expect([...all('input')[0].classList]).toContain(input)
  expect([...all('button')[0].classList]).toContain(button)
})
