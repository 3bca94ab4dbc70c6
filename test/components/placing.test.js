import { mount } from '@vue/test-utils'
import { expect, test } from 'vitest'
import { h, nextTick, ref } from 'vue'
import { FormRoot, FormRow, useForm } from 'vue-form-blocks'
import { all, byId, draw, leave, names, type } from '../support/draw.js'
import { data, drawnIn, layouts, Task } from './layouts.js'

const drawn = () => drawnIn(document.body)

test.each(layouts)('$name', async ({ template, drawn: expected }) => {
  draw(Task, { template, options: { data } })
  await nextTick()
  expect(drawn()).toBe(expected)
})

test.each(layouts.slice(0, 2))('$name is drawn in one synchronous pass', ({ template, drawn: expected }) => {
  draw(Task, { template, options: { data } })
  expect(drawn()).toBe(expected)
})

test('placing follows v-if and a change of view', async () => {
  const key = ref('b')
  draw(Task, { state: { key }, template: '<FormRoot :form><FormRow v-if="key" :view="form.get(key)" /></FormRoot>' })
  for (const [placed, expected] of [
    ['home.zip', 'home_zip a b home_city add'],
    ['', 'a b home_city home_zip add'],
    ['b', 'b a home_city home_zip add'],
  ]) {
    key.value = placed
    await nextTick()
    expect(drawn()).toBe(expected)
  }
})

test('a sub-form whose children are all placed leaves no empty row', () => {
  const { wrapper } = draw(Task, {
    template:
      '<FormRoot :form><FormRow v-for="child in form.children.home" :key="child.key" :view="child" /></FormRoot>',
  })
  expect(wrapper.text()).not.toContain('Home')
})

test('a loop over no entries, in a widget that is placed, does not bring the collection back', () => {
  const { wrapper } = draw(Task, {
    template: `
      <FormRoot :form>
        <FormWidget :view="form.children.tags">
          <template #collection_widget="{ view }"><FormRow v-for="entry in view" :key="entry.key" :view="entry" /></template>
        </FormWidget>
      </FormRoot>`,
  })
  expect(wrapper.text()).not.toContain('Tags')
})

test('a view that is drawn twice stays in step', async () => {
  draw(Task, { template: '<FormRow :view="form.children.a" /><FormWidget :view="form.children.a" id="twin" />' })
  await type('twin', 'both')
  expect(all('input').map(({ value }) => value)).toEqual(['both', 'both'])
})

test.each([
  '<FormRoot :form />',
  '<FormRoot :form><hr></FormRoot>',
  '<FormRoot :form :render-rest="false"><hr></FormRoot>',
  '<FormRoot :form><FormRest :view="form" /><FormErrors :view="form" /></FormRoot>',
  '<FormRoot :form><FormRow :view="form" /></FormRoot>',
  '<form><FormWidget :view="form" /></form>',
  '<form><FormRow :view="form" /></form>',
  '<form><FormRest :view="form" /></form>',
])("the form's errors, token and method are there once in %s", async (template) => {
  const { form, wrapper } = draw(Task, { template, options: { method: 'put', csrfToken: 'secret' } })
  form.setErrors({ '': 'Closed' })
  await nextTick()
  expect(wrapper.text().match(/Closed/g)).toHaveLength(1)
  expect(all('[type=hidden]').map(({ name, value }) => `${name}=${value}`)).toEqual(['_method=PUT', 't[_token]=secret'])
})

test('a field that is unmounted keeps its value, errors and touched state', async () => {
  const shown = ref(true)
  const { form } = draw(Task, { state: { shown }, template: '<FormRow v-if="shown" :view="form.children.a" />' })
  await type('t_a', 'typed')
  await leave('t_a')
  form.setErrors({ a: 'Taken' })
  for (const value of [false, true]) {
    shown.value = value
    await nextTick()
  }
  expect([byId('t_a').value, byId('t_a_errors').textContent, form.children.a.touched]).toEqual(['typed', 'Taken', true])
})

test.each([
  '<FormRow v-if="first" :view="form.children.a" /><FormRow v-else :view="form.children.b" />',
  '<FormWidget :view="first ? form.children.a : form.children.b" />',
])('text is never carried into a field that takes its place: %s', async (template) => {
  const first = ref(true)
  const { form } = draw(Task, { state: { first }, template })
  const input = byId('t_a')
  await type('t_a', 'mine')
  first.value = false
  await nextTick()
  expect([byId('t_b').value, form.data.b, byId('t_b') === input]).toEqual(['', null, false])
})

test('a composition is not disturbed, whatever is drawn meanwhile', async () => {
  const { form } = draw(Task, { options: { validateOn: 'input' } })
  const input = byId('t_a')
  const native = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')
  const written = []
  Object.defineProperty(input, 'value', { get: native.get, set: written.push.bind(written) })
  input.dispatchEvent(new CompositionEvent('compositionstart'))
  for (const text of ['　', '　に', '　日本']) {
    native.set.call(input, text)
    input.dispatchEvent(new InputEvent('input', { isComposing: true }))
    await form.validate()
    await nextTick()
  }
  expect([written, byId('t_a'), form.data.a]).toEqual([[], input, '日本'])
})

test('a second live form of one name gets ids of its own, and keeps its names and blocks', async () => {
  const shown = ref(true)
  const One = {
    setup: () => ({ form: useForm(Task) }),
    template:
      '<FormRow :view="form.children.a"><template #_t_a_label="{ vars }"><b>{{ vars.id }}</b></template></FormRow>',
  }
  mount(
    { components: { One }, setup: () => ({ shown }), template: '<One :key="shown" /><One />' },
    { attachTo: document.body, global: { components: { FormRow } } },
  )
  shown.value = false
  await nextTick()
  expect([all('b').map((each) => each.textContent), names()]).toEqual([
    ['t_a', 't-2_a'],
    ['t[a]', 't[a]'],
  ])
})

test('forms from outside a component are drawn with no plugin, each under its own ids', () => {
  const forms = [useForm(Task), useForm(Task)]
  mount(() => forms.map((form) => h(FormRoot, { form })), { attachTo: document.body })
  expect(all('form').map(({ id }) => id)).toEqual(['t', 't-2'])
})
