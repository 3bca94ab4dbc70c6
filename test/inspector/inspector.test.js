import { flushPromises } from '@vue/test-utils'
import { afterEach, expect, test, vi } from 'vitest'
import { h } from 'vue'
import { CheckboxType, defineTheme, defineType, explainBlock, TextType, useForm } from 'vue-form-blocks'
import { FormInspector } from 'vue-form-blocks/inspector'
import { all, byId, click, draw } from '../support/draw.js'

const Task = defineType({ name: 'task', fields: { title: TextType, done: CheckboxType } })
const brand = defineTheme({ name: 'brand', blocks: { text_widget: ({ control }) => h('input', control) } })

async function inspect() {
  const drawn = draw(Task, {
    components: { FormInspector },
    plugin: { themes: [brand] },
    options: { data: { title: 'Write' } },
    template: '<FormInspector :form /><FormRoot :form><template #form_help /></FormRoot>',
  })
  await flushPromises()
  return drawn
}
const button = (text) => all('.form-inspector button').find((each) => each.textContent === text)
const shown = () => all('.form-inspector-panels')[0].textContent

afterEach(() => vi.unstubAllGlobals())

test('explainBlock lists every candidate in order', async () => {
  const { form } = await inspect()
  const layers = ['slots of FormRoot', 'brand', 'div']
  const found = ['text_widget brand', 'form_widget div']
  expect(explainBlock(form.children.title, 'widget')).toEqual(
    ['_task_title_widget', 'text_widget', 'form_widget'].flatMap((block) =>
      layers.map((layer) => ({ block, layer, found: found.includes(`${block} ${layer}`) })),
    ),
  )
})

test('explainBlock answers for each part where that part is drawn, and needs a drawn view', () => {
  const { form } = draw(Task, {
    template: `
      <FormWidget :view="form.children.title"><template #text_widget /></FormWidget>
      <FormLabel :view="form.children.title" />`,
  })
  const winner = (part) => explainBlock(form.children.title, part).find(({ found }) => found).layer
  expect([winner('widget'), winner('label')]).toEqual(['slots of FormWidget', 'div'])
  expect(() => explainBlock(useForm(Task), 'row')).toThrow('not-mounted')
})

test('a view that is picked in the tree shows its facts and its winners, live', async () => {
  const { form } = await inspect()
  await click(button('title'))
  for (const text of ['"Write"', 'form › text › _task_title', 'fullName: "task[title]"'])
    expect(shown()).toContain(text)
  expect(shown()).toContain('widget: text_widget, from brand')
  expect(shown()).toContain('help: form_help, from slots of FormRoot')
  form.setErrors({ title: 'Taken' })
  await flushPromises()
  expect(shown()).toContain('Taken (server)')
})

test('a read-only view shows its text, and the display block that its type brings', async () => {
  const Stars = defineType({
    name: 'stars',
    parent: TextType,
    text: () => 'Three',
    blocks: { stars_display: () => h('i') },
  })
  draw(defineType({ fields: { score: Stars } }), {
    components: { FormInspector },
    options: { data: { score: '3' }, readonly: true },
    template: '<FormInspector :form /><FormRoot :form />',
  })
  await flushPromises()
  await click(button('score'))
  const open = all('.form-inspector details[open]')
    .map(({ textContent }) => textContent)
    .join()
  for (const text of ['TextThree', 'display: stars_display, from type stars']) expect(open).toContain(text)
})

test('a pick on the page takes the click from the field', async () => {
  const { form } = await inspect()
  await click(button('Pick a field on the page'))
  await click(all('[for=task_done]')[0])
  expect([all('.form-inspector h2')[0].textContent, form.data.done]).toEqual(['done', false])
  await click(byId('task_done'))
  expect(form.data.done).toBe(true)
})

test('a click on a block copies a slot that overrides it', async () => {
  const writeText = vi.fn()
  vi.stubGlobal('navigator', { clipboard: { writeText } })
  await inspect()
  await click(button('title'))
  await click(button('_task_title_widget'))
  const { form } = draw(Task, { template: `<FormRoot :form>${writeText.mock.calls[0][0]}</FormRoot>` })
  expect(explainBlock(form.children.title, 'widget')[0]).toEqual({
    block: '_task_title_widget',
    layer: 'slots of FormRoot',
    found: true,
  })
})
