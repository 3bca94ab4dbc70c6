import { flushPromises } from '@vue/test-utils'
import { describe, expect, test } from 'vitest'
import { defineAsyncComponent, h, nextTick, ref } from 'vue'
import {
  CollectionType,
  defineTheme,
  defineType,
  EmailType,
  field,
  FormRoot,
  FormWidget,
  HiddenType,
  SubmitType,
  TextType,
  useForm,
} from 'vue-form-blocks'
import { all, byId, draw, names, type } from '../support/draw.js'
import { takeWarnings } from '../support/warnings.js'

const Owner = defineType({ name: 'owner', fields: { mail: EmailType } })
const Task = defineType({
  name: 'task',
  fields: { title: field(TextType, { help: 'Short' }), owner: Owner, save: SubmitType },
})

/** A block that leaves its mark, and then draws the parent block. */
const wrap = (mark) => (props) => h('u', { title: mark }, h(FormWidget, { view: props.view }))
const theme = (name, blocks, base) =>
  defineTheme({
    name,
    extends: base,
    blocks: Object.fromEntries(blocks.map((block) => [block, wrap(`${name}:${block}`)])),
  })

function marksAround(id) {
  const marks = []
  for (let mark = byId(id); (mark = mark.parentElement.closest('u'));) marks.unshift(mark.title)
  return marks
}

describe('the order', () => {
  test('is by prefix, and then slots, scoped themes, plugin themes and the base', () => {
    draw(Task, {
      plugin: { themes: [theme('p1', ['text_widget', '_task_title_widget']), theme('p2', ['text_widget'])] },
      state: {
        outer: [theme('outer', ['text_widget'])],
        inner: [theme('i1', ['text_widget']), theme('i2', ['text_widget'])],
      },
      template: `
        <FormTheme :themes="outer">
          <template #text_widget="{ view }"><u title="far slot"><FormWidget :view /></u></template>
          <FormRoot :form :themes="inner">
            <template #text_widget="{ view }"><u title="near slot"><FormWidget :view /></u></template>
          </FormRoot>
        </FormTheme>`,
    })
    expect(marksAround('task_title')).toEqual([
      ...['p1:_task_title_widget', 'near slot', 'far slot'],
      ...['i2', 'i1', 'outer', 'p2', 'p1'].map((name) => `${name}:text_widget`),
    ])
  })

  test('has what a theme extends just below it, and a theme reached twice at its lowest place', () => {
    const base = theme('base', ['text_widget'])
    const [a, b, other] = [
      theme('a', ['text_widget'], base),
      theme('b', ['text_widget'], base),
      theme('other', ['text_widget']),
    ]
    draw(Task, { plugin: { themes: [a, other] }, state: { themes: [b, base] }, template: '<FormRoot :form :themes />' })
    expect(marksAround('task_title').map((mark) => mark.split(':')[0])).toEqual(['b', 'other', 'a', 'base'])
  })

  test('has the theme option over a subtree, also where a row is placed by hand', () => {
    const sub = field(defineType({ fields: { b: TextType } }), { theme: theme('own', ['text_widget']) })
    draw(defineType({ fields: { a: TextType, sub } }), {
      state: { themes: [theme('root', ['text_widget'])] },
      template: `<FormRoot :form :themes><FormRow :view="form.get('sub.b')" /></FormRoot>`,
    })
    expect(marksAround('form_a')).toEqual(['root:text_widget'])
    expect(marksAround('form_sub_b')).toEqual(['own:text_widget', 'root:text_widget'])
  })

  test('lets a theme step in where a block hands on by name', () => {
    const blocks = ['form_widget_simple', 'button_widget']
    draw(Task, { plugin: { themes: [theme('a', blocks), theme('b', blocks)] } })
    expect(marksAround('task_owner_mail')).toEqual(['b:form_widget_simple', 'a:form_widget_simple'])
    expect(marksAround('task_save')).toEqual(['b:button_widget', 'a:button_widget'])
    expect([byId('task_owner_mail').type, byId('task_save').type]).toEqual(['email', 'submit'])
  })

  test('reaches every entry with collection_entry_row, unless its type has a row of its own', async () => {
    const fields = {
      tags: field(CollectionType, { allowDelete: true }),
      ids: field(CollectionType, { entryType: HiddenType }),
    }
    const { form } = draw(defineType({ fields }), {
      options: { data: { tags: ['a'], ids: ['1'] } },
      template: `<FormRoot :form><template #collection_entry_row="{ view }"><li><FormWidget :view /></li></template></FormRoot>`,
    })
    form.children.tags.add()
    await nextTick()
    expect(all('li input').map(({ id }) => id)).toEqual(['form_tags_0', 'form_tags_1'])
    expect(all('button')).toHaveLength(2)
  })
})

describe('a slot', () => {
  test('gets a control that makes a native input work', async () => {
    const { form } = draw(Task, {
      template: `<FormRoot :form><template #_task_title_widget="{ control }"><input v-bind="control" class="huge"></template></FormRoot>`,
    })
    await form.validate()
    await nextTick()
    const input = byId('task_title')
    expect(input).toMatchObject({ className: 'huge', name: 'task[title]', required: true })
    expect(input.getAttribute('aria-invalid')).toBe('true')
    expect(
      input
        .getAttribute('aria-describedby')
        .split(' ')
        .map((id) => byId(id).textContent),
    ).toEqual(['Short', 'This field is required.'])
    await type('task_title', 'typed')
    expect([form.data.title, input.hasAttribute('aria-invalid'), byId('task_title')]).toEqual(['typed', false, input])
  })

  test('that is empty draws nothing', () => {
    draw(Task, { template: '<FormRoot :form><template #email_row /><template #form_label /></FormRoot>' })
    expect([names(), all('label, legend')]).toEqual([['task[title]'], []])
  })

  test('can come and go', async () => {
    const on = ref(false)
    draw(Task, {
      state: { on },
      template: '<FormRoot :form><template v-if="on" #email_widget><hr></template></FormRoot>',
    })
    for (const value of [true, false]) {
      on.value = value
      await nextTick()
      expect([all('hr').length, !byId('task_owner_mail')]).toEqual([+value, value])
    }
  })

  test('of a render function is replaced with each render', async () => {
    const count = ref(0)
    const form = useForm(Task)
    const Page = () => {
      const text = `n${count.value}`
      return h(FormRoot, { form }, { _task_owner_mail_widget: () => h('b', text) })
    }
    draw(Task, { components: { Page }, template: '<Page />' })
    count.value++
    await nextTick()
    expect(all('b')[0].textContent).toBe('n1')
  })

  test("called #label is for a row's own view alone", () => {
    draw(Task, {
      template: `<FormRow :view="form.children.owner"><template #label="{ vars }"><h2>{{ vars.label }}</h2></template></FormRow>`,
    })
    expect(all('h2, label').map(({ tagName, textContent }) => tagName + textContent)).toEqual(['H2Owner', 'LABELMail'])
  })
})

describe('what a call site passes', () => {
  test('stays in force for the parent block', () => {
    draw(Task, {
      template: `
        <FormRow :view="form.children.title" class="row" :vars="{ label: 'Name', attr: { class: 'a' } }">
          <template #text_widget="{ view, vars }"><FormWidget :view :vars class="b" /></template>
        </FormRow>`,
    })
    expect([byId('task_title').className, all('.row > label')[0].textContent]).toEqual(['a b', 'Name'])
  })

  test('lands on one element, and never on the children', () => {
    draw(Task, {
      template: `<FormRoot :form novalidate class="tag"><FormWidget :view="form.children.owner" class="sub" :vars="{ label: 'X' }" /></FormRoot>`,
    })
    expect(['[novalidate]', '.tag', '.sub'].map((selector) => all(selector).map(({ id }) => id))).toEqual([
      ['task'],
      ['task'],
      ['task_owner'],
    ])
    expect(all('[for=task_owner_mail]')[0].textContent).toBe('Mail')
  })
})

describe('a component as a block', () => {
  const Title = { props: ['vars'], template: '<b>{{ vars.label }}</b>' }

  test.each([
    ['that declares one prop', Title],
    ['that inherits it', { extends: Title }],
    ['that loads late', defineAsyncComponent(async () => Title)],
    ['that is a function', ({ vars }) => h('b', vars.label)],
  ])('%s leaks none into the DOM', async (_, block) => {
    draw(Task, { plugin: { themes: [defineTheme({ name: 'own', blocks: { _task_title_widget: block } })] } })
    await flushPromises()
    expect(all('b')[0].outerHTML).toBe('<b>Title</b>')
  })

  test('can come, go and give way to another, and still reaches its parent block', async () => {
    const themes = ref([])
    const own = theme('own', ['owner_widget', 'email_widget'])
    const { form } = draw(Task, {
      state: { themes },
      template: '<FormRoot :form :themes><FormWidget :view="form.children.owner" /></FormRoot>',
    })
    for (const given of [[own], [], [own], [theme('other', ['owner_widget'])]]) {
      themes.value = given
      await nextTick()
      const marks = given.flatMap(({ name, blocks }) => Object.keys(blocks).map((block) => `${name}:${block}`))
      expect([marksAround('task_owner_mail'), names()]).toEqual([marks, ['task[owner][mail]', 'task[title]']])
    }
    await type('task_owner_mail', 'a@b.c')
    expect(form.data.owner.mail).toBe('a@b.c')
  })

  test.each([
    ['writes the tag', { props: ['control'], template: '<main><form v-bind="control"><slot /></form></main>' }],
    [
      'wraps the parent block',
      { props: ['view'], template: '<main><FormRoot :form="view"><slot /></FormRoot></main>' },
    ],
    ['leaves the content to it', { props: ['view'], template: '<main><FormRoot :form="view" /></main>' }],
  ])('for the root %s', async (_, form_root) => {
    const { form, wrapper } = draw(Task, {
      plugin: { themes: [defineTheme({ name: 'own', blocks: { form_root } })] },
      options: { csrfToken: 't' },
      template: `<FormRoot :form class="mine"><FormRow :view="form.children.owner" /></FormRoot>`,
    })
    expect([all('main > form.mine').length, names()]).toEqual([1, ['task[owner][mail]', 'task[title]', 'task[_token]']])
    await wrapper.get('form').trigger('submit')
    expect(form.submitCount).toBe(1)
  })
})

test('FormBlock draws a block by its exact name, and says when there is none', () => {
  const themes = [defineTheme({ name: 'own', blocks: { stars: ({ vars }) => h('b', vars.count) } })]
  draw(Task, { plugin: { themes }, template: '<FormBlock name="stars" :view="form" :vars="{ count: 3 }" />' })
  expect(all('b')[0].textContent).toBe('3')
  const template = '<FormBlock name="stars" :view="form.children.title" />'
  expect(() => draw(Task, { template })).toThrow(/"title".*"stars"/)
  takeWarnings()
})
