import fc from 'fast-check'
import { expect, test } from 'vitest'
import { nextTick } from 'vue'
import { CollectionType, defineType, field, TextType } from 'vue-form-blocks'
import { all, draw, type } from '../support/draw.js'

const Row = defineType({ fields: { name: TextType, cells: CollectionType } })
const Sheet = defineType({ name: 's', fields: { rows: field(CollectionType, { entryType: Row, allowMove: true }) } })

const word = fc.stringMatching(/^[a-z]{1,3}$/)
const row = fc.record({ name: word, cells: fc.array(word, { maxLength: 3 }) }, { noNullPrototype: true })
const rows = fc.array(row, { maxLength: 4 })
const step = fc.record({
  action: fc.constantFrom('type', 'assign', 'add', 'insert', 'push', 'remove', 'splice', 'move', 'reset', 'rebase'),
  nested: fc.boolean(),
  numbers: fc.tuple(fc.nat(), fc.nat(), fc.nat()),
  word,
  row,
  rows,
})

test('any sequence of changes leaves the data, the names and the DOM equal to a plain array', async () => {
  const property = fc.asyncProperty(rows, fc.array(step, { maxLength: 25, size: 'max' }), async (first, steps) => {
    const { form, wrapper } = draw(Sheet, { options: { data: { rows: first } } })
    let baseline = structuredClone(first)
    let model = structuredClone(first)
    try {
      for (const {
        action,
        numbers: [a, b, c],
        word,
        ...given
      } of steps) {
        const at = a % model.length
        const nested = given.nested && model.length > 0
        const list = nested ? model[at].cells : model
        const view = form.get(nested ? `rows.${at}.cells` : 'rows')
        const item = nested ? word : given.row
        const [from, to, gap] = [b % list.length, c % list.length, b % (list.length + 1)]
        const edit = () => (nested ? (list[from] = word) : (list[from].name = word))
        const always = {
          add: () => [view.add(item), list.push(structuredClone(item))],
          push: () => [view.data.push(item), list.push(structuredClone(item))],
          insert: () => [view.insert(gap, item), list.splice(gap, 0, structuredClone(item))],
          reset: () => [form.reset(), (model = structuredClone(baseline))],
          rebase: () => [form.reset({ rows: given.rows }), (model = structuredClone((baseline = given.rows)))],
        }
        const withEntries = {
          type: () => type(nested ? `s_rows_${at}_cells_${from}` : `s_rows_${from}_name`, edit()),
          assign: () => (nested ? (view.data[from] = edit()) : (view.data[from].name = edit())),
          remove: () => [view.remove(from), list.splice(from, 1)],
          splice: () => [view.data.splice(from, 1), list.splice(from, 1)],
          move: () => [view.move(from, to), list.splice(to, 0, ...list.splice(from, 1))],
        }
        await (always[action] ?? (list.length ? withEntries[action] : undefined))?.()
        await nextTick()

        const posts = model.flatMap(({ name, cells }, r) => [
          [`s[rows][${r}][name]`, name],
          ...cells.map((cell, index) => [`s[rows][${r}][cells][${index}]`, cell]),
        ])
        expect(form.data).toEqual({ rows: model })
        expect(all('input').map(({ name, value }) => [name, value])).toEqual(posts)
        expect([...form.toFormData()]).toEqual(posts)
        if (JSON.stringify(model) !== JSON.stringify(baseline)) expect(form.dirty).toBe(true)
      }
    } finally {
      wrapper.unmount()
    }
  })
  await fc.assert(property, { seed: 1, numRuns: 100 })
})
