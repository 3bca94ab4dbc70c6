// A check follows what it read. These hold on Vue 3.5 and 3.6, whose effects are told of changes in different ways.
import { flushPromises } from '@vue/test-utils'
import { expect, test, vi } from 'vitest'
import { computed, ref } from 'vue'
import { ChoiceType, defineType, field, TextType, useForm } from 'vue-form-blocks'
import { draw, errorsOf, type } from '../support/draw.js'

const pair = (constraints) => defineType({ name: 'f', fields: { a: TextType, b: field(TextType, { constraints }) } })
const equalsA = (b, { form }) => b === form.data.a || 'Differs'

test('an error comes and goes as the other field changes', async () => {
  const { form } = draw(pair(equalsA), { options: { data: { a: 'x', b: 'y' }, onSubmit() {} } })
  await form.submit()
  for (const [text, errors] of [
    ['y', []],
    ['z', [['b', 'Differs']]],
    ['y', []],
  ]) {
    await type('f_a', text)
    expect(errorsOf(form)).toEqual(errors)
  }
})

test('an edit of the other field during a pending submit is checked', async () => {
  const answers = []
  function slow(b, context) {
    const answer = equalsA(b, context)
    return new Promise((resolve) => answers.push(() => resolve(answer)))
  }
  const onSubmit = vi.fn()
  const { form } = draw(pair(slow), { options: { data: { a: 'x', b: 'x' }, onSubmit } })
  const submitted = form.submit()
  await type('f_a', 'y')
  answers.forEach((answer) => answer())
  expect(await submitted).toMatchObject({ valid: false })
  expect(onSubmit).not.toHaveBeenCalled()
})

const calls = ref(0)

test.each([
  ["its view's value", ({ view }) => view.value],
  ['whether the form is valid', ({ form }) => [form.valid, form.pending, form.allErrors]],
  ['a count of calls that other checks raise', () => calls.value++],
])('a constraint that also reads %s goes on following a ref', async (_, alsoRead) => {
  const least = ref(5)
  const limit = computed(() => least.value)
  const rule = vi.fn((text, context) => (alsoRead(context), text.length >= limit.value || 'Short'))
  const form = useForm(threeWith(rule), { data: { a: 'abc', b: 'abc', c: 'abc' } })
  await form.validate()
  for (const [next, count] of [
    [2, 0],
    [4, 3],
    [3, 0],
  ]) {
    rule.mockClear()
    least.value = next
    await flushPromises()
    expect(form.allErrors).toHaveLength(count)
    expect(rule).toHaveBeenCalledTimes(3)
  }
})

function threeWith(constraints) {
  const one = field(TextType, { constraints })
  return defineType({ fields: { a: one, b: one, c: one } })
}

test('a constraint follows a computed value from change to change', async () => {
  const number = ref(1)
  const isOdd = computed(() => number.value % 2 === 1)
  const rule = vi.fn((_, { view }) => (view.value, isOdd.value && 'Odd') || true)
  const form = useForm(pair(rule), { data: { a: 'x', b: 'x' } })
  await form.validate()
  number.value = 2
  await flushPromises()
  expect(form.valid).toBe(true)
  number.value = 5
  await flushPromises()
  expect(errorsOf(form)).toEqual([['b', 'Odd']])
})

test('choices follow their getter through any number of changes', () => {
  const count = ref(1)
  const form = useForm(ChoiceType, { choices: () => Array.from({ length: count.value }, (_, index) => index) })
  for (const next of [2, 3, 4]) {
    count.value = next
    expect(form.vars.choices).toHaveLength(next)
  }
})
