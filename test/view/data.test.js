import { describe, expect, test, vi } from 'vitest'
import { isProxy, nextTick, reactive, ref, toRef, watch, watchEffect } from 'vue'
import { ChoiceType, CollectionType, defineType, field, SubmitType, TextType, useForm } from 'vue-form-blocks'
import { byId, draw, leave, type } from '../support/draw.js'

const optional = field(TextType, { required: false })
const Address = defineType({ name: 'address', fields: { city: TextType, zip: optional } })
const Task = defineType({
  name: 'task',
  fields: { title: TextType, notes: optional, address: Address, save: SubmitType },
})

function frozen(value) {
  Object.values(value).forEach((item) => item && typeof item === 'object' && frozen(item))
  return Object.freeze(value)
}
const task = () => frozen({ id: 7, title: ' a ', notes: '', address: { city: 'Oslo', zip: 150 }, meta: { seen: [1] } })

describe('live data', () => {
  test('goes both ways', async () => {
    const { form } = draw(Task, { template: '<input id="own" v-model="form.data.title"><FormRoot :form />' })
    await type('own', 'from outside')
    expect(byId('task_title').value).toBe('from outside')
    await type('task_title', ' typed ')
    expect([byId('own').value, byId('task_title').value]).toEqual(['typed', ' typed '])
    await leave('task_title')
    expect(byId('task_title').value).toBe('typed')
    form.data.address = { city: 'Rome' }
    await nextTick()
    expect(byId('task_address_city').value).toBe('Rome')
  })

  test('reading one key depends on that field alone', () => {
    const form = useForm(Task)
    const read = vi.fn(() => form.data.title)
    watchEffect(read, { flush: 'sync' })
    form.data.notes = 'x'
    form.data.address.city = 'y'
    form.data.extra = 1
    expect(read).toHaveBeenCalledTimes(1)
    form.data.title = 'z'
    expect(read).toHaveBeenCalledTimes(2)
  })

  test('works with watch, toRef and a store', async () => {
    const store = reactive({ form: useForm(Task) })
    const changed = vi.fn()
    watch(store.form.data, changed)
    toRef(store.form.data.address, 'city').value = 'Bern'
    await nextTick()
    expect([changed.mock.calls.length, store.form.get('address.city').value]).toEqual([1, 'Bern'])
  })

  test('a watcher that writes does not come to depend on the form', () => {
    const form = useForm(Task)
    const write = vi.fn(() => (form.children.title.data = 'fixed'))
    watchEffect(write, { flush: 'sync' })
    form.children.title.value = 'typed'
    expect([write.mock.calls.length, form.data.title]).toEqual([1, 'typed'])
  })

  test('two sub-forms can be swapped', () => {
    const form = useForm(defineType({ fields: { a: Address, b: Address } }), {
      data: { a: { city: 'A' }, b: { city: 'B' } },
    })
    form.data = { a: form.data.b, b: form.data.a }
    expect([form.data.a.city, form.data.b.city]).toEqual(['B', 'A'])
  })

  test('an array that is one value can be changed in place', () => {
    const data = frozen({ tags: ['a'] })
    const form = useForm(defineType({ fields: { tags: field(ChoiceType, { choices: ['a', 'b'], multiple: true }) } }), {
      data,
    })
    form.data.tags.push('b')
    expect([form.children.tags.value, form.dirty]).toEqual([['a', 'b'], true])
  })
})

describe('what is submitted', () => {
  test('is as it came where nobody edited, and a plain, detached copy', async () => {
    const form = useForm(Task, { data: task() })
    const { data } = await form.submit()
    expect(JSON.stringify(data)).toBe(JSON.stringify(task()))
    expect(isProxy(data) || isProxy(data.meta)).toBe(false)
    data.meta.seen.push(2)
    data.address.city = 'elsewhere'
    expect(form.data).toEqual(task())
  })

  test('has the edits of keys that are no field, which never reach the given data', async () => {
    const form = useForm(Task, { data: task() })
    form.data.meta.seen.push(2)
    form.data.id = 8
    expect(form.dirty).toBe(true)
    expect((await form.submit()).data).toMatchObject({ id: 8, meta: { seen: [1, 2] } })
    form.reset()
    expect([form.data, form.dirty]).toEqual([task(), false])
  })

  test('has defaultData, else the empty value, for what was missing', () => {
    const fields = {
      a: field(TextType, { defaultData: 'd' }),
      b: TextType,
      c: field(TextType, { emptyData: '' }),
      list: CollectionType,
    }
    expect(useForm(defineType({ fields })).data).toEqual({ a: 'd', b: null, c: '', list: [] })
    expect(useForm(defineType({ fields }), { data: { a: null } }).data.a).toBe(null)
  })

  test('has null for an optional sub-form that came null or was emptied', async () => {
    const Type = defineType({ fields: { home: field(Address, { required: false }) } })
    const submitted = async (home, edit) => {
      const form = useForm(Type, { data: { home } })
      edit?.(form.data.home)
      return (await form.submit()).data?.home
    }
    expect(await submitted(null)).toBe(null)
    expect(await submitted({ city: null, zip: null })).toEqual({ city: null, zip: null })
    expect(await submitted({ city: 'Oslo' }, (home) => (home.city = null))).toBe(null)
    expect(await submitted(null, (home) => (home.city = 'Oslo'))).toEqual({ city: 'Oslo', zip: null })
  })
})

describe('mapping', () => {
  test('an unmapped field is neither loaded nor submitted', async () => {
    const form = useForm(defineType({ fields: { a: field(TextType, { mapped: false, defaultData: 'own' }) } }), {
      data: { a: 'kept' },
    })
    expect(form.children.a.data).toBe('own')
    form.children.a.value = 'typed'
    expect((await form.submit()).data).toEqual({ a: 'kept' })
  })

  test("inheritData puts a sub-form's fields in its parent's object", async () => {
    const Type = defineType({ fields: { name: TextType, place: field(Address, { inheritData: true }) } })
    const { form } = draw(Type, { options: { data: frozen({ name: 'Ada', city: 'Oslo' }) } })
    expect(byId('form_place_city').value).toBe('Oslo')
    form.data.zip = '1'
    expect(form.get('place.zip').value).toBe('1')
    expect((await form.submit()).data).toEqual({ name: 'Ada', city: 'Oslo', zip: '1' })
  })

  test('propertyPath reaches into nested objects and arrays', async () => {
    const fields = {
      town: field(TextType, { propertyPath: 'address.city' }),
      first: field(TextType, { propertyPath: 'phones[0]' }),
      renamed: field(TextType, { propertyPath: 'full_name' }),
    }
    const data = frozen({ address: { city: 'Oslo', id: 3 }, phones: ['1', '2'], full_name: 'Ada' })
    const form = useForm(defineType({ fields }), { data })
    form.data.address.city = 'Rome'
    form.children.first.value = '9'
    const expected = { address: { city: 'Rome', id: 3 }, phones: ['9', '2'], full_name: 'Ada' }
    expect([form.children.town.value, form.children.renamed.value]).toEqual(['Rome', 'Ada'])
    expect(form.data).toEqual(expected)
    expect((await form.submit()).data).toEqual(expected)
  })
})

describe('reset', () => {
  test('goes back to the baseline, and data makes a new one', async () => {
    const { form } = draw(Task, { options: { data: task() } })
    await type('task_title', 'edited')
    await leave('task_title')
    expect([form.dirty, form.touched, form.children.address.dirty]).toEqual([true, true, false])
    form.reset()
    await nextTick()
    expect([byId('task_title').value, form.dirty, form.touched]).toEqual([' a ', false, false])
    form.data.title = 'saved'
    form.reset(form.data)
    form.data.title = 'again'
    form.reset()
    expect([form.data.title, form.dirty]).toEqual(['saved', false])
  })

  test('follows a new object in a ref, and not a change inside it', () => {
    const data = ref({ title: 'a' })
    const form = useForm(Task, { data })
    form.data.notes = 'typed'
    data.value.title = 'b'
    expect(form.data).toMatchObject({ title: 'a', notes: 'typed' })
    data.value = { title: 'c' }
    expect([form.data.title, form.data.notes, form.dirty]).toEqual(['c', null, false])
  })

  test('works as a click handler', async () => {
    const { form, wrapper } = draw(Task, { template: '<a @click="form.reset" />', options: { data: task() } })
    form.data.title = 'edited'
    await wrapper.trigger('click')
    expect(form.data).toEqual(task())
  })

  test('typing the first text again is not dirty', () => {
    const form = useForm(Task, { data: { title: 'a', notes: '' } })
    for (const [key, text] of [
      ['title', 'b'],
      ['title', 'a'],
      ['notes', 'b'],
      ['notes', ''],
    ])
      form.children[key].value = text
    expect(form.dirty).toBe(false)
  })
})
