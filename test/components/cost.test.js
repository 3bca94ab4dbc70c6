import { flushPromises, mount } from '@vue/test-utils'
import { describe, expect, test, vi } from 'vitest'
import { h, nextTick, ref } from 'vue'
import {
  CollectionType,
  defineTheme,
  defineType,
  field,
  FormErrors,
  FormLabel,
  formPlugin,
  FormWidget,
  TextType,
  useForm,
} from 'vue-form-blocks'
import { type } from '../support/draw.js'

/** Mounts a form, and counts the components that mount and those that render again. */
function counted(Type, { template = '<FormRoot :form />', options, state } = {}) {
  const counts = { mounts: 0, renders: 0 }
  const mixins = [{ mounted: () => counts.mounts++, updated: () => counts.renders++ }]
  const form = useForm(Type, options)
  const wrapper = mount(
    { template, setup: () => ({ form, ...state }) },
    { attachTo: document.body, global: { plugins: [formPlugin], mixins } },
  )
  async function rendersOf(act) {
    await flushPromises()
    counts.renders = 0
    await act()
    await flushPromises()
    return counts.renders
  }
  return { form, wrapper, counts, rendersOf }
}

const flat = (size, options) =>
  defineType({
    fields: Object.fromEntries(Array.from({ length: size }, (_, index) => [`f${index}`, field(TextType, options)])),
  })

describe.each([10, 1000])('in a form of %i fields', (size) => {
  test('a field is one component, and a keystroke renders that one', async () => {
    const { counts, rendersOf } = counted(flat(size))
    expect(counts.mounts - size).toBeLessThan(7)
    expect(await rendersOf(() => type('form_f5', 'a'))).toBe(1)
  })

  test('a keystroke runs one rule, with every error showing and the state on the page', async () => {
    const rule = vi.fn((text) => text.length > 2 || 'Short')
    const { form, rendersOf } = counted(flat(size, { constraints: rule, defaultData: 'a' }), {
      template: '<FormRoot :form>{{ form.valid }} {{ form.dirty }}</FormRoot>',
    })
    await form.validate()
    await type('form_f5', 'b')
    rule.mockClear()
    expect(await rendersOf(() => type('form_f5', 'long'))).toBeLessThanOrEqual(2)
    expect(rule).toHaveBeenCalledTimes(1)
  })

  test('a keystroke under a model, or with the changes on the page, renders no other field', async () => {
    const model = ref({})
    const { rendersOf } = counted(flat(size), { options: { model } })
    expect([await rendersOf(() => type('form_f5', 'a')), model.value.f5]).toEqual([1, 'a'])
    expect(await rendersOf(() => (model.value.f6 = 'b'))).toBe(1)
    const page = counted(flat(size), { options: { name: 'b' }, template: '{{ form.changes }} <FormRoot :form />' })
    expect(await page.rendersOf(() => type('b_f5', 'a'))).toBe(2)
  })

  test('a refetch of equal data renders no field, and one of other data only those that differ', async () => {
    const fetched = (f1) => ({ id: 1, f1, f2: 'b', meta: { seen: [1] }, tags: ['a', 'b'] })
    const data = ref(fetched('a'))
    const Type = defineType({ parent: flat(size), fields: { tags: CollectionType } })
    const { rendersOf } = counted(Type, { options: { data, keepEdits: true } })
    await type('form_f2', 'typed')
    expect(await rendersOf(() => (data.value = fetched('a')))).toBe(0)
    expect(await rendersOf(() => (data.value = fetched('c')))).toBe(1)
  })

  test('a render of the page around it renders no field', async () => {
    const count = ref(0)
    const { rendersOf } = counted(flat(size), {
      state: { count },
      template: '<FormRoot :form :data-count="count" :themes="[]"><template #_form_f1_help>Help</template></FormRoot>',
    })
    expect(await rendersOf(() => count.value++)).toBe(2)
  })
})

describe("with a row and an input of the app's own", () => {
  const Row = {
    props: ['view', 'vars'],
    render: ({ view }) =>
      h(
        'div',
        [FormLabel, FormWidget, FormErrors].map((part) => h(part, { view })),
      ),
  }
  const Input = { props: ['view', 'vars', 'control'], render: ({ control }) => h('input', control) }
  const themes = [defineTheme({ name: 'own', blocks: { form_row: Row, form_widget_simple: Input } })]
  const themed = (size) => counted(flat(size), { template: '<FormRoot :form :themes />', state: { themes } })

  test('a field costs one component beside the five that the theme names', () => {
    expect(themed(11).counts.mounts - themed(1).counts.mounts).toBe(10 * 6)
  })

  test('a keystroke or an error renders neither the row nor the label', async () => {
    const { form, rendersOf } = themed(10)
    // The field's own component, FormWidget, the input and FormErrors.
    expect(await rendersOf(() => type('form_f5', 'a'))).toBe(4)
    expect(await rendersOf(() => form.setErrors({ f2: 'Taken', f3: 'Taken' }))).toBe(2 * 4)
  })

  test('nor does it render the label of a row that is a slot', async () => {
    const template = `<FormRoot :form>
      <template #form_row="{ view }"><p><FormLabel :view /><FormWidget :view /></p></template>
    </FormRoot>`
    const { rendersOf } = counted(flat(10), { template })
    // The field's own component, the slot's host and FormWidget.
    expect(await rendersOf(() => type('form_f5', 'a'))).toBe(3)
  })
})

test('adding an entry renders none of the others, and a removed one stops following its refs', async () => {
  const Line = defineType({ fields: { a: TextType, b: TextType } })
  const renders = []
  for (const length of [5, 100]) {
    const { form, wrapper, rendersOf } = counted(CollectionType, {
      options: { entryType: Line, data: Array.from({ length }) },
    })
    renders.push(await rendersOf(() => form.add()))
    wrapper.unmount()
  }
  expect(renders[1]).toBe(renders[0])

  const limit = ref(1)
  const rule = vi.fn((text) => text.length > limit.value || 'Short')
  const form = useForm(CollectionType, { entryOptions: { constraints: rule }, data: ['a'] })
  await form.validate()
  form.remove(0)
  limit.value++
  await nextTick()
  expect(rule).toHaveBeenCalledTimes(1)
})

test('a control keeps its listeners from render to render', async () => {
  const seen = []
  counted(flat(1), {
    state: { note: (control) => (seen.push(control), control) },
    template:
      '<FormRoot :form><template #text_widget="{ control }"><input v-bind="note(control)" /></template></FormRoot>',
  })
  await type('form_f0', 'a')
  expect(seen.map(({ value }) => value)).toEqual(['', 'a'])
  expect(seen[1].onInput).toBe(seen[0].onInput)
  expect(seen[1].onBlur).toBe(seen[0].onBlur)
})

test('the document is followed only while the mouse is pressed', () => {
  const [added, removed] = ['add', 'remove'].map((verb) => vi.spyOn(document, `${verb}EventListener`))
  const events = (spy) => spy.mock.calls.map(([event]) => event)
  counted(flat(1))
  expect(events(added)).toEqual(['mousedown'])
  added.mockClear()
  for (const event of ['mousedown', 'mouseup']) document.body.dispatchEvent(new MouseEvent(event, { bubbles: true }))
  expect(events(added)).toContain('mousemove')
  expect(events(removed)).toEqual(events(added))
  vi.restoreAllMocks()
})
