// How the components work with the rest of Vue: directives, built-in components, and slots and props that change.
import { flushPromises, mount } from '@vue/test-utils'
import { expect, test } from 'vitest'
import { ref, shallowRef } from 'vue'
import {
  CollectionType,
  defineTheme,
  defineType,
  explainBlock,
  field,
  formPlugin,
  IntegerType,
  RepeatedType,
  SubmitType,
  TextType,
  useForm,
} from 'vue-form-blocks'
import { tableTheme } from 'vue-form-blocks/themes/table'
import { all, byId, draw, type } from '../support/draw.js'
import { takeWarnings } from '../support/warnings.js'
import { data, drawnIn, Task } from './layouts.js'

const drawn = () => drawnIn(document.body)

async function set(target, value) {
  target.value = value
  await flushPromises()
}

const app = (template, state) =>
  mount(
    { template, setup: () => state },
    { attachTo: document.body, global: { plugins: [formPlugin], stubs: { 'transition-group': false } } },
  )

test('a root slot keeps its inputs, and the focus, when FormRoot renders again', async () => {
  const n = ref(0)
  draw(Task, {
    state: { n },
    template: `<FormRoot :form :class="{dirty: form.dirty}"><template #form_root="{control, vars}"><form v-bind="control"><component :is="vars.content" /></form></template><p>{{ n }}</p></FormRoot>`,
  })
  const input = byId('t_a')
  input.focus()
  await type('t_a', 'x')
  expect(document.activeElement === input).toBe(true)
  await set(n, 1)
  expect(all('p')[0].textContent).toBe('1')
})

test("a root slot's content follows the page", async () => {
  const n = ref([0]),
    on = ref(false)
  draw(Task, {
    state: { n, on },
    template: `<FormRoot v-for="x in n" :form><template #form_root="{control, vars}"><form v-bind="control"><component :is="vars.content" /></form></template><template v-if="on" #_t_a_label><u/></template><p>{{ x }}</p></FormRoot>`,
  })
  await set(n, [1])
  await set(on, true)
  expect([all('p')[0].textContent, all('u').length]).toEqual(['1', 1])
})

test('a slot under v-else keeps nothing of the one under v-if', async () => {
  const on = ref(true)
  draw(Task, {
    state: { on },
    template: `<FormRoot :form><template v-if="on" #_t_a_label="{vars}"><b class="one">{{vars.label}}</b></template><template v-else #_t_a_label="{vars}"><b class="two">{{vars.label}}</b></template></FormRoot>`,
  })
  await set(on, false)
  expect(all('b')[0].className).toBe('two')
})

test('a slot that gives way to another leaves no markup behind', async () => {
  const on = ref(true)
  draw(Task, {
    state: { on },
    template: `<FormRoot :form><template v-if="on" #_t_a_label="{vars}"><b class="one">{{vars.label}}</b></template><template #text_label="{vars}"><b class="two">{{vars.label}}</b></template></FormRoot>`,
  })
  await set(on, false)
  expect(all('b')[0].className).toBe('two')
})

test.each(['FormRoot :form', 'FormTheme'])('nor does the default slot of %s', async (tag) => {
  const on = ref(true)
  draw(Task, {
    state: { on },
    template: `<${tag}><template v-if="on" #default><b class="one">{{on}}</b></template><template v-else #default><b class="two">{{on}}</b></template></${tag.split(' ')[0]}>`,
  })
  await set(on, false)
  expect(all('b')[0].className).toBe('two')
})

test('v-show reaches a row that a slot draws', async () => {
  draw(Task, {
    template: `<FormRoot :form><template #form_row="{view}"><div class="r"><FormWidget :view /></div></template><FormRow v-show="false" :view="form.children.a" /></FormRoot>`,
  })
  expect(byId('t_a').parentNode.style.display).toBe('none')
})

test('a TransitionGroup reaches a row that a slot draws', async () => {
  const form = useForm(Task, { data })
  app(
    `<FormRoot :form><template #collection_entry_row="{view}"><div><FormWidget :view /></div></template><TransitionGroup tag="div"><FormRow v-for="e in form.children.tags" :key="e.key" :view="e" /></TransitionGroup></FormRoot>`,
    { form },
  )
  form.children.tags.add()
  await flushPromises()
  expect(byId('t_tags_1').parentNode.className).toContain('v-enter')
})

test('v-show hides a sub-form that has no label', async () => {
  draw(Task, { template: `<FormRow v-show="false" :view="form.children.home" :vars="{label:false}" />` })
  expect(byId('t_home_city').closest('[style]')).toBeTruthy()
})

test('v-show hides a repeated row', async () => {
  draw(defineType({ name: 't', fields: { p: RepeatedType } }), {
    template: `<FormRow v-show="false" :view="form.children.p" />`,
  })
  expect(byId('t_p_first').closest('[style]')).toBeTruthy()
})

test('a slot in a loop raises no warning if it matches one of the rows', async () => {
  draw(Task, {
    template: `<FormRoot :form><FormRow v-for="c in form" :key="c.key" :view="c"><template #_t_a_widget="{control}"><input v-bind="control" class="m"></template></FormRow></FormRoot>`,
  })
  await flushPromises()
  expect(all('.m').length).toBe(1)
  expect(takeWarnings()).toEqual([])
})

test('a form from a store keeps its id while any of it is drawn', async () => {
  const one = useForm(Task),
    two = useForm(Task),
    s = ref(true)
  app(
    `<FormRow v-if="s" :view="one.children.a" /><FormRow :view="one.children.b" /><FormRow v-if="!s" :view="two.children.b" />`,
    { one, two, s },
  )
  await set(s, false)
  expect(all('input').map((e) => e.id)).toEqual(['t_b', 't-2_b'])
})

test('a form that replaces another gets ids of its own', async () => {
  const [x, y, z] = [useForm(Task), useForm(Task), useForm(Task)],
    f = shallowRef(y)
  app(`<FormRoot :form="x" /><FormRoot :form="f" />`, { x, f })
  await set(f, z)
  expect(all('form').map((e) => e.id)).toEqual(['t', 't-2'])
})

test('a form that replaces another is warned of unseen errors too', async () => {
  const [y, z] = [useForm(Task), useForm(Task)],
    f = shallowRef(y)
  app(`<FormRoot :form="f" :render-rest="false"><hr></FormRoot>`, { f })
  await set(f, z)
  await z.submit()
  await flushPromises()
  expect(takeWarnings().join()).toContain('unseen-error')
})

test('an error with an unknown path is unseen without the root', async () => {
  const { form } = draw(Task, {
    options: {
      data: { a: 'x', b: 'x', home: { city: 'x', zip: 'x' } },
      constraints: () => ({ message: 'No', path: 'nope' }),
    },
    template: `<FormRow :view="form.children.a" />`,
  })
  await form.submit()
  await flushPromises()
  expect(takeWarnings().join()).toContain('unseen-error')
})

test('FormBlock places a row', async () => {
  draw(Task, { template: `<FormRoot :form><FormBlock name="form_row" :view="form.children.b" /></FormRoot>` })
  await flushPromises()
  expect(drawn()).toBe('b a home_city home_zip add')
})

const Two = defineType({
  name: 't',
  fields: { x: defineType({ fields: { city: TextType } }), y: defineType({ fields: { city: TextType } }) },
})

test.each([`<FormRest :view="form.get(k)" />`, `<FormBlock name="form_row" :view="form.get(k + '.city')" />`])(
  "a widget's own state is not carried to another view by %s",
  async (template) => {
    const k = ref('x')
    const Own = {
      props: ['view'],
      setup: (p) => ({ text: ref(p.view.value) }),
      template: '<input v-model="text" id="own" @change="view.value = text">',
    }
    draw(Two, {
      state: { k },
      template,
      plugin: { themes: [defineTheme({ name: 'o', blocks: { text_widget: Own } })] },
    })
    await type('own', 'mine')
    await set(k, 'y')
    expect(byId('own').value).toBe('')
  },
)

test('explainBlock forgets the slot of a widget that has left', async () => {
  const on = ref(true)
  const { form } = draw(Task, {
    state: { on },
    template: `<FormRoot :form><FormWidget v-if="on" :view="form.children.a"><template #text_widget><i/></template></FormWidget></FormRoot>`,
  })
  await set(on, false)
  expect(explainBlock(form.children.a, 'widget').find((e) => e.found).layer).toBe('div')
})

test.each([
  ['nested', { s: defineType({ fields: { x: field(TextType, { theme: tableTheme }) } }) }],
  [
    'nested sub-form',
    { s: defineType({ fields: { x: field(defineType({ fields: { y: TextType } }), { theme: tableTheme }) } }) },
  ],
  ['entry', { s: field(CollectionType, { defaultData: ['a'], entryOptions: { theme: tableTheme } }) }],
  ['repeated', { s: field(RepeatedType, { theme: tableTheme }) }],
])('the table theme as an option draws no row outside a table: %s', (_, fields) => {
  draw(defineType({ name: 't', fields }))
  expect(all('tr').filter((e) => e.parentNode.tagName !== 'TBODY').length).toBe(0)
})

test('a form that is a collection keeps its buttons after other content', () => {
  draw(CollectionType, {
    options: { name: 't', allowAdd: true, allowDelete: true, data: ['x'] },
    template: '<FormRoot :form><h2>Tags</h2></FormRoot>',
  })
  expect(drawn()).toBe('0 remove add')
})

test('a placed row that draws its sibling leaves no empty sub-form', async () => {
  const { wrapper } = draw(Task, {
    template: `<FormRoot :form><template #_t_home_city_row="{view}"><FormRow :view /><FormRow :view="view.parent.children.zip" /></template><FormRow :view="form.get('home.city')" /></FormRoot>`,
  })
  await flushPromises()
  expect(wrapper.text()).not.toContain('Home')
})

test('a widget and a rest with no FormRoot draw the errors and the token once', async () => {
  const { form, wrapper } = draw(Task, {
    options: { csrfToken: 's' },
    template: `<form><FormWidget :view="form" /><FormRest :view="form" /></form>`,
  })
  form.setErrors({ '': 'Closed' })
  await flushPromises()
  expect([wrapper.text().match(/Closed/g).length, all('[type=hidden]').length]).toEqual([1, 1])
})

test.each([
  ['text', TextType],
  ['int', IntegerType],
])('control works on a select for a %s field', async (_, T) => {
  const { form } = draw(defineType({ name: 't', fields: { a: T } }), {
    template: `<FormRoot :form><template #_t_a_widget="{control}"><select v-bind="control"><option value=""/><option>1</option></select></template></FormRoot>`,
  })
  await type('t_a', '1')
  expect(+form.data.a).toBe(1)
})

test('a row that is kept alive off the page is not placed', async () => {
  const k = ref('A'),
    extra = ref(false)
  const A = {
      props: ['form'],
      setup: () => ({ extra }),
      template: '<div><FormRow :view="form.children.b" /><FormRow v-if="extra" :view="form.children.a" /></div>',
    },
    B = { props: ['form'], template: '<hr>' }
  draw(Task, {
    state: { k },
    components: { A, B },
    template: `<FormRoot :form><KeepAlive><component :is="k" :form /></KeepAlive></FormRoot>`,
  })
  await set(k, 'B')
  expect(drawn()).toBe('a b home_city home_zip add')
  await set(extra, true)
  expect(drawn()).toBe('a b home_city home_zip add')
  await set(k, 'A')
  expect(drawn()).toBe('b a home_city home_zip add')
})

test('a row behind Suspense is placed once it arrives', async () => {
  let go
  const wait = new Promise((r) => (go = r))
  const A = {
    props: ['form'],
    async setup() {
      await wait
    },
    template: '<FormRow :view="form.children.b" />',
  }
  draw(Task, { components: { A }, template: `<FormRoot :form><Suspense><A :form /></Suspense></FormRoot>` })
  go()
  await flushPromises()
  expect(drawn()).toBe('b a home_city home_zip add')
})

test('slots can be forwarded through a component', async () => {
  const on = ref(true)
  const W = {
    props: ['form'],
    template: `<FormRoot :form><template v-for="(_, n) in $slots" #[n]="p"><slot :name="n" v-bind="p ?? {}" /></template></FormRoot>`,
  }
  const { form } = draw(Task, {
    state: { on },
    components: { W },
    template: `<W :form><template v-if="on" #_t_a_widget="{control}"><input v-bind="control" class="m"></template><template #text_label="{view}"><FormLabel :view class="l" /></template></W>`,
  })
  await type('t_a', 'x')
  form.data.a = 'y'
  await flushPromises()
  expect([all('.m')[0].value, all('.l').length]).toEqual(['y', 4])
  await set(on, false)
  expect(all('.m')).toEqual([])
})

test('a listener runs once when a block hands on its vars', async () => {
  let n = 0
  draw(defineType({ name: 't', fields: { a: field(TextType, { attr: { onInput: () => n++ } }) } }), {
    state: { f: () => (n += 10) },
    template: `<FormWidget :view="form.children.a" @input="f"><template #text_widget="{view, vars}"><FormWidget :view :vars="{ ...vars, x: 1 }" /></template></FormWidget>`,
  })
  await type('t_a', 'x')
  expect(n).toBe(11)
})

test('a listener runs once when a block hands on its control', async () => {
  let n = 0
  draw(Task, {
    state: { f: () => n++ },
    template: `<FormWidget :view="form.children.a" @input="f"><template #text_widget="{view, control}"><FormWidget :view v-bind="control" /></template></FormWidget>`,
  })
  await type('t_a', 'x')
  expect(n).toBe(1)
})

test('#help is drawn by rows that have no help of their own', () => {
  draw(defineType({ name: 't', fields: { p: RepeatedType, s: field(Task, { label: false }), go: SubmitType } }), {
    template: `<FormRow v-for="c in form" :view="c"><template #help><u>{{c.key}}</u></template></FormRow>`,
  })
  expect(all('u').map((e) => e.textContent)).toEqual(['p', 's', 'go'])
})

test('a change of view replaces the input under v-show too', async () => {
  const first = ref(true)
  draw(Task, {
    state: { first },
    template: '<FormWidget v-show="true" :view="first ? form.children.a : form.children.b" />',
  })
  const input = byId('t_a')
  await set(first, false)
  expect(byId('t_b') === input).toBe(false)
})
