import { describe, expect, onTestFinished, test, vi } from 'vitest'
import {
  ChoiceType,
  ColorType,
  field,
  FileType,
  MoneyType,
  NumberType,
  modelWidget,
  RangeType,
  SubmitType,
  TextType,
} from 'vue-form-blocks'
import { byId, click, type } from '../support/draw.js'
import { drawFields, notePosts } from './draw-fields.js'

describe('a native post sends what toFormData() does', () => {
  async function expectSame({ form }) {
    const posts = notePosts()
    const page = byId('f').innerHTML
    await click('f_save')
    expect(posts).toEqual([[...form.toFormData(), ['f[save]', '']]])
    expect(byId('f').innerHTML).toBe(page)
    return Object.fromEntries(posts[0])
  }

  test('for an untouched range, colour and file', async () => {
    const fields = { range: RangeType, color: ColorType, file: FileType, text: TextType }
    const sent = await expectSame(drawFields(fields, { required: false }))
    expect(sent).toEqual({ 'f[range]': '', 'f[color]': '', 'f[text]': '', 'f[save]': '' })
  })

  test('for data that its control cannot hold', async () => {
    const sent = await expectSame(drawFields({ line: TextType }, { data: { line: 'a\nb' } }))
    expect(sent['f[line]']).toBe('a\nb')
  })

  test.each([
    ['a select', {}],
    ['checkboxes', { expanded: true }],
  ])('for %s, in the order of the data', async (_, options) => {
    const authors = field(ChoiceType, { choices: ['a', 'b', 'c'], multiple: true, ...options })
    const drawn = drawFields({ authors, title: TextType }, { data: { authors: ['c', 'a', 'b'], title: 'Tea' } })
    await expectSame(drawn)
    expect(drawn.form.toFormData().getAll('f[authors][]')).toEqual(['c', 'a', 'b'])
  })

  test('for a component that shows its value in its own way', async () => {
    const Price = { props: { modelValue: Number }, template: '<input :value="`$${modelValue}`" />' }
    const plugin = { themes: [{ name: 'own', blocks: { money_widget: modelWidget(Price) } }] }
    const sent = await expectSame(drawFields({ price: MoneyType }, { data: { price: 12.5 } }, { plugin }))
    expect(sent['f[price]']).toBe('12.50')
  })

  test('from a fieldset that is disabled during the submit', async () => {
    const template = `<FormRoot :form>
      <fieldset :disabled="form.isSubmitting"><FormRow :view="form.children.a" /></fieldset>
    </FormRoot>`
    await expectSame(drawFields({ a: TextType, b: TextType }, { data: { a: 'A', b: 'B' } }, { template }))
  })
})

test("a native post keeps the app's own inputs", async () => {
  const posts = notePosts()
  drawFields({}, {}, { template: '<FormRoot :form><input name="captcha" value="42" /></FormRoot>' })
  await click('f_save')
  expect(posts.map(Object.fromEntries)).toEqual([{ captcha: '42', 'f[save]': '' }])
})

describe('a second click on a native post', () => {
  test.each([
    ['posts nothing', 1, () => vi.advanceTimersByTime(1900)],
    ['posts when the page is still there a while later', 2, () => vi.advanceTimersByTime(2000)],
    ['posts after Back', 2, () => dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }))],
    ['posts after an edit', 2, () => type('f_name', 'Bo')],
  ])('%s', async (_, count, between) => {
    vi.useFakeTimers({ toFake: ['Date'] })
    onTestFinished(() => vi.useRealTimers())
    const posts = notePosts()
    drawFields({ name: TextType }, { data: { name: 'Ann' } })
    await click('f_save')
    await between()
    await click('f_save')
    expect(posts).toHaveLength(count)
  })
})

describe('formnovalidate', () => {
  const draft = (attr) => field(SubmitType, { attr })

  test.each([
    ['in attr', { draft: draft({ formnovalidate: true }) }],
    ['in attr, as an empty string', { draft: draft({ formnovalidate: '' }) }],
    ['in attr, as the property', { draft: draft({ formNoValidate: true }) }],
    ['on a hand-written button', {}, '<FormRoot :form><button id="f_draft" formnovalidate /></FormRoot>'],
  ])('%s skips the checks, for that submit alone', async (_, buttons, template) => {
    const onSubmit = vi.fn()
    const { form } = drawFields({ name: TextType, ...buttons }, { onSubmit }, { template })
    await click('f_draft')
    expect([onSubmit.mock.calls.length, form.allErrors.length]).toEqual([1, 0])
    await click('f_save')
    expect([onSubmit.mock.calls.length, form.allErrors.length]).toEqual([1, 1])
  })

  test('holds for a button that is given to submit(), unless it is false', async () => {
    const buttons = { on: draft({ formnovalidate: true }), off: draft({ formnovalidate: false }) }
    const { form } = drawFields({ name: TextType, ...buttons })
    expect((await form.submit(form.children.on)).valid).toBe(true)
    expect((await form.submit(form.children.off)).valid).toBe(false)
  })

  test('does not drop text that cannot be read', async () => {
    const onSubmit = vi.fn()
    const { form } = drawFields({ count: NumberType, draft: draft({ formnovalidate: true }) }, { onSubmit })
    await type('f_count', 'many')
    await click('f_draft')
    expect([onSubmit.mock.calls, form.allErrors.length]).toEqual([[], 1])
  })
})

test('a button with formmethod="dialog" is left to the browser', async () => {
  const onSubmit = vi.fn()
  const { form } = drawFields({ cancel: field(SubmitType, { attr: { formmethod: 'dialog' } }) }, { onSubmit })
  const event = new SubmitEvent('submit', { submitter: byId('f_cancel'), cancelable: true })
  byId('f').dispatchEvent(event)
  expect([event.defaultPrevented, form.submitCount]).toEqual([false, 0])
})
