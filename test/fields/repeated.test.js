import { flushPromises } from '@vue/test-utils'
import { describe, expect, test } from 'vitest'
import { ref } from 'vue'
import { ChoiceType, PasswordType, RepeatedType, useForm } from 'vue-form-blocks'
import { string } from 'yup'
import { drawField } from '../support/choose.js'
import { all, errorsOf, leave, type } from '../support/draw.js'

const MISMATCH = 'The values do not match.'
const REQUIRED = 'This field is required.'

describe.each([
  ['first', 'second', {}],
  ['new', 'again', { firstName: 'new', secondName: 'again' }],
])('with the fields %s and %s', (first, second, names) => {
  const [firstId, secondId] = [`f_x_${first}`, `f_x_${second}`]
  const drawPair = (options, rest) => drawField(RepeatedType, { type: PasswordType, ...names, ...options }, rest)

  test('two equal values are one', async () => {
    const { form } = drawPair()
    await type(firstId, ' secret')
    await type(secondId, ' secret')
    expect(await form.submit()).toEqual({ valid: true, data: { x: ' secret' } })
  })

  test('a mismatch shows on the first once the second is left, and goes when either is put right', async () => {
    const { form } = drawPair()
    await type(firstId, 'secret')
    await leave(firstId, secondId)
    await type(secondId, 'secre')
    expect(errorsOf(form)).toEqual([])
    await leave(secondId)
    expect(errorsOf(form)).toEqual([[`x.${first}`, MISMATCH]])
    await type(firstId, 'secre')
    expect([errorsOf(form), form.data.x]).toEqual([[], 'secre'])
    await type(secondId, 'other')
    expect((await form.submit()).valid).toBe(false)
    expect(document.activeElement.id).toBe(firstId)
    await type(secondId, 'secre')
    expect(errorsOf(form)).toEqual([])
  })

  test.each([
    ['blur', true, undefined, [`x.${second}`, REQUIRED]],
    ['blur', false, undefined, [`x.${first}`, MISMATCH]],
    ['input', false, undefined, [`x.${first}`, MISMATCH]],
    ['input', true, 'old', [`x.${first}`, MISMATCH]],
  ])('a second that was not reached waits for validation (%#)', async (validateOn, required, data, error) => {
    const { form } = drawPair({ required }, { data, form: { validateOn } })
    await type(firstId, 'secret')
    await leave(firstId)
    expect(errorsOf(form)).toEqual([])
    expect([await form.validate(), errorsOf(form)]).toEqual([false, [error]])
  })

  test.each([string().min(8, 'Too short.'), (text) => text.length > 7 || 'Too short.'])(
    'its constraints show on the first',
    async (constraints) => {
      const { form } = drawPair({ constraints })
      await type(firstId, 'short')
      await leave(firstId, secondId)
      expect(errorsOf(form)).toEqual([[`x.${first}`, 'Too short.']])
      await type(secondId, 'short')
      await form.validate()
      expect(errorsOf(form)).toEqual([[`x.${first}`, 'Too short.']])
    },
  )

  test('an error of the server shows on the first', () => {
    const { form } = drawPair()
    form.setErrors({ x: 'Leaked.' })
    expect(errorsOf(form)).toEqual([[`x.${first}`, 'Leaked.']])
  })

  test('an optional pair may be empty, but not half filled', async () => {
    const { form } = drawPair({ required: false }, { data: 'old' })
    await type(firstId, '')
    expect((await form.submit()).valid).toBe(false)
    await type(secondId, '')
    expect(await form.submit()).toEqual({ valid: true, data: { x: null } })
    await type(secondId, 'x')
    expect((await form.submit()).valid).toBe(false)
  })
})

test('data fills both, and a reset restores both', async () => {
  const { form } = drawField(RepeatedType, {}, { data: 'a' })
  await type('f_x_second', 'b')
  await form.validate()
  form.reset()
  await flushPromises()
  expect([all('input').map(({ value }) => value), form.valid, form.data.x]).toEqual([['a', 'a'], true, 'a'])
})

test('options reach both fields, under their own', () => {
  drawField(RepeatedType, {
    options: { label: 'Code', attr: { class: 'both' } },
    secondOptions: { label: 'Again', attr: { class: 'own' } },
  })
  expect(all('input').map((input) => [input.labels[0].textContent, input.className])).toEqual([
    ['Code', 'both'],
    ['Again', 'both own'],
  ])
})

test('required is live, and the messages can be replaced', async () => {
  const required = ref(false)
  const { form, view } = drawField(RepeatedType, { required, requiredMessage: 'Fill it.', invalidMessage: 'Differs.' })
  expect(await form.validate()).toBe(true)
  required.value = true
  await form.validate()
  expect(errorsOf(form).map(([, message]) => message)).toEqual(['Fill it.', 'Fill it.'])
  view.value = { first: 'a', second: 'b' }
  await form.validate()
  expect(errorsOf(form)).toEqual([['x.first', 'Differs.']])
})

test('it compares data of any kind', async () => {
  const form = useForm(RepeatedType, { type: ChoiceType, options: { choices: [0, 1], multiple: true } })
  form.value = { first: ['0'], second: ['0'] }
  expect(await form.submit()).toEqual({ valid: true, data: [0] })
})

test('two fields of one name are refused', () => {
  expect(() => useForm(RepeatedType, { secondName: 'first' })).toThrow(/"secondName" must be different/)
})
