import { flushPromises } from '@vue/test-utils'
import { expect, test, vi } from 'vitest'
import { createSSRApp, h, ref } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { ChoiceType, CollectionType, defineType, field, FormRoot, TextType, useForm } from 'vue-form-blocks'
import { choose, chosen, drawField, messagesOf, offered } from '../support/choose.js'
import { byId, draw, errorsOf } from '../support/draw.js'
import { takeWarnings } from '../support/warnings.js'

const FAILED = 'The choices could not be loaded.'
const CITIES = { fr: ['Lyon', 'Paris'], de: ['Berlin'] }

function deferred() {
  const own = {}
  own.promise = new Promise((resolve, reject) => Object.assign(own, { resolve, reject }))
  return own
}

const placeType = (citiesOf, options) =>
  defineType({
    name: 'f',
    fields: {
      country: TextType,
      note: field(TextType, { required: false }),
      x: field(ChoiceType, { choices: ({ parent }) => citiesOf(parent.data.country), ...options }),
    },
  })

const drawPlace = (citiesOf, data, options) => draw(placeType(citiesOf, options), { options: { data } }).form

test('choices follow another field, and only that one', async () => {
  const citiesOf = vi.fn((country) => CITIES[country])
  const form = drawPlace(citiesOf, { country: 'fr' })
  await choose('Lyon')
  form.data.note = 'x'
  form.data.country = 'de'
  await form.validate()
  expect([offered(), chosen(), form.data.x]).toEqual([['', 'Berlin'], [], 'Lyon'])
  expect(errorsOf(form)).toEqual([['x', 'This choice is not available. Choose another.']])
  form.data.country = 'fr'
  await flushPromises()
  expect([chosen(), errorsOf(form)]).toEqual([['Lyon'], []])
  expect(citiesOf.mock.calls.flat()).toEqual(['fr', 'de', 'fr'])
})

test('each entry has the choices of its own row', () => {
  const entryType = placeType((country) => CITIES[country])
  const form = useForm(CollectionType, { entryType, data: [{ country: 'fr' }] })
  form.insert(0, { country: 'de' })
  expect([...form].map((entry) => entry.children.x.vars.choices.length)).toEqual([1, 2])
})

test('the field is pending while its choices load, and a submit waits for them', async () => {
  const load = deferred()
  const { form, view } = drawField(ChoiceType, { choices: load.promise }, { data: 'Lyon' })
  expect([view.pending, chosen(), byId('f_x').getAttribute('aria-busy')]).toEqual([true, ['Loading…'], 'true'])
  const result = form.submit()
  load.resolve(CITIES.fr)
  expect(await result).toEqual({ valid: true, data: { x: 'Lyon' } })
  await flushPromises()
  expect([form.pending, form.dirty, chosen()]).toEqual([false, false, ['Lyon']])
})

test.each(['resolve', 'reject'])('a stale load never lands (%s)', async (how) => {
  const loads = { fr: deferred(), de: deferred() }
  const form = drawPlace((country) => loads[country].promise, { country: 'fr' })
  form.data.country = 'de'
  loads.de.resolve(CITIES.de)
  await flushPromises()
  loads.fr[how](CITIES.fr)
  await flushPromises()
  expect([offered(), errorsOf(form), form.pending]).toEqual([['', 'Berlin'], [], false])
})

test('the old choices are gone while the new ones load', async () => {
  const form = drawPlace((country) => (country === 'fr' ? CITIES.fr : deferred().promise), { country: 'fr' })
  form.data.country = 'de'
  await flushPromises()
  expect(offered()).toEqual(['Loading…'])
})

test.each([false, true])('a failed load shows at once, and a new one clears it (expanded: %s)', async (expanded) => {
  const reason = new Error('offline')
  const choices = ref(Promise.reject(reason))
  const { form, view } = drawField(ChoiceType, { choices, expanded }, { data: 'Lyon' })
  await flushPromises()
  expect([byId('f_x_errors').textContent, view.vars.loadError, view.pending]).toEqual([FAILED, reason, false])
  expect((await form.submit()).valid).toBe(false)
  choices.value = Promise.resolve(CITIES.fr)
  await flushPromises()
  expect([messagesOf(form), chosen()]).toEqual([[], ['Lyon']])
})

test.each(['xx', 'fr'])('a getter that throws fails the field and not the form (starting at %s)', async (country) => {
  const form = drawPlace((country) => CITIES[country].slice(), { country })
  form.data.country = 'xx'
  await flushPromises()
  expect(errorsOf(form)).toEqual([['x', FAILED]])
  expect(takeWarnings()).toEqual([expect.stringMatching(/choices-failed at "x".*TypeError/)])
  form.data.country = 'de'
  await flushPromises()
  expect(offered()).toEqual(['', 'Berlin'])
  expect(messagesOf(form)).toEqual([])
})

test('a getter may rely on what makes its field active', async () => {
  const form = drawPlace((country) => CITIES[country].slice(), {}, { when: ({ parent }) => parent.data.country })
  form.data.country = 'de'
  await flushPromises()
  expect([offered(), errorsOf(form)]).toEqual([['', 'Berlin'], []])
})

test('a load that gives no choices fails', async () => {
  const { form } = drawField(ChoiceType, { choices: Promise.resolve('<html>') })
  await flushPromises()
  expect(messagesOf(form)).toEqual([FAILED])
  expect(takeWarnings()).toEqual([expect.stringMatching(/must be an array/)])
})

test('a failure still shows after new data has reset the form', async () => {
  const { form } = drawField(ChoiceType, { choices: Promise.reject(new Error()), expanded: true })
  await flushPromises()
  form.reset({ x: 'Lyon' })
  await flushPromises()
  expect(messagesOf(form)).toEqual([FAILED])
})

test('a failure shows once its field is active', async () => {
  const when = ref(false)
  const { form } = drawField(ChoiceType, { choices: Promise.reject(new Error()), when })
  await flushPromises()
  expect(form.valid).toBe(true)
  when.value = true
  await flushPromises()
  expect(messagesOf(form)).toEqual([FAILED])
})

test('a rejection after the form is gone is handled', async () => {
  const load = deferred()
  const { form, wrapper } = draw(placeType(() => load.promise))
  wrapper.unmount()
  load.reject(new Error())
  await flushPromises()
  expect([form.pending, errorsOf(form)]).toEqual([false, []])
})

test('a server render starts one load', async () => {
  const citiesOf = vi.fn(async () => CITIES.fr)
  const setup = () => {
    const form = useForm(placeType(citiesOf))
    return () => h(FormRoot, { form })
  }
  expect(await renderToString(createSSRApp({ setup }))).toContain('<select')
  expect(citiesOf).toHaveBeenCalledOnce()
})
