import fc from 'fast-check'
import { expect, test } from 'vitest'
import { nextTick } from 'vue'
import { CollectionType, defineType, field, IntegerType, MapType, TextType, unionType } from 'vue-form-blocks'
import { all, draw, type } from '../support/draw.js'

const word = fc.stringMatching(/^[a-z]{1,3}$/)
const plainRecord = (shape) => fc.record(shape, { noNullPrototype: true })
const numbers = fc.tuple(fc.nat(), fc.nat())
const controls = () => all('input, select').map(({ name, value }) => [name, value])

/** Draws a form, and takes it through the steps. `start` gives the actions, and what must hold after each. */
async function walk(Type, data, steps, start) {
  const { form, wrapper } = draw(Type, { options: { data } })
  try {
    const { act, verify } = start(form)
    for (const step of steps) {
      await act(step)
      await nextTick()
      await verify()
    }
  } finally {
    wrapper.unmount()
  }
}

// Both kinds have the key `value`, each with a type of its own.
const Cell = unionType('kind', {
  word: defineType({ fields: { value: TextType } }),
  count: defineType({ fields: { value: IntegerType } }),
})
const Cells = defineType({ name: 's', fields: { cells: field(CollectionType, { entryType: Cell }) } })

const cell = fc.oneof(
  plainRecord({ kind: fc.constant('word'), value: word }),
  plainRecord({ kind: fc.constant('count'), value: fc.nat(99) }),
)
const cells = fc.array(cell, { maxLength: 4 })
const cellStep = fc.record({
  action: fc.constantFrom(
    'type',
    'assign',
    'choose',
    'setKind',
    'add',
    'push',
    'remove',
    'splice',
    'move',
    'reset',
    'rebase',
  ),
  numbers,
  word,
  cell,
  cells,
})

/** An entry of the model: its kind, and what each kind holds. */
const remembering = ({ kind, value }) => ({ kind, word: null, count: null, [kind]: value })

test('a list of unions shows the chosen kind of each entry, and remembers the other', async () => {
  const property = fc.asyncProperty(cells, fc.array(cellStep, { maxLength: 20, size: 'max' }), (first, steps) =>
    walk(Cells, { cells: first }, steps, (form) => {
      const view = form.children.cells
      let baseline = first
      let model = first.map(remembering)
      function act({ action, numbers: [a, b], word, cell, cells }) {
        const [from, to] = [a % model.length, b % model.length]
        const entry = model[from]
        const edit = () => (entry[entry.kind] = entry.kind === 'word' ? word : b % 100)
        const always = {
          add: () => [view.add(cell), model.push(remembering(cell))],
          push: () => [view.data.push(cell), model.push(remembering(cell))],
          reset: () => [form.reset(), (model = baseline.map(remembering))],
          rebase: () => [form.reset({ cells }), (model = (baseline = cells).map(remembering))],
        }
        const withEntries = {
          type: () => type(`s_cells_${from}_value`, edit()),
          assign: () => (view.data[from].value = edit()),
          choose: () => type(`s_cells_${from}_kind`, (entry.kind = cell.kind)),
          setKind: () => (view.data[from].kind = entry.kind = cell.kind),
          remove: () => [view.remove(from), model.splice(from, 1)],
          splice: () => [view.data.splice(from, 1), model.splice(from, 1)],
          move: () => [view.move(from, to), model.splice(to, 0, ...model.splice(from, 1))],
        }
        return (always[action] ?? (entry && withEntries[action]))?.()
      }
      function verify() {
        const data = model.map((entry) => ({ kind: entry.kind, value: entry[entry.kind] }))
        const posts = data.flatMap(({ kind, value }, index) => [
          [`s[cells][${index}][kind]`, kind],
          [`s[cells][${index}][value]`, `${value ?? ''}`],
        ])
        expect(form.data).toEqual({ cells: data })
        expect(controls()).toEqual(posts)
        expect([...form.toFormData()]).toEqual(posts)
        if (JSON.stringify(data) !== JSON.stringify(baseline)) expect(form.dirty).toBe(true)
      }
      return { act, verify }
    }),
  )
  await fc.assert(property, { seed: 1, numRuns: 60 })
})

const Meta = defineType({ name: 's', fields: { meta: MapType } })

// So few that they are often repeated.
const key = fc.constantFrom('a', 'b', 'a.b', '1', '__proto__', 'constructor')
const record = fc.array(fc.tuple(key, word), { maxLength: 4 }).map(Object.fromEntries)
const rowStep = fc.record({
  action: fc.constantFrom('rename', 'blank', 'type', 'add', 'remove', 'set', 'delete', 'reset', 'rebase'),
  numbers,
  key,
  word,
  record,
})

test('a map keeps every row, and its data is their record whenever they make one', async () => {
  const property = fc.asyncProperty(record, fc.array(rowStep, { maxLength: 20, size: 'max' }), (first, steps) =>
    walk(Meta, { meta: first }, steps, (form) => {
      const view = form.children.meta
      let baseline = first
      let rows = Object.entries(first)
      let data = first
      const isRecord = () => new Set(['', ...rows.map(([key]) => key)]).size === rows.length + 1
      function act({ action, numbers: [a], key, word, record }) {
        const at = a % rows.length
        /** A write to the data puts the rows in the order of its keys, unless it changes nothing. */
        function write(change) {
          if (!isRecord()) return
          const next = new Map(rows)
          change(next)
          if (JSON.stringify([...next]) !== JSON.stringify(rows)) rows = Object.entries(Object.fromEntries(next))
        }
        const always = {
          add: () => [view.add({ key, value: word }), rows.push([key, word])],
          set: () => write((next) => next.set(key, (view.data[key] = word))),
          delete: () => write((next) => delete view.data[key] && next.delete(key)),
          reset: () => [form.reset(), (rows = Object.entries(baseline))],
          rebase: () => [form.reset({ meta: record }), (rows = Object.entries((baseline = record)))],
        }
        const withRows = {
          rename: () => type(`s_meta_${at}_key`, (rows[at][0] = key)),
          blank: () => type(`s_meta_${at}_key`, (rows[at][0] = '')),
          type: () => type(`s_meta_${at}_value`, (rows[at][1] = word)),
          remove: () => [view.remove(at), rows.splice(at, 1)],
        }
        return (always[action] ?? (rows.length ? withRows[action] : undefined))?.()
      }
      async function verify() {
        if (isRecord()) data = Object.fromEntries(rows)
        expect(all('input').map(({ value }) => value)).toEqual(rows.flat())
        expect(new Map(Object.entries(form.data.meta))).toEqual(new Map(Object.entries(data)))
        expect([...form.toFormData()]).toEqual(controls().filter(([name]) => name))
        expect(await form.validate()).toBe(isRecord())
        expect(form.allErrors.filter(({ path }) => !/^meta\.\d+\.key$/.test(path))).toEqual([])
      }
      return { act, verify }
    }),
  )
  await fc.assert(property, { seed: 1, numRuns: 60 })
})
