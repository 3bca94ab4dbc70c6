import { confirmed, required } from '@vee-validate/rules'
import { flushPromises, mount } from '@vue/test-utils'
import { defineRule, ErrorMessage, Field, FieldArray, useField, useFormContext } from 'vee-validate'
import { describe, expect, test, vi } from 'vitest'
import { ref } from 'vue'
import {
  CheckboxType,
  ChoiceType,
  CollectionType,
  defineType,
  field,
  IntegerType,
  TextType,
  useForm,
} from 'vue-form-blocks'
import { useVeeValidateBridge } from 'vue-form-blocks/vee-validate'
import { all, byId, click, errorsOf, leave, type } from '../support/draw.js'
import { remoteCheck } from '../support/remote.js'

const REQUIRED = 'This field is required.'
const long = (value) => value?.length > 2 || 'Short'

/** Mounts a template under the bridge. `inputs` has what `useField` gave each `<AppInput>`, by its first name. */
function bridged(fields, template, options, state) {
  const page = { inputs: {} }
  const AppInput = {
    props: ['name', 'rules'],
    setup(props) {
      page.context = useFormContext()
      const { value, handleBlur, errorMessage } = (page.inputs[props.name] = useField(() => props.name, props.rules))
      return { value, handleBlur, errorMessage }
    },
    template: '<input :id="name" v-model="value" @blur="handleBlur" /><i :id="`${name}-error`">{{ errorMessage }}</i>',
  }
  const setup = () => {
    useVeeValidateBridge((page.form = useForm(defineType({ fields }), options)))
    return { long, ...state }
  }
  const components = { AppInput, Field, FieldArray, ErrorMessage }
  mount({ components, template: `<div>${template}</div>`, setup }, { attachTo: document.body })
  return page
}

const shown = (selector) => all(selector).map((element) => element.value ?? element.textContent)

describe('useField', () => {
  const address = defineType({ fields: { city: TextType, cityCode: TextType } })

  test('reads and writes the tree, and leaves the text under the caret alone', async () => {
    const data = { address: { city: 'Bern' }, age: 5 }
    const { form, inputs } = bridged(
      { address, age: IntegerType },
      '<AppInput name="address.city" /><AppInput name="age" />',
      { data },
    )
    expect([byId('address.city').value, inputs.age.value.value, form.dirty]).toEqual(['Bern', 5, false])
    await type('address.city', 'New ')
    await type('age', '12')
    expect([byId('address.city').value, form.data.address.city, form.data.age]).toEqual(['New ', 'New', 12])
    form.data.address.city = 'Graz'
    await flushPromises()
    expect([byId('address.city').value, data.address.city]).toEqual(['Graz', 'Bern'])
  })

  test("sees the tree's errors, its own alone, and does not wipe them", async () => {
    const { form } = bridged(
      { address, a: field(TextType, { constraints: long }) },
      '<AppInput name="address.city" /><AppInput name="a" />',
      { data: { address: { city: 'Bern' } } },
    )
    await form.submit()
    await flushPromises()
    expect(shown('i')).toEqual(['', REQUIRED])
    await type('a', 'x')
    expect(shown('i')).toEqual(['', 'Short'])
    await type('a', 'xyz')
    expect(shown('i')).toEqual(['', ''])
  })

  test('its own rules block a submit, in their own words, while it is mounted', async () => {
    const [onSubmit, on] = [vi.fn(), ref(true)]
    const { form } = bridged({ a: TextType }, '<AppInput v-if="on" name="a" :rules="long" />', { onSubmit }, { on })
    expect((await form.submit()).errors).toEqual([{ path: 'a', message: 'Short', source: 'constraint' }])
    await type('a', 'xyz')
    expect(form.valid).toBe(true)
    await type('a', 'x')
    expect(shown('i')).toEqual(['Short'])
    await form.submit()
    expect(onSubmit).not.toHaveBeenCalled()
    on.value = false
    await flushPromises()
    expect(form.valid).toBe(true)
    expect(await form.submit()).toEqual({ valid: true, data: { a: 'x' } })
  })

  test('touched, dirty and reset are shared both ways', async () => {
    const { form, inputs, context } = bridged({ a: TextType }, '<AppInput name="a" :rules="long" />', {
      data: { a: 'first' },
    })
    for (const reset of [() => form.reset(), () => inputs.a.resetField(), () => context.resetForm()]) {
      await type('a', 'x')
      await leave('a')
      expect([form.touched, { ...inputs.a.meta }]).toMatchObject([true, { touched: true, dirty: true, valid: false }])
      reset()
      await flushPromises()
      expect([form.touched, { ...inputs.a.meta }]).toMatchObject([false, { touched: false, dirty: false, valid: true }])
      expect(shown('input, i')).toEqual(['first', ''])
    }
  })

  test('a global rule may name another field, which need not be a vee-validate input', async () => {
    Object.entries({ confirmed, required }).forEach(([name, rule]) => defineRule(name, rule))
    const template = '<AppInput name="again" rules="required|confirmed:@pin" />'
    const { form } = bridged({ pin: TextType, again: TextType }, template, { data: { pin: '1', again: '1' } })
    expect(await form.validate()).toBe(true)
    form.data.pin = '2'
    await flushPromises()
    expect([shown('i'), (await form.submit()).valid]).toEqual([['again is not valid.'], false])
    form.data.again = '2'
    await flushPromises()
    expect(shown('i')).toEqual([''])
  })

  test('its rules do not count while the field is disabled', async () => {
    const { form } = bridged({ a: field(TextType, { disabled: true }) }, '<AppInput name="a" :rules="long" />')
    await type('a', 'x')
    expect((await form.submit()).valid).toBe(true)
  })

  test('one input may hold a whole collection', async () => {
    const { form, inputs } = bridged({ tags: CollectionType }, '<AppInput name="tags" :rules="long" />')
    expect((await form.submit()).errors).toMatchObject([{ path: 'tags', message: 'Short' }])
    inputs.tags.setValue(['a', 'b', 'c'])
    expect(await form.submit()).toEqual({ valid: true, data: { tags: ['a', 'b', 'c'] } })
  })

  test("an own rule's late answer does not outlive a reset", async () => {
    const { check, calls } = remoteCheck()
    const { form } = bridged({ a: TextType }, '<AppInput name="a" :rules="check" />', {}, { check })
    await type('a', 'x')
    form.reset()
    await calls.at(-1).answer('Taken')
    expect(errorsOf(form)).toEqual([])
  })

  test('a name that the form lacks is refused, with the near ones', () => {
    const setup = () => {
      useVeeValidateBridge(useForm(address))
      expect(() => useField('citty')).toThrow(/no field "citty".*"city"/)
      return () => null
    }
    mount({ setup })
  })
})

describe('Field and ErrorMessage', () => {
  test("a server's error stays through a visit, and goes with an edit", async () => {
    const { form } = bridged({ a: TextType }, '<Field id="a" name="a" /><ErrorMessage name="a" />', {
      data: { a: 'x' },
    })
    form.setErrors({ a: 'Taken' })
    await leave('a')
    expect(shown('span')).toEqual(['Taken'])
    await type('a', 'y')
    expect([shown('span'), form.data.a]).toEqual([[], 'y'])
  })

  test('checkboxes give a boolean or a list, and an initial value fills an empty field', async () => {
    const fields = { ok: CheckboxType, days: field(ChoiceType, { choices: ['mo', 'tu'], multiple: true }), a: TextType }
    const box = (id, name, value) => `<Field id="${id}" name="${name}" type="checkbox" :value="${value}" />`
    const { form } = bridged(
      fields,
      `${box('ok', 'ok', true)}${box('mo', 'days', "'mo'")}${box('tu', 'days', "'tu'")}<Field name="a" value="given" />`,
    )
    for (const id of ['ok', 'mo', 'tu', 'mo']) await click(id)
    expect(await form.submit()).toEqual({ valid: true, data: { ok: true, days: ['tu'], a: 'given' } })
    await click('ok')
    expect(form.data.ok).toBe(false)
  })
})

describe.each([
  ['texts', TextType, '', (name) => name],
  ['objects', defineType({ fields: { name: TextType } }), '.name', (name) => ({ name })],
])('an array of %s', (_, entryType, suffix, item) => {
  function listed() {
    const array = ref()
    const template = `<FieldArray name="list" :ref="keep" v-slot="{ fields }">
      <AppInput v-for="(entry, index) in fields" :key="entry.key" :name="'list[' + index + ']${suffix}'" :rules="long" />
    </FieldArray><ErrorMessage name="list[1]${suffix}" />`
    const data = { list: ['one', 'x', 'two'].map(item) }
    const keep = (instance) => (array.value = instance)
    return { ...bridged({ list: field(CollectionType, { entryType }) }, template, { data }, { keep }), array }
  }

  test('changes the tree, and an error stays with its entry', async () => {
    const { form, array } = listed()
    await form.submit()
    await flushPromises()
    expect(shown('span')).toEqual(['Short'])
    for (const [change, names] of [
      [() => array.value.swap(0, 1), ['x', 'one', 'two']],
      [() => array.value.prepend(item('new')), ['new', 'x', 'one', 'two']],
      [() => array.value.move(1, 3), ['new', 'one', 'two', 'x']],
      [() => array.value.remove(1), ['new', 'two', 'x']],
      [() => array.value.push(item('end')), ['new', 'two', 'x', 'end']],
      [() => array.value.update(0, item('top')), ['top', 'two', 'x', 'end']],
      [() => array.value.remove(2), ['top', 'two', 'end']],
      [() => array.value.replace([item('all')]), ['all']],
    ]) {
      change()
      await flushPromises()
      expect([shown('input'), shown('i')]).toEqual([names, names.map((name) => (name === 'x' ? 'Short' : ''))])
      expect(JSON.stringify(form.data.list)).toBe(JSON.stringify(names.map(item)))
    }
    expect((await form.submit()).valid).toBe(true)
  })

  test("follows the tree's own changes and its reset", async () => {
    const { form } = listed()
    form.get('list').remove(0)
    await flushPromises()
    expect(shown('input')).toEqual(['x', 'two'])
    form.reset()
    await flushPromises()
    expect([shown('input'), form.dirty]).toEqual([['one', 'x', 'two'], false])
    expect((await form.submit()).errors).toMatchObject([{ path: `list.1${suffix}` }])
  })
})
