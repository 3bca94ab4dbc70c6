import { flushPromises } from '@vue/test-utils'
import { describe, expect, test, vi } from 'vitest'
import { createSSRApp, defineAsyncComponent, h, ref } from 'vue'
import {
  CheckboxType,
  ChoiceType,
  DateType,
  defineTheme,
  defineType,
  field,
  FormRoot,
  IntegerType,
  modelWidget,
  MoneyType,
  PasswordType,
  TextType,
  useForm,
} from 'vue-form-blocks'
import { renderToString } from 'vue/server-renderer'
import { all, byId, click, errorsOf, type } from '../support/draw.js'
import { drawWith, focus } from './model-harness.js'

const INPUT = `<input :value="modelValue" @input="$emit('update:modelValue', $event.target.value)">`

const model = (template, props = ['modelValue'], more) => ({ props, emits: ['update:modelValue'], template, ...more })

const attributesOf = (element) => Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value]))

const short = field(TextType, { help: 'Help.', constraints: (text) => text.length > 2 || 'Too short.' })

describe.each([
  ['an input', model(INPUT)],
  ['an input that declares a string', model(INPUT, { modelValue: String })],
  ['an input in a wrapper', model(`<div class="outer"><span>@</span>${INPUT}</div>`)],
  ['an input beside a button', model(`<div class="outer">${INPUT}<button type="button">Clear</button></div>`)],
  [
    'a component that places its attributes',
    model(`<div class="outer">${INPUT.replace('<input', '<input v-bind="$attrs"')}</div>`, undefined, {
      inheritAttrs: false,
    }),
  ],
  [
    'a component that ignores its attributes',
    model(`<div class="outer">${INPUT}</div>`, undefined, { inheritAttrs: false }),
  ],
  ['a component with two roots', model(`<b>@</b>${INPUT}`, undefined, { inheritAttrs: false })],
  ['an async component', defineAsyncComponent(async () => model(`<div class="outer">${INPUT}</div>`))],
])('%s', (_, component) => {
  async function drawn(x = short) {
    const result = drawWith(component, x)
    await flushPromises()
    return result
  }

  test('keeps a typed space under the caret, and trims the data', async () => {
    const { view } = await drawn()
    await type('f_x', 'two ')
    expect([byId('f_x').value, view.data]).toEqual(['two ', 'two'])
    await type('f_x', ' ')
    expect([byId('f_x').value, view.data]).toEqual([' ', null])
  })

  test('follows the data, and a reset', async () => {
    const { form, view } = await drawn()
    view.data = 'set'
    await flushPromises()
    expect(byId('f_x').value).toBe('set')
    form.reset()
    await flushPromises()
    expect(byId('f_x').value).toBe('')
  })

  test('is checked when it is left, and its error is tied to the input until it is put right', async () => {
    const { view } = await drawn()
    await focus(byId('f_x'))
    await type('f_x', 'a')
    expect(errorsOf(view)).toEqual([])
    await focus(byId('f_next'))
    expect([view.touched, errorsOf(view)]).toEqual([true, [['x', 'Too short.']]])
    expect(attributesOf(byId('f_x'))).toMatchObject({
      'aria-invalid': 'true',
      'aria-describedby': 'f_x_help f_x_errors',
    })
    await type('f_x', 'abc')
    expect(all('[aria-invalid]')).toEqual([])
    expect(byId('f_x').getAttribute('aria-describedby')).toBe('f_x_help')
  })

  test('has its label and the focus on the input, and nothing on a wrapper', async () => {
    const { form } = await drawn()
    await form.submit()
    await flushPromises()
    const input = document.querySelector('input')
    expect(document.activeElement).toBe(input)
    expect([input.labels[0].textContent, input.name, input.required]).toEqual([
      expect.stringContaining('X'),
      'f[x]',
      true,
    ])
    expect(all('[id=f_x]')).toEqual([input])
    for (const outer of all('.outer')) expect(attributesOf(outer)).toEqual({ class: 'outer' })
  })

  test('is disabled and enabled with its field', async () => {
    const disabled = ref(true)
    await drawn(field(TextType, { disabled }))
    expect(byId('f_x').disabled).toBe(true)
    disabled.value = false
    await flushPromises()
    expect(all('[disabled]')).toEqual([])
  })

  test('hides a password', async () => {
    await drawn(PasswordType)
    expect(byId('f_x').type).toBe('password')
  })
})

describe('numbers', () => {
  test('a text component shows and reads them in the locale, and keeps unreadable text', async () => {
    const Input = model(INPUT, { modelValue: [String, Number] })
    const { form, view } = drawWith(Input, MoneyType, { data: 12.5, locale: 'de' })
    expect(byId('f_x').value).toBe('12,50')
    await type('f_x', '7,')
    expect(byId('f_x').value).toBe('7,')
    await type('f_x', '7,25')
    expect(view.data).toBe(7.25)
    await type('f_x', 'seven')
    expect([(await form.submit()).valid, byId('f_x').value]).toEqual([false, 'seven'])
  })

  test.each([[{ modelValue: Number }], [['modelValue']]])('a stepper with props %o gets numbers', async (props) => {
    const Stepper = model(`<button type="button" @click="$emit('update:modelValue', modelValue + 1)" />`, props)
    const { view, given, emit } = drawWith(Stepper, IntegerType)
    expect(given()).toBe(null)
    await click('f_x')
    await click('f_x')
    expect([view.data, given()]).toEqual([2, 2])
    for (const [emitted, data] of [
      [0, 0],
      [undefined, null],
      [NaN, null],
    ]) {
      await emit(emitted)
      expect([view.data, given()]).toEqual([data, data])
    }
  })

  test('limits reach a component as the numbers that it declares', () => {
    const Slider = model('<input>', { modelValue: Number, min: Number, max: Number, step: Number })
    const { given } = drawWith(Slider, field(MoneyType, { html5: true, min: 1, max: 9, attr: { step: 'any' } }))
    expect([given('min'), given('max'), given('step')]).toEqual([1, 9, undefined])
  })
})

describe('dates', () => {
  test('a picker of strings works with ISO dates', async () => {
    const { view, given, emit } = drawWith(model('<input>', { modelValue: [String, Date] }), DateType, {
      data: '2026-03-01',
    })
    expect(given()).toBe('2026-03-01')
    await emit('2026-04-02')
    expect(view.data).toBe('2026-04-02')
    await emit(new Date(2026, 4, 3))
    expect([view.data, given()]).toEqual(['2026-05-03', '2026-05-03'])
    await emit(null)
    expect(view.data).toBe(null)
  })

  test.each([[{ modelValue: Date }], [{ modelValue: [String, Date] }], [['modelValue']]])(
    'a picker with props %o works with Date objects',
    async (props) => {
      const [first, second] = [new Date('2026-03-01'), new Date('2026-04-02')]
      const { view, given, emit } = drawWith(model('<input>', props), field(DateType, { input: 'date' }), {
        data: first,
      })
      expect(given()).toEqual(first)
      await emit(second)
      expect([view.data, given()]).toEqual([second, second])
    },
  )
})

describe('choices', () => {
  const Select = model('<div><input></div>')

  test('values keep their kind, and clearing gives null', async () => {
    const { view, given, emit } = drawWith(Select, field(ChoiceType, { choices: { No: false, Zero: 0, Two: 2 } }))
    for (const [emitted, data] of [
      [false, false],
      [0, 0],
      ['', null],
      [2, 2],
      [undefined, null],
    ]) {
      await emit(emitted)
      expect([view.data, given()]).toEqual([data, data])
    }
  })

  test('a record from elsewhere is given as the one that is offered', async () => {
    const choices = [
      { id: 1, name: 'A' },
      { id: 2, name: 'B' },
    ]
    const { view, given, emit } = drawWith(Select, field(ChoiceType, { choices, choiceLabel: 'name' }), {
      data: { id: 2 },
    })
    expect(given()).toBe(choices[1])
    await emit(choices[0])
    expect(view.data).toEqual(choices[0])
  })

  test('a component that emits the values of options, as a select does, still gives the data', async () => {
    const { view, given, emit } = drawWith(Select, field(ChoiceType, { choices: { One: 1, Two: 2 } }))
    await emit('2')
    expect([view.data, given()]).toEqual([2, '2'])
  })

  test('several are an array, also when cleared', async () => {
    const { view, given, emit } = drawWith(Select, field(ChoiceType, { choices: [1, 2, 3], multiple: true }))
    expect(given()).toEqual([])
    await emit([3, 1])
    expect([[...view.data], given()]).toEqual([
      [3, 1],
      [3, 1],
    ])
    await emit(null)
    expect([[...view.data], given()]).toEqual([[], []])
  })

  test('a group of radios gets the name, the state and the errors', async () => {
    const disabled = ref(false)
    const Radios = model('<div role="radiogroup"><input type="radio"><input type="radio"></div>', [
      'modelValue',
      'name',
      'disabled',
    ])
    const { view, given } = drawWith(Radios, field(ChoiceType, { choices: ['a', 'b'], expanded: true, disabled }))
    await view.validate()
    await flushPromises()
    expect(attributesOf(byId('f_x'))).toMatchObject({ 'aria-invalid': 'true', 'aria-describedby': 'f_x_errors' })
    disabled.value = true
    await flushPromises()
    expect([given('name'), given('disabled')]).toEqual(['f[x]', true])
  })

  test('one that is not offered is kept and refused', async () => {
    const { view, given, emit } = drawWith(Select, field(ChoiceType, { choices: ['a'] }))
    await emit('z')
    expect([given(), await view.validate()]).toEqual(['z', false])
  })
})

test.each([[{ modelValue: Boolean }], [['modelValue']]])('a switch with props %o gets booleans', async (props) => {
  const Switch = model(`<div role="switch" tabindex="0" @click="$emit('update:modelValue', !modelValue)" />`, props)
  const { view, given } = drawWith(Switch, CheckboxType)
  expect(given()).toBe(false)
  await click('f_x')
  expect([view.data, given()]).toEqual([true, true])
  await click('f_x')
  expect([view.data, given()]).toEqual([false, false])
  expect(attributesOf(byId('f_x'))).toEqual({ role: 'switch', tabindex: '0', id: 'f_x', 'aria-label': 'X' })
})

describe('a component with several controls', () => {
  const Stars = model(
    `<div><button v-for="n in 3" type="button" class="star" @click="$emit('update:modelValue', n)">{{ n }}</button></div>`,
  )
  const rating = field(IntegerType, { constraints: (stars) => stars > 1 || 'Too few.' })

  test('is a group that the label names, and takes the focus on its first control', () => {
    const { view } = drawWith(Stars, rating)
    expect(attributesOf(byId('f_x'))).toEqual({ id: 'f_x', role: 'group', 'aria-label': 'X' })
    view.focus()
    expect(document.activeElement).toBe(all('.star')[0])
  })

  test('is not left while the focus moves within it', async () => {
    const { view } = drawWith(Stars, rating)
    await focus(all('.star')[0])
    await click(all('.star')[0])
    await focus(all('.star')[1])
    expect(view.touched).toBe(false)
    await focus(byId('f_next'))
    expect(errorsOf(view)).toEqual([['x', 'Too few.']])
  })

  test('edits a whole sub-form', async () => {
    const PointType = defineType({ fields: { lat: IntegerType, lng: IntegerType } })
    const { view, given, emit } = drawWith(model('<div />', { modelValue: Object }), PointType)
    await emit({ lat: 1, lng: 2 })
    expect([view.get('lng').data, { ...given() }]).toEqual([2, { lat: 1, lng: 2 }])
  })
})

test('an emitted blur counts, whatever it carries', async () => {
  const Editor = model('<div />', undefined, { emits: ['update:modelValue', 'blur'] })
  const { view, wrapper } = drawWith(Editor, TextType)
  wrapper.findComponent(Editor).vm.$emit('blur')
  await flushPromises()
  expect(view.touched).toBe(true)
})

test("props follow the view, and the field's own listeners still run", async () => {
  const onInput = vi.fn()
  const Input = model(INPUT, ['modelValue', 'invalid'])
  const { view, given } = drawWith(Input, field(TextType, { attr: { onInput } }), {
    props: ({ vars }) => ({ invalid: vars.errors.length > 0 }),
  })
  await view.validate()
  await flushPromises()
  expect(given('invalid')).toBe(true)
  await type('f_x', 'a')
  expect([given('invalid'), onInput.mock.calls.length]).toEqual([false, 1])
})

test('a server render hydrates, and then the label finds the input', async () => {
  const themes = [defineTheme({ name: 'test', blocks: { text_widget: modelWidget(model(`<div>${INPUT}</div>`)) } })]
  const OneType = defineType({ name: 'f', fields: { x: TextType } })
  const App = {
    setup() {
      const form = useForm(OneType, { data: { x: 'sent' } })
      return () => h(FormRoot, { form, themes })
    },
  }
  const container = document.body.appendChild(document.createElement('div'))
  container.innerHTML = await renderToString(createSSRApp(App))
  const app = createSSRApp(App)
  app.mount(container)
  await flushPromises()
  expect(document.querySelector('label').control.value).toBe('sent')
  app.unmount()
})
