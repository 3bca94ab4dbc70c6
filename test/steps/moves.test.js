import { flushPromises } from '@vue/test-utils'
import { describe, expect, test, vi } from 'vitest'
import {
  CollectionType,
  DateType,
  defineType,
  field,
  FlowType,
  FormType,
  MapType,
  RepeatedType,
  SubmitType,
  TagsType,
  TextType,
  unionType,
  useFlow,
  useForm,
} from 'vue-form-blocks'
import { object, string } from 'yup'
import { button, checkoutType, drawCheckout, FILLED, focused, shown, shownTexts } from '../support/checkout.js'
import { all, byId, click, draw, errorsOf, type } from '../support/draw.js'
import { remoteCheck } from '../support/remote.js'

const stepOf = (view) => useFlow(view).current.value.key
const REQUIRED = 'This field is required.'

async function pressEnter(id, init) {
  const event = new KeyboardEvent('keydown', { key: 'Enter', bubbles: true, cancelable: true, ...init })
  byId(id).dispatchEvent(event)
  await flushPromises()
  return event
}

test('Next checks the open step alone, Back loses nothing, and Finish submits all', async () => {
  const onSubmit = vi.fn()
  const { form } = drawCheckout({ options: { onSubmit } })
  expect(shownTexts('button')).toEqual(['Next'])
  await click(button('Next'))
  expect(errorsOf(form)).toEqual([['contact.name', REQUIRED]])
  expect(focused()).toBe('checkout_contact_name')

  await type('checkout_contact_name', 'Ada')
  await click(button('Next'))
  expect(document.activeElement.tagName).toBe('H2')
  expect(shownTexts('[aria-current=step], p, h2')).toEqual(['Address', 'Step 2 of 3', 'Address'])
  expect(shown('input').map(({ id }) => id)).toEqual(['checkout_pickUp', 'checkout_address_city'])

  await click(button('Back'))
  expect([focused(), errorsOf(form)]).toEqual(['Contact', []])
  await click(button('Next'))
  await type('checkout_address_city', 'Bath')
  await click(button('Contact'))
  await click(button('Next'))
  expect(byId('checkout_address_city').value).toBe('Bath')
  await click(button('Next'))
  await type('checkout_payment_card', '42')
  expect(form.submitCount).toBe(0)
  await click(button('Finish'))
  expect(onSubmit.mock.calls.map(([data]) => data)).toEqual([{ ...FILLED, pickUp: false }])
})

test("Next shows what the form's schema says of the open step, and of no other", async () => {
  const constraints = object({ contact: object({ name: string().min(5, 'Longer') }), card: string().min(5, 'More') })
  const form = useForm(checkoutType({ options: { constraints } }), { data: FILLED })
  expect(await useFlow(form).next()).toBe(false)
  expect(errorsOf(form)).toEqual([['contact.name', 'Longer']])
})

test('only a sub-form is a step', () => {
  const day = field(DateType, { widget: 'choice' })
  const end = unionType('kind', { note: defineType({ fields: { body: TextType } }) })
  const fields = { list: CollectionType, map: MapType, twice: RepeatedType, day, end }
  const { steps } = useFlow(useForm(checkoutType({ fields })))
  expect(steps.value.map(({ key }) => key)).toEqual(['contact', 'address', 'payment', 'end'])
})

test('a reset goes back to the first step', async () => {
  const { form } = drawCheckout({ options: { data: FILLED } })
  await useFlow(form).goTo('payment')
  form.reset()
  await flushPromises()
  expect([stepOf(form), focused()]).toEqual(['contact', 'Contact'])
})

describe('goTo', () => {
  test('stops at the first invalid step, and goes back freely', async () => {
    const { form } = drawCheckout({ options: { data: { contact: FILLED.contact } } })
    const { goTo, isFirst, isLast, next } = useFlow(form)
    expect(await goTo('payment')).toBe(false)
    expect([stepOf(form), focused()]).toEqual(['address', 'checkout_address_city'])
    expect([await goTo('contact'), isFirst.value]).toEqual([true, true])
    form.data = FILLED
    expect([await goTo('payment'), isLast.value, focused()]).toEqual([true, true, 'Payment'])
    expect([await next(), form.submitCount]).toEqual([false, 0])
  })

  test('does not reach a skipped step, and names the steps for a wrong key', async () => {
    const { goTo } = useFlow(useForm(checkoutType(), { data: { ...FILLED, pickUp: true } }))
    expect(await goTo('address')).toBe(false)
    await expect(goTo('pickUp')).rejects.toThrow(/no step "pickUp".*"contact", "address", "payment"/)
  })
})

describe('a skipped step', () => {
  test('is not counted, named, checked or submitted', async () => {
    const { form } = drawCheckout({ options: { data: { ...FILLED, address: {}, pickUp: true }, onSubmit() {} } })
    await click(button('Next'))
    expect(shownTexts('li, p')).toEqual(['Contact', 'Payment', 'Step 2 of 2'])
    expect((await form.submit()).data).toEqual({ contact: FILLED.contact, card: '42', pickUp: true })
  })

  test('that was open gives way to the next, which stays, and keeps what was typed', async () => {
    const { form } = drawCheckout({ options: { data: FILLED } })
    await click(button('Next'))
    await type('checkout_address_city', 'York')
    byId('checkout_pickUp').focus()
    await click('checkout_pickUp')
    expect([stepOf(form), focused()]).toEqual(['payment', 'checkout_pickUp'])
    await click('checkout_pickUp')
    expect([stepOf(form), form.data.address.city]).toEqual(['payment', 'York'])
  })

  test('that held the focus hands it to the next heading', async () => {
    const { form } = drawCheckout({ options: { data: FILLED } })
    await click(button('Next'))
    byId('checkout_address_city').focus()
    form.data.pickUp = true
    await flushPromises()
    expect(focused()).toBe('Payment')
  })

  test('at the end gives way to the one before, which gets Finish', async () => {
    const { form } = drawCheckout({ type: { fields: { payment: null } }, options: { data: FILLED } })
    await click(button('Next'))
    await click('checkout_pickUp')
    expect([stepOf(form), shownTexts('button')]).toEqual(['contact', ['Finish']])
  })
})

describe('during a slow check', () => {
  async function startCheck() {
    const { check, calls } = remoteCheck()
    const errorHandler = vi.fn()
    const { form } = drawCheckout({ type: { city: { constraints: check } }, options: { data: FILLED }, errorHandler })
    await click(button('Next'))
    await click(button('Next'))
    return { form, calls, errorHandler }
  }

  test('a second click on Next asks nothing more and moves once', async () => {
    const { check, calls } = remoteCheck()
    const { form } = drawCheckout({ type: { name: { constraints: check } }, options: { data: FILLED } })
    await click(button('Next'))
    await click(button('Next'))
    expect([calls.length, button('Next').ariaBusy]).toEqual([1, 'true'])
    await calls[0].answer(true)
    expect([stepOf(form), button('Next').ariaBusy]).toEqual(['address', null])
  })

  test.each([true, 'No'])('Back calls the move off, when the answer is %s', async (answer) => {
    const { form, calls } = await startCheck()
    await click(button('Back'))
    await calls[0].answer(answer)
    expect([stepOf(form), focused()]).toEqual(['contact', 'Contact'])
  })

  test('an edit is checked too', async () => {
    const { form, calls } = await startCheck()
    await type('checkout_address_city', 'Atlantis')
    await calls[0].answer(true)
    await calls.at(-1).answer('Sunk')
    expect([stepOf(form), errorsOf(form)]).toEqual(['address', [['address.city', 'Sunk']]])
  })

  test('a step that is skipped does not pass the next one as well', async () => {
    const { check, calls } = remoteCheck()
    const given = { city: { constraints: check }, fields: { review: FormType } }
    const { form } = drawCheckout({ type: given, options: { data: FILLED } })
    await click(button('Next'))
    await click(button('Next'))
    await click('checkout_pickUp')
    await calls[0].answer(true)
    expect(stepOf(form)).toBe('payment')
  })

  test("a check that throws reaches the app's handler, and Next can be tried again", async () => {
    const { form, calls, errorHandler } = await startCheck()
    await calls[0].fail(new Error('Offline'))
    expect([stepOf(form), errorHandler.mock.calls[0][0].message]).toEqual(['address', 'Offline'])
    await click(button('Next'))
    await calls[1].answer(true)
    expect(stepOf(form)).toBe('payment')
  })
})

test('a double click passes one step, and never finishes', async () => {
  const { form } = drawCheckout({ options: { data: FILLED } })
  const clickAgain = (text) => button(text).dispatchEvent(new MouseEvent('click', { detail: 2, cancelable: true }))
  await click(button('Next'))
  clickAgain('Next')
  await flushPromises()
  expect(stepOf(form)).toBe('address')
  await click(button('Next'))
  clickAgain('Finish')
  expect(form.submitCount).toBe(0)
})

describe('Enter and submit events', () => {
  const withDraft = { fields: { draft: field(SubmitType, { validate: false }) } }

  test('Enter is Next, then Finish, though another submit button comes first', async () => {
    const onSubmit = vi.fn()
    const { form } = drawCheckout({ type: withDraft, options: { data: FILLED, onSubmit } })
    await pressEnter('checkout_contact_name')
    expect((await pressEnter('checkout_address_city')).defaultPrevented).toBe(true)
    expect([stepOf(form), form.submitCount]).toEqual(['payment', 0])
    await pressEnter('checkout_payment_card')
    expect(onSubmit.mock.calls.map(([, { button }]) => button)).toEqual([undefined])
  })

  test('Enter that ends a composition, or that the field took, moves nothing', async () => {
    const name = { attr: { onKeydown: (event) => event.shiftKey && event.preventDefault() } }
    const { form } = drawCheckout({ type: { name }, options: { data: FILLED } })
    await pressEnter('checkout_contact_name', { isComposing: true })
    await pressEnter('checkout_contact_name', { shiftKey: true })
    expect(stepOf(form)).toBe('contact')
  })

  test("a submit before the last step is Next, but the app's own button submits", async () => {
    const onSubmit = vi.fn()
    const { form } = drawCheckout({ type: withDraft, options: { data: FILLED, onSubmit } })
    byId('checkout').requestSubmit()
    await flushPromises()
    expect([stepOf(form), form.submitCount]).toEqual(['address', 0])
    await click(button('Draft'))
    expect([stepOf(form), onSubmit.mock.calls[0][1].button.key]).toEqual(['address', 'draft'])
  })

  test('each flow of a collection moves alone', async () => {
    const type = defineType({ fields: { orders: field(CollectionType, { entryType: checkoutType() }) } })
    const { form } = draw(type, { options: { data: { orders: [FILLED, FILLED] } } })
    await pressEnter('form_orders_1_contact_name')
    expect(form.children.orders.children.map(stepOf)).toEqual(['contact', 'address'])
    expect(all('h2').indexOf(document.activeElement)).toBe(4)
    expect(button('Next').form, 'it is not the default button for other fields').toBeNull()
  })
})

test('a wrong use says what is wrong', () => {
  expect(() => useFlow(useForm(TextType))).toThrow(/FlowType or TabsType, but got the view of another type/)
  expect(() => useFlow()).toThrow(/not-a-flow/)
})

test('with no step it is a plain form, with Finish', async () => {
  const { form } = draw(defineType({ parent: FlowType, fields: { a: TextType } }))
  expect([await useFlow(form).next(), shownTexts('label, li, button')]).toEqual([false, ['A', 'Finish']])
})

test('Enter in a box of tags adds a tag, and Next takes in the text that is left there', async () => {
  const contact = defineType({ fields: { tags: TagsType } })
  const { form } = drawCheckout({ type: { fields: { contact } } })
  await type('checkout_contact_tags', 'one')
  await pressEnter('checkout_contact_tags')
  expect(stepOf(form)).toBe('contact')
  await type('checkout_contact_tags', 'two')
  await useFlow(form).next()
  expect([stepOf(form), form.snapshot().contact.tags]).toEqual(['address', ['one', 'two']])
})

test('new data for the same record leaves the step open', async () => {
  const { form } = drawCheckout({ options: { data: FILLED } })
  await useFlow(form).goTo('payment')
  form.reset({ ...FILLED, card: '43' }, { keepEdits: true })
  await flushPromises()
  expect([stepOf(form), byId('checkout_payment_card').value]).toEqual(['payment', '43'])
})
