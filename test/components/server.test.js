import { flushPromises } from '@vue/test-utils'
import { afterEach, expect, test } from 'vitest'
import { compile, createSSRApp, h, useId } from 'vue'
import { renderToString } from 'vue/server-renderer'
import {
  CheckboxType,
  ChoiceType,
  defineTheme,
  defineType,
  field,
  formPlugin,
  TextareaType,
  TextType,
  useForm,
} from 'vue-form-blocks'
import { byId } from '../support/draw.js'
import { data, drawnIn, layouts, Task } from './layouts.js'

let hydrated
afterEach(() => (hydrated = hydrated?.unmount()))

/** Renders on the server, and puts the HTML on the page. `hydrate` then gives the browser's form. */
async function serve(type, template, options, prepare) {
  let form
  const setup = () => {
    form = useForm(type, options)
    prepare?.(form)
    return { form }
  }
  const page = document.body.appendChild(document.createElement('div'))
  // The server compiles the template to strings, and the browser to vnodes.
  page.innerHTML = await renderToString(createSSRApp({ setup, template }).use(formPlugin))
  async function hydrate() {
    hydrated = createSSRApp({ setup, render: compile(template) }).use(formPlugin)
    hydrated.mount(page)
    await flushPromises()
    return form
  }
  return { page, hydrate }
}

test.each(layouts)('$name is complete, and hydrates in place', async ({ template, drawn }) => {
  const { page, hydrate } = await serve(Task, template, { data, csrfToken: 'secret' })
  expect(drawnIn(page)).toBe(drawn)
  const inputs = [...page.querySelectorAll('input')]
  await hydrate()
  expect(drawnIn(page)).toBe(drawn)
  expect(inputs.filter((input) => !input.isConnected)).toEqual([])
})

test('errors that are placed further down are not also drawn at the top', async () => {
  const template = '<FormRoot :form><FormRest :view="form" /><FormErrors :view="form" /></FormRoot>'
  const { page, hydrate } = await serve(Task, template, {}, (form) => form.setErrors({ '': 'Closed', a: 'Taken' }))
  expect(page.textContent.match(/Closed|Taken/g)).toEqual(['Taken', 'Closed'])
  await hydrate()
  expect(page.textContent.match(/Closed|Taken/g)).toEqual(['Taken', 'Closed'])
})

test.each(['<FormRoot :form />', '<FormRoot :form><FormRest :view="form" /></FormRoot>'])(
  'useId gives a block of %s the same id on the server and in the browser',
  async (template) => {
    const made = []
    const form_widget_simple = {
      setup() {
        const id = useId()
        made.push(id)
        return () => h('input', { id })
      },
    }
    const theme = defineTheme({ name: 'own', blocks: { form_widget_simple } })
    const { page, hydrate } = await serve(Task, template, { data, theme })
    const served = [...page.querySelectorAll('input')].map(({ id }) => id)
    made.length = 0
    await hydrate()
    expect([made, new Set(made).size]).toEqual([served, 5])
  },
)

const choices = ['a', 'b']
const Mixed = defineType({
  name: 'm',
  fields: {
    text: TextType,
    long: TextareaType,
    box: CheckboxType,
    select: field(ChoiceType, { choices }),
    radios: field(ChoiceType, { choices, expanded: true }),
    boxes: field(ChoiceType, { choices, expanded: true, multiple: true }),
  },
})

test.each(['one\ntwo <b>', '\nafter a break'])('a textarea that holds %j hydrates untouched', async (long) => {
  const { hydrate } = await serve(Mixed, '<FormRoot :form />', { data: { long } })
  const form = await hydrate()
  expect([byId('m_long').value, form.data.long, form.dirty]).toEqual([long, long, false])
})

test('what was entered before hydration is kept', async () => {
  const data = { text: 'old', long: 'old', box: true, select: 'a', radios: 'a', boxes: ['a'] }
  const { hydrate } = await serve(Mixed, '<FormRoot :form />', { data })
  for (const id of ['m_text', 'm_long']) byId(id).value = 'typed early'
  byId('m_text').setSelectionRange(5, 5)
  byId('m_select').value = 'b'
  for (const id of ['m_box', 'm_radios_1', 'm_boxes_0', 'm_boxes_1']) byId(id).click()
  const form = await hydrate()
  expect(form.data).toEqual({
    text: 'typed early',
    long: 'typed early',
    box: false,
    select: 'b',
    radios: 'b',
    boxes: ['b'],
  })
  expect([byId('m_text').value, byId('m_text').selectionStart, byId('m_select').value]).toEqual(['typed early', 5, 'b'])
})

test('choices that load late are left to the browser', async () => {
  const Type = defineType({ name: 'm', fields: { late: field(ChoiceType, { choices: async () => ['loaded'] }) } })
  const { page, hydrate } = await serve(Type, '<FormRoot :form />')
  expect(page.textContent).not.toContain('loaded')
  await hydrate()
  expect(page.textContent).toContain('loaded')
})

test('concurrent renders share nothing, not even through one form', async () => {
  const shared = useForm(Task, { name: 'shared' })
  const render = (word, template) => {
    const setup = () => ({ form: useForm(Task, { data: { a: word } }), shared })
    return renderToString(createSSRApp({ setup, template }).use(formPlugin, { translate: (text) => `${word} ${text}` }))
  }
  const jobs = [
    ['one', '<FormRoot :form />'],
    ['two', '<FormRoot :form><FormRow :view="form.children.b" /></FormRoot>'],
    ['three', '<FormRow :view="shared.children.a" />'],
    ['four', '<FormRoot :form="shared" />'],
  ]
  const together = await Promise.all(jobs.map((job) => render(...job)))
  for (const [index, job] of jobs.entries()) expect(together[index]).toBe(await render(...job))
  expect(together[1]).toMatch(/for="t_a"[^>]*>two A<.*value="two"/)
  expect(together[3]).toContain('id="shared_a"')
})
