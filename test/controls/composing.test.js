import { flushPromises } from '@vue/test-utils'
import { expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { field, IntegerType, TextType } from 'vue-form-blocks'
import { byId, errorsOf, leave, type } from '../support/draw.js'
import { drawFields, fire } from './draw-fields.js'

const compose = (value) => fire('f_it', new InputEvent('input', { bubbles: true, isComposing: true }), { value })
const endComposition = () => fire('f_it', new CompositionEvent('compositionend', { bubbles: true }))

const kanjiOnly = (text) => text === '山' || 'Kanji only'

test('no constraint sees text until its composition ends', async () => {
  const [own, above] = [vi.fn(kanjiOnly), vi.fn()]
  const { form } = drawFields(
    { it: field(TextType, { constraints: own }) },
    { validateOn: 'input', constraints: above },
  )
  await type('f_it', '山')
  for (const constraint of [own, above]) constraint.mockClear()
  for (const text of ['山や', '山やm']) await compose(text)
  expect([form.data.it, errorsOf(form), own.mock.calls, above.mock.calls]).toEqual(['山やm', [], [], []])
  await endComposition()
  expect(errorsOf(form)).toEqual([['it', 'Kanji only']])
  expect(own).toHaveBeenCalledOnce()
})

test('an error stays as it is during a composition, and goes when that mends it', async () => {
  const { form } = drawFields({ it: field(TextType, { constraints: kanjiOnly }) })
  await form.submit()
  const before = errorsOf(form)
  for (const text of ['やま', '山']) await compose(text)
  expect(errorsOf(form)).toEqual(before)
  await endComposition()
  expect(errorsOf(form)).toEqual([])
})

test('half-composed text is not called unreadable', async () => {
  const { form } = drawFields({ it: field(IntegerType, { validateOn: 'input' }) })
  await type('f_it', '1')
  await compose('1に')
  expect(errorsOf(form)).toEqual([])
  await endComposition()
  expect(errorsOf(form)).toHaveLength(1)
})

test('a render leaves the text alone, and a submit takes it and checks it', async () => {
  const help = ref('Your surname')
  const { form } = drawFields({ it: field(TextType, { help, constraints: kanjiOnly }) })
  await compose('やm ')
  help.value = 'As in your passport'
  await flushPromises()
  expect([byId('f_it').value, (await form.submit()).valid]).toEqual(['やm ', false])
  await compose('山')
  expect((await form.submit()).data).toEqual({ it: '山' })
})

test('a field that is left in mid-composition is checked', async () => {
  const { form } = drawFields({ it: field(TextType, { constraints: kanjiOnly }) })
  await compose('やま')
  await leave('f_it')
  expect(errorsOf(form)).toEqual([['it', 'Kanji only']])
})
