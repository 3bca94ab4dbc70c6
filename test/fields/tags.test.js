import { flushPromises } from '@vue/test-utils'
import { describe, expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { defineTheme, defineType, field, modelWidget, SubmitType, TagsType, TextType, useForm } from 'vue-form-blocks'
import de from 'vue-form-blocks/locales/de'
import { drawField, messagesOf } from '../support/choose.js'
import {
  activeOption,
  blur,
  box,
  chips,
  onThePage,
  options,
  press,
  removeButton,
  said,
  send,
  write,
} from '../support/combobox.js'
import { all, byId, click, draw } from '../support/draw.js'
import { remoteCheck } from '../support/remote.js'

function paste(text) {
  const clipboardData = { getData: () => text }
  return send(Object.assign(new Event('paste', { cancelable: true }), { clipboardData }))
}

describe('adding', () => {
  test('Enter adds the text, trimmed, and does not submit', async () => {
    const { view } = drawField(TagsType)
    await write(' vue ')
    expect(view.data).toEqual([])
    expect((await press('Enter')).defaultPrevented).toBe(true)
    expect([view.data, chips(), box().value, said()]).toEqual([['vue'], ['vue'], '', ['Added: vue']])
  })

  test('Enter in an empty box is left to the form', async () => {
    drawField(TagsType)
    expect((await press('Enter')).defaultPrevented).toBe(false)
  })

  test.each([',', '，', '、', '،'])('%s adds what is before it, also with no key event', async (comma) => {
    const { view } = drawField(TagsType)
    await write(`one${comma} tw`)
    expect([view.data, box().value]).toEqual([['one'], 'tw'])
  })

  test('a lone comma adds nothing, and does not stay', async () => {
    const { view } = drawField(TagsType)
    await write(',')
    expect([view.data, view.dirty, box().value]).toEqual([[], false, ''])
  })

  test('a pasted list is split at commas, lines and cells, around what was typed', async () => {
    const { view } = drawField(TagsType, {}, { data: ['a'] })
    await write('b')
    await paste('c, a\r\nNew York\t\u200bd,,')
    expect([view.data, box().value]).toEqual([['a', 'bc', 'New York', 'd'], ''])
    expect((await paste('one word')).defaultPrevented).toBe(false)
  })

  test('a tag that is there already is not added again, and a screen reader is told', async () => {
    const { view } = drawField(TagsType, {}, { data: ['vue'] })
    await write('vue,')
    expect([view.data, view.dirty, said()]).toEqual([['vue'], false, ['Already added: vue']])
  })

  test('nothing is added while an input method composes', async () => {
    const { view } = drawField(TagsType)
    await write('とう、', { isComposing: true })
    await press('Enter', { isComposing: true })
    await press('Enter', { keyCode: 229 })
    expect([view.data, box().value]).toEqual([[], 'とう、'])
    box().value = '東京、'
    await send(new CompositionEvent('compositionend'))
    expect([view.data, box().value]).toEqual([['東京'], ''])
  })

  test('markup stays text', async () => {
    drawField(TagsType, { suggestions: ['<b>b</b>'] }, { data: ['<img src=x>', '{label}'] })
    await write('b')
    expect([chips(), options(), all('img, b')]).toEqual([['<img src=x>', '{label}'], ['<b>b</b>'], []])
  })
})

describe('text that is left in the box', () => {
  test('is added and checked when the box is left', async () => {
    const { view } = drawField(TagsType, { max: 1 }, { data: ['a'] })
    await write('b')
    await blur()
    expect([view.data, messagesOf(view)]).toEqual([['a', 'b'], ['Keep at most 1 entry.']])
  })

  test('is added by form.submit(), and checked first', async () => {
    const onSubmit = vi.fn()
    const constraints = (tags) => !tags.includes('bad') || 'Not that one.'
    const { form, view } = drawField(TagsType, { constraints }, { form: { onSubmit } })
    await write('bad')
    await form.submit()
    expect([messagesOf(view), onSubmit.mock.calls]).toEqual([['Not that one.'], []])
    await click(removeButton('bad'))
    await write('good')
    expect(await form.submit()).toEqual({ valid: true, data: { x: ['good'] } })
  })

  test('is added by a submit that checks nothing', async () => {
    const { form } = draw(
      defineType({ name: 'f', fields: { x: TagsType, save: field(SubmitType, { validate: false }) } }),
    )
    await write('draft')
    expect((await form.submit(form.children.save)).data).toEqual({ x: ['draft'] })
  })

  test('is checked and sent if it was typed during a slow check', async () => {
    const { check, calls } = remoteCheck()
    const { form } = drawField(TagsType, { constraints: check }, { data: ['a'] })
    const result = form.submit()
    await write('b')
    await calls[0].answer(true)
    expect(calls.at(-1).data).toEqual(['a', 'b'])
    await calls.at(-1).answer(true)
    expect((await result).data).toEqual({ x: ['a', 'b'] })
  })

  test('outlives its widget', async () => {
    const shown = ref(true)
    const template = '<FormRow v-if="shown" :view="form.children.x" />'
    const { form } = drawField(TagsType, {}, { template, state: { shown } })
    await write('kept')
    shown.value = false
    await flushPromises()
    expect((await form.submit()).data).toEqual({ x: ['kept'] })
  })

  test("goes with a reset, and so never reaches another record's tags", async () => {
    const { form } = drawField(TagsType)
    await write('half')
    form.reset({ x: ['other'] })
    expect((await form.submit()).data).toEqual({ x: ['other'] })
    expect(box().value).toBe('')
  })
})

describe('removing', () => {
  test("a chip's button removes it, and the box gets the focus", async () => {
    const { view } = drawField(TagsType, {}, { data: ['a', 'b'] })
    await click(removeButton('a'))
    expect([view.data, document.activeElement, said()]).toEqual([['b'], box(), ['Removed: a']])
  })

  test('Backspace in an empty box removes the last, unless the key is being held', async () => {
    const { view } = drawField(TagsType, {}, { data: ['a', 'b'] })
    await press('Backspace', { repeat: true })
    await press('Backspace')
    await write('c')
    await press('Backspace')
    expect(view.data).toEqual(['a'])
  })

  test.each([{ disabled: true }, { attr: { readonly: true } }])('not with %j', async (given) => {
    const { view } = drawField(TagsType, given, { data: ['a'] })
    await press('Backspace')
    expect([view.data, removeButton('a').disabled]).toEqual([['a'], true])
  })
})

describe('suggestions', () => {
  test('are filtered, leave out what is there, and are picked with the keys', async () => {
    const { view } = drawField(TagsType, { suggestions: ['vue', 'nuxt', 'vite', 'rust'] }, { data: ['rust'] })
    await write('u')
    expect(options()).toEqual(['vue', 'nuxt'])
    await press('ArrowUp')
    expect(activeOption()).toBe('nuxt')
    await press('Enter')
    expect([view.data, box().value, options()]).toEqual([['rust', 'nuxt'], '', []])
  })

  test('never replace what was typed', async () => {
    const { view } = drawField(TagsType, { suggestions: ['vuetify'] })
    await write('vue')
    await press('Enter')
    expect([view.data, options()]).toEqual([['vue'], []])
  })

  test('may be a ref or a getter, and without them the box is no combobox', async () => {
    const known = ref()
    drawField(TagsType, { suggestions: () => known.value })
    await write('a')
    expect(box().ariaExpanded).toBe('false')
    known.value = ['alpha']
    await flushPromises()
    expect(options()).toEqual(['alpha'])
    draw(defineType({ name: 'plain', fields: { x: TagsType } }))
    expect(byId('plain_x').role).toBe(null)
  })
})

describe('data', () => {
  test.each([
    [{}, [], ['This field is required.']],
    [{ required: false, min: 2 }, null, []],
    [{ min: 2 }, ['a'], ['Add at least 2 entries.']],
    [{ min: 1, max: ref(2) }, ['a', 'b'], []],
  ])('with %j, %j gives %j', async (given, data, messages) => {
    const { form } = drawField(TagsType, given, { data })
    await form.validate()
    expect(messagesOf(form)).toEqual(messages)
  })

  test('a saved tag may hold a comma', async () => {
    const { view } = drawField(TagsType, {}, { data: ['Portland, OR'] })
    await write('Bath,')
    expect(view.data).toEqual(['Portland, OR', 'Bath'])
  })

  test('setting the value is typing, and the data is live', async () => {
    const { view } = drawField(TagsType)
    view.value = 'a, b, a'
    view.data.push('c')
    await flushPromises()
    expect(chips()).toEqual(['a', 'b', 'c'])
  })

  test.each(['a,b', [{ id: 1 }]].map((data) => [data]))('%j is refused', (data) => {
    expect(() => useForm(TagsType, { data })).toThrow(/an array of strings/)
  })

  test('a transformer can keep them as one text', async () => {
    const transformer = { toData: (tags) => tags.join(';'), toView: (text) => text.split(';') }
    const { view } = drawField(TagsType, { transformer }, { data: 'a;b' })
    await write('c,')
    expect([view.data, chips()]).toEqual(['a;b;c', ['a', 'b', 'c']])
  })

  test('each tag is posted, and the box is not', async () => {
    const { form } = drawField(TagsType, {}, { data: ['a', 'b'] })
    const expected = [
      ['f[x][]', 'a'],
      ['f[x][]', 'b'],
    ]
    expect([onThePage(), [...form.toFormData()]]).toEqual([expected, expected])
  })
})

describe('drawing', () => {
  test('a widget of the app needs only `control` and the vars', async () => {
    const template = `<FormRoot :form><template #tags_widget="{ control, vars }">
      <i v-for="tag in vars.tags" @click="vars.removeTag(tag)">{{ tag }}</i><input v-bind="control" />
    </template></FormRoot>`
    const { view } = drawField(TagsType, {}, { data: ['a'], template })
    await write('b')
    await blur()
    await click(all('i')[0])
    expect(view.data).toEqual(['b'])
  })

  test('a component with a v-model keeps its keys to itself', async () => {
    const Chips = { props: ['modelValue'], template: '<input :title="modelValue" />' }
    const theme = defineTheme({ name: 'mine', blocks: { tags_widget: modelWidget(Chips) } })
    const { form } = drawField(TagsType, { theme }, { data: ['a', 'b'] })
    await press('Backspace')
    await write('c')
    await send(new CompositionEvent('compositionend'))
    expect([box().title, (await form.submit()).data.x]).toEqual(['a,b', ['a', 'b']])
  })

  test("a chip's content is a block", () => {
    const template = '<FormRoot :form><template #tags_chip="{ vars }">#{{ vars.item.label }}</template></FormRoot>'
    drawField(TagsType, {}, { data: ['a'], template })
    expect(chips()).toEqual(['#a'])
  })

  test("a theme's classes for an element take the place of its own style", () => {
    const theme = defineTheme({ name: 'mine', blocks: {}, look: (element) => ({ chip: 'pill' })[element] })
    drawField(TagsType, { theme }, { data: ['a'] })
    expect(all('li').map((chip) => [chip.className, chip.style.length])).toEqual([['pill', 0]])
    expect(all('ul')[0].style.display).toBe('flex')
  })

  test('it is worded in the language of the form', async () => {
    drawField(TagsType, {}, { plugin: { locale: 'de', messages: de } })
    await write('a,')
    expect(said()).toEqual(['Hinzugefügt: a'])
  })

  test.each(['tags', 'autocomplete'])("an app's own type called %s keeps its prefix and its look", (name) => {
    const { form } = draw(defineType({ fields: { own: defineType({ name, parent: TextType }), ours: TagsType } }))
    expect(form.children.own.vars.blockPrefixes).toContain(name)
    expect(byId('form_own').outerHTML).toBe('<input type="text" id="form_own" name="form[own]" required="" value="">')
  })
})
