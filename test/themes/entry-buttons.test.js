import { describe, expect, test } from 'vitest'
import { CollectionType, defineType, field, HiddenType, TextType } from 'vue-form-blocks'
import { all, byId, click, draw } from '../support/draw.js'
import { nameOf } from './reading.js'
import { themes } from './themes.js'

const Line = defineType({ name: 'line', fields: { id: HiddenType, text: TextType } })

const focused = () => nameOf(document.activeElement)

async function press(name) {
  const button = all('button').find((each) => nameOf(each) === name)
  button.focus()
  await click(button)
}

describe.each(themes)('$name', (theme) => {
  function drawTags(tags, options, template) {
    const own = { allowAdd: true, allowDelete: true, allowMove: true, ...options }
    const type = defineType({ name: 'f', fields: { tags: field(CollectionType, own) } })
    return draw(type, { template, options: { data: { tags } }, plugin: { themes: [theme] } }).form
  }

  test('add focuses the first control of the new entry, also when no more may be added', async () => {
    drawTags([{ text: 'a' }], { entryType: Line, max: 2 })
    await press('Add to Tags')
    expect(document.activeElement).toBe(byId('f_tags_1_text'))
  })

  test('remove focuses the next entry, then the one before, then the add button', async () => {
    drawTags(['a', 'b', 'c'])
    await press('Remove Tags 2')
    expect(document.activeElement.value).toBe('c')
    await press('Remove Tags 2')
    expect(document.activeElement.value).toBe('a')
    await press('Remove Tags 1')
    expect(focused()).toBe('Add to Tags')
  })

  test('remove leaves the focus on the emptied list when there is no add button', async () => {
    drawTags(['a'], { allowAdd: false })
    await press('Remove Tags 1')
    expect(document.activeElement).toBe(byId('f_tags'))
  })

  test('add and remove focus a button where an entry has no control', async () => {
    drawTags(['a'], { entryType: HiddenType })
    await press('Add to Tags')
    expect(focused()).toBe('Remove Tags 2')
    await press('Remove Tags 2')
    expect(focused()).toBe('Remove Tags 1')
  })

  test('move keeps the focus on the button, and at an end hands it to the other one', async () => {
    const form = drawTags(['a', 'b', 'c'])
    await press('Move Tags 1 down')
    expect([focused(), ...form.data.tags]).toEqual(['Move Tags 2 down', 'b', 'a', 'c'])
    await press('Move Tags 2 down')
    expect([focused(), ...form.data.tags]).toEqual(['Move Tags 3 up', 'b', 'c', 'a'])
    await press('Move Tags 2 up')
    expect([focused(), ...form.data.tags]).toEqual(['Move Tags 1 down', 'c', 'b', 'a'])
    expect(all('button:disabled').map(nameOf)).toEqual(['Move Tags 1 up', 'Move Tags 3 down'])
  })

  test('move and remove pass over entries that are not on show', async () => {
    drawTags(['a', 'off', 'c', 'off'], { entryOptions: { when: ({ view }) => view.value !== 'off' } })
    expect(all('button:disabled').map(nameOf)).toEqual(['Move Tags 1 up', 'Move Tags 3 down'])
    await press('Move Tags 1 down')
    expect(all('input').map(({ value }) => value)).toEqual(['c', 'a'])
    await press('Remove Tags 3')
    expect(document.activeElement.value).toBe('c')
  })

  test.each([
    [false, ['Remove Tags 1', 'Remove Tags 2']],
    ['Tag', ['Remove Tag 1', 'Remove Tag 2']],
    [({ view }) => `“${view.data}”`, ['Remove “a”', 'Remove “b”']],
  ])('buttons tell entries apart whose label is %s', (label, expected) => {
    drawTags(['a', 'b'], { allowAdd: false, allowMove: false, entryOptions: { label } })
    expect(all('button').map(nameOf)).toEqual(expected)
  })

  test('a button takes other words, and its name holds them', () => {
    drawTags([], {}, `<FormRoot :form><FormAdd :view="form.get('tags')" :vars="{ addLabel: 'One more' }" /></FormRoot>`)
    expect(all('button').map((button) => [button.textContent, nameOf(button)])).toEqual([
      ['One more', 'One more: Tags'],
    ])
  })
})
