// A type that lays out its children itself, and hides some of them.
import { flushPromises } from '@vue/test-utils'
import { expect, test } from 'vitest'
import { h, ref } from 'vue'
import { defineType, field, FormBlock, TextType } from 'vue-form-blocks'
import { tableTheme } from 'vue-form-blocks/themes/table'
import { all, click, draw, names } from '../support/draw.js'

function drawFolded(settings) {
  const isOpen = ref(false)
  const rowsOf = (view, key) => h(FormBlock, { view, name: 'form_rest', vars: { only: [view.get(key)] } })
  const Folded = defineType({
    name: 'folded',
    fields: { always: field(TextType, { required: false }), more: TextType },
    blocks: { folded_widget: ({ view }) => [rowsOf(view, 'always'), isOpen.value && rowsOf(view, 'more')] },
    uncover: (_, child) => child.key === 'more' && !isOpen.value && (isOpen.value = true),
  })
  const template = '<FormSummary :view="form" /><FormRoot :form />'
  return draw(defineType({ fields: { box: Folded } }), { template, ...settings })
}

test('"only" draws some children, in the wrapper that the theme needs', () => {
  drawFolded({ plugin: { themes: [tableTheme] } })
  expect(names()).toEqual(['form[box][always]'])
  expect(all('fieldset > table > tbody > tr input')).toHaveLength(1)
})

test('a failed submit has the child uncovered and focused by the time it resolves', async () => {
  await drawFolded().form.submit()
  expect(document.activeElement.id).toBe('form_box_more')
})

test('focus() uncovers it', async () => {
  drawFolded().form.get('box.more').focus()
  await flushPromises()
  expect(document.activeElement.id).toBe('form_box_more')
})

test('a link of the summary uncovers it, and validate() alone does not', async () => {
  await drawFolded().form.validate()
  await flushPromises()
  expect(names()).toHaveLength(1)
  await click(all('a')[0])
  expect(document.activeElement.id).toBe('form_box_more')
})
