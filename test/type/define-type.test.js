import { describe, expect, test, vi } from 'vitest'
import { nextTick, ref } from 'vue'
import {
  CheckboxType,
  CollectionType,
  defineType,
  defineTypeExtension,
  EmailType,
  field,
  FormType,
  TextareaType,
  TextType,
  useForm,
} from 'vue-form-blocks'
import { byId, click, draw, names, type } from '../support/draw.js'

const keys = (view) => [...view].map((child) => child.key)

describe('fields', () => {
  test("a parent's come first, the same key replaces in place, and null removes", () => {
    const Person = defineType({ name: 'person', fields: { name: TextType, bio: TextType, age: TextType } })
    const Author = defineType({
      name: 'author',
      parent: Person,
      fields: { pen: TextType, name: TextareaType, bio: null },
    })
    const form = useForm(Author)
    expect(keys(form)).toEqual(['name', 'age', 'pen'])
    expect(form.children.name.vars.blockPrefixes).toContain('textarea')
    expect(form.vars.blockPrefixes).toEqual(['form', 'person', 'author', '_author'])
  })

  test('a function gets the options, and runs once a view', async () => {
    const fields = vi.fn(({ withNotes }) => ({ title: TextType, notes: withNotes ? TextType : null }))
    const { form } = draw(defineType({ options: { withNotes: false }, fields }), { options: { withNotes: true } })
    await type('form_title', 'a')
    form.reset({ title: 'b' })
    expect(keys(form)).toEqual(['title', 'notes'])
    expect(fields).toHaveBeenCalledTimes(1)
  })

  test('what a function makes belongs to one entry', () => {
    const Entry = defineType({
      fields: () => {
        const label = ref('Old')
        return { a: field(TextType, { label, attr: { onClick: () => (label.value = 'New') } }) }
      },
    })
    const form = useForm(CollectionType, { entryType: Entry, data: [{}, {}] })
    form.get('0.a').vars.attr.onClick()
    expect([form.get('0.a').vars.label, form.get('1.a').vars.label]).toEqual(['New', 'Old'])
  })

  test('priority orders them', () => {
    const fields = {
      a: TextType,
      b: field(TextType, { priority: 1 }),
      c: field(TextType, { priority: -1 }),
      d: TextType,
    }
    expect(keys(useForm(defineType({ fields })))).toEqual(['b', 'a', 'd', 'c'])
  })

  test('any key works', async () => {
    const odd = ['data', 'children', 'length', 'constructor', 'toString', 'hasOwnProperty', 'value']
    const { form } = draw(defineType({ fields: Object.fromEntries(odd.map((key) => [key, TextType])) }), {
      options: { data: {} },
    })
    expect(odd.map((key) => form.data[key])).toEqual(odd.map(() => null))
    for (const key of odd) await type(`form_${key}`, key)
    expect(Object.entries((await form.submit()).data)).toEqual(odd.map((key) => [key, key]))
  })
})

describe('names', () => {
  test('a type without one adds no prefix, and two of one name stay apart', () => {
    const [A, B] = ['a', 'b'].map((key) => defineType({ name: 'same', fields: { [key]: TextType } }))
    const form = useForm(defineType({ fields: { one: A, two: B } }))
    expect(form.vars.blockPrefixes).toEqual(['form', '_form'])
    expect(form.data).toEqual({ one: { a: null }, two: { b: null } })
  })

  test.each(['search', 'email', 'date', 'button', 'collection'])('a form called %s draws its fields', (name) => {
    const { form } = draw(defineType({ name, fields: { q: TextType, page: TextType } }))
    expect(names()).toEqual([`${name}[q]`, `${name}[page]`])
    expect(form.vars.blockPrefixes).toEqual(['form', `_${name}`])
  })
})

describe('options', () => {
  const Slug = defineType({ name: 'slug', parent: TextType, options: { help: 'type', attr: { class: 'type' } } })

  test('the nearest wins: call site, field, type, extension, parent', () => {
    const Base = defineType({ parent: TextType, options: { a: 'parent', b: 'parent', c: 'parent', d: 'parent' } })
    const Own = defineType({ parent: Base, options: { c: 'type', d: 'type' } })
    const extensions = [defineTypeExtension(Own, { options: { b: 'extension', c: 'extension', d: 'extension' } })]
    const { form } = draw(defineType({ fields: { x: field(Own, { d: 'field' }) } }), { plugin: { extensions } })
    expect(form.children.x.options).toMatchObject({ a: 'parent', b: 'extension', c: 'type', d: 'field' })
    expect(useForm(Slug, { help: 'call' }).vars.help).toBe('call')
    expect(useForm(Slug, { help: undefined }).vars.help).toBe('type')
  })

  test('classes and listeners add up', async () => {
    const [first, second] = [vi.fn(), vi.fn()]
    const Own = defineType({ parent: Slug, options: { attr: () => ({ class: 'own', onClick: first, title: 'a' }) } })
    draw(defineType({ fields: { x: field(Own, { attr: { class: 'field', onClick: second, title: 'b' } }) } }))
    await click('form_x')
    expect(byId('form_x')).toMatchObject({ className: 'type own field', title: 'b' })
    expect([first, second].map((each) => each.mock.calls.length)).toEqual([1, 1])
  })

  test('refs and getters are followed, and any other function is a value', async () => {
    const disabled = ref(false)
    const format = () => 'never called'
    const b = field(defineType({ parent: TextType, options: { format: undefined } }), {
      disabled,
      format,
      label: ({ parent, view }) => `${view.vars.name} of ${parent.data.a}`,
    })
    const { form, wrapper } = draw(defineType({ fields: { a: TextType, b } }))
    await type('form_a', 'Ada')
    disabled.value = true
    await nextTick()
    expect(wrapper.get('[for=form_b]').text()).toBe('b of Ada')
    expect(byId('form_b').disabled).toBe(true)
    expect(form.children.b.options.format).toBe(format)
  })

  test('an inactive view is not drawn, checked or submitted, and keeps what was typed', async () => {
    const vat = field(TextType, { when: ({ parent }) => parent.data.isCompany })
    const { form } = draw(defineType({ fields: { isCompany: field(CheckboxType, { required: false }), vat } }))
    expect(await form.submit()).toEqual({ valid: true, data: { isCompany: false } })
    await click('form_isCompany')
    await type('form_vat', 'DE1')
    await click('form_isCompany')
    expect([byId('form_vat'), form.children.vat.active, keys(form), form.dirty]).toEqual([
      null,
      false,
      ['isCompany'],
      false,
    ])
    expect(form.data).toEqual({ isCompany: false })
    await click('form_isCompany')
    expect(byId('form_vat').value).toBe('DE1')
  })
})

describe('transformers', () => {
  const Tags = defineType({
    parent: TextType,
    transformer: { toView: (tags) => tags.join(', '), toData: (text) => text.split(/\s*,\s*/) },
  })

  test("stack on the parent's, and leave empty values alone", () => {
    const transformer = { toView: (set) => [...set], toData: (tags) => new Set(tags) }
    const view = useForm(Tags, { transformer, data: new Set(['a', 'b']) })
    expect(view.value).toBe('a, b')
    view.value = ' c,d '
    expect([view.data, view.value]).toEqual([new Set(['c', 'd']), ' c,d '])
    view.value = ''
    expect(view.data).toBe(null)
  })

  test('a throw makes the field invalid, and the text stays', async () => {
    const transformer = ({ radix }) => ({
      toView: (n) => n.toString(radix),
      toData: (text) => Number(BigInt(`0x${text}`)),
    })
    const view = useForm(defineType({ parent: TextType, options: { radix: 16 }, transformer }), {
      data: 255,
      invalidMessage: 'Hex',
    })
    expect(view.value).toBe('ff')
    view.value = 'zz'
    expect(await view.validate()).toBe(false)
    expect([view.value, view.data, view.errors[0].message]).toEqual(['zz', 255, 'Hex'])
  })

  test('on a sub-form, the children hold what toView gives', async () => {
    const Name = defineType({
      fields: { first: TextType, last: TextType },
      transformer: {
        toView: (name) => ({ first: name.split(/ +/)[0], last: name.split(/ +/)[1] }),
        toData: ({ first, last }) => `${first} ${last}`,
      },
    })
    const { form } = draw(defineType({ fields: { name: Name } }), { options: { data: { name: 'Ada  King' } } })
    expect([byId('form_name_last').value, form.data.name]).toEqual(['King', 'Ada  King'])
    await type('form_name_last', 'Byron')
    expect(form.data.name).toBe('Ada Byron')
    form.data.name = 'A  B'
    expect([form.get('name.first').value, form.data.name]).toEqual(['A', 'A  B'])
    form.reset()
    expect([form.data.name, form.dirty]).toEqual(['Ada  King', false])
  })
})

test('an extension adds options and vars to all that descend from its type, in its own app only', () => {
  const extensions = [
    defineTypeExtension(FormType, { options: { icon: 'dot' }, vars: (_, { icon }) => ({ icon }) }),
    defineTypeExtension(TextType, { vars: (view) => ({ rowAttr: { class: `is-${view.vars.icon}` } }) }),
  ]
  const Type = defineType({
    fields: { mail: field(EmailType, { icon: 'at', rowAttr: { class: 'own' } }), ok: CheckboxType },
  })
  const { form } = draw(Type, { plugin: { extensions } })
  expect([...form].map(({ vars }) => [vars.icon, vars.rowAttr.class])).toEqual([
    ['at', 'own is-at'],
    ['dot', undefined],
  ])
  expect(draw(CheckboxType).form.vars.icon).toBeUndefined()
})
