// The autocomplete and the tags on an edit page.
import { flushPromises } from '@vue/test-utils'
import { describe, expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { AutocompleteType, defineType, field, TagsType, TextType } from 'vue-form-blocks'
import { messagesOf } from '../support/choose.js'
import { blur, box, chips, options, press, write } from '../support/combobox.js'
import { draw } from '../support/draw.js'

const ada = { id: 1, name: 'Ada', team: 'Engines' }
const alan = { id: 2, name: 'Alan' }
const grace = { id: 3, name: 'Grace' }

const drawEdit = (x, options) => draw(defineType({ name: 'f', fields: { x, title: TextType } }), { options }).form
const searching = (more) => field(AutocompleteType, { search: () => [alan], choices: [alan], ...more })

async function pickAlan() {
  await press('ArrowDown')
  await press('Home')
  await press('ArrowDown')
  await press('Enter')
}

describe('changes and patch', () => {
  test('tags change as a whole list, and can be put back', async () => {
    const form = drawEdit(TagsType, { data: { x: ['a'], title: 'T' } })
    await write('b,')
    const { changes } = form
    expect(changes).toEqual({ x: ['a', 'b'] })
    form.reset()
    form.patch(changes)
    await flushPromises()
    expect(chips()).toEqual(['a', 'b'])
  })

  test('a chosen record is replaced whole, and is valid when put back with no search', async () => {
    const form = drawEdit(searching(), { data: { x: ada, title: 'T' } })
    await pickAlan()
    expect(form.changes).toEqual({ x: { ...alan, team: null } })
    form.patch({ x: grace })
    expect([await form.submit(), box().value]).toEqual([{ valid: true, data: { x: grace, title: 'T' } }, 'Grace'])
  })

  test('a submit sends text that was left in the tag box as a change', async () => {
    const sent = []
    const form = drawEdit(TagsType, { data: { x: ['a'], title: 'T' }, onSubmit: () => sent.push(form.changes) })
    await write('b')
    await form.submit()
    expect(sent).toEqual([{ x: ['a', 'b'] }])
  })
})

describe('keepEdits', () => {
  test('new tags arrive under half a tag, which stays until another record comes', async () => {
    const data = ref({ id: 1, x: ['a'] })
    drawEdit(TagsType, { data, keepEdits: true })
    await write('hal')
    data.value = { id: 1, x: ['a', 'b'] }
    await flushPromises()
    expect([chips(), box().value]).toEqual([['a', 'b'], 'hal'])
    data.value = { id: 2, x: ['z'] }
    await flushPromises()
    expect([chips(), box().value]).toEqual([['z'], ''])
  })

  test('edited tags stay', async () => {
    const data = ref({ x: ['a'] })
    const form = drawEdit(TagsType, { data, keepEdits: true })
    await write('mine,')
    data.value = { x: ['a', 'theirs'] }
    await flushPromises()
    expect([form.data.x, form.dirty]).toEqual([['a', 'mine'], true])
  })

  test('an unedited choice follows, and its label is resolved', async () => {
    const data = ref({ x: 7 })
    drawEdit(field(AutocompleteType, { search: () => [], resolve: async (id) => `User ${id}` }), {
      data,
      keepEdits: true,
    })
    data.value = { x: 8 }
    await flushPromises()
    expect(box().value).toBe('User 8')
  })

  test('an open list, a pick, and text that names no choice all stay', async () => {
    const data = ref({ x: ada, title: 'T' })
    const form = drawEdit(field(AutocompleteType, { choices: [ada, alan, grace] }), { data, keepEdits: true })
    const refetch = (x) => {
      data.value = { x, title: 'T' }
      return flushPromises()
    }
    await write('al')
    await refetch(grace)
    expect([box().value, options()]).toEqual(['al', ['Alan']])
    await blur()
    await refetch(ada)
    expect([box().value, messagesOf(form)]).toEqual(['al', ['Choose from the list, or clear the text.']])
    await pickAlan()
    await refetch(grace)
    expect([box().value, form.changes]).toEqual(['Alan', { x: alan }])
  })
})

describe('model', () => {
  test('gets whole tags only, and its changes leave the box alone', async () => {
    const model = ref({ x: ['a'], title: 'T' })
    drawEdit(TagsType, { model })
    await write('b,c')
    expect(model.value.x).toEqual(['a', 'b'])
    model.value.x.push('z')
    await flushPromises()
    expect([chips(), box().value]).toEqual([['a', 'b', 'z'], 'c'])
  })

  test('gets a pick and no query, and shows what is put in it', async () => {
    const model = ref({ x: [ada], title: 'T' })
    drawEdit(searching({ multiple: true, minLength: 9 }), { model })
    await write('al')
    expect(model.value.x).toEqual([ada])
    await press('Enter')
    expect(model.value.x).toEqual([ada, alan])
    model.value = { x: [grace], title: 'T' }
    await flushPromises()
    expect(chips()).toEqual(['Grace'])
  })
})

test.each([
  ['a tag', TagsType],
  ['a pick', field(AutocompleteType, { choices: [alan] })],
])('onEdit hears of %s, and not of the typing before it', async (_, x) => {
  const onEdit = vi.fn()
  drawEdit(x, { onEdit })
  await write('al')
  expect(onEdit).not.toHaveBeenCalled()
  await press('Enter')
  expect(onEdit).toHaveBeenCalledOnce()
})
