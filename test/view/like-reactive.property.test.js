import fc from 'fast-check'
import { expect, test } from 'vitest'
import { reactive } from 'vue'
import { ChoiceType, field, TextType } from 'vue-form-blocks'
import { formOf, group, list, plain } from '../support/forms.js'

const LETTERS = [...'abcdefgh']
const Row = group({
  name: TextType,
  tags: field(ChoiceType, { choices: LETTERS, multiple: true }),
  home: group({ city: TextType }),
})
const fields = { from: Row, to: Row, rows: list(Row), spare: list(Row) }

/** Each record is new and unlike any other, as writing what is already there does nothing in a form. */
function recordMaker() {
  let count = 0
  const word = () => `w${count++}`
  const row = () => ({ name: word(), tags: [LETTERS[count % 8]], home: { city: word() }, meta: { notes: [word()] } })
  return { word, row, whole: () => ({ from: row(), to: row(), rows: [row(), row(), row()], spare: [row()] }) }
}

/** One side of the comparison: `root.data` is the data, and `read` has all that was ever read from it. */
function actor(root, make) {
  const read = { rows: [], lists: [], others: [] }
  const pick = (items, number) => items[number % items.length]
  const listAt = (number) => pick(['rows', 'spare'], number)
  const slots = () => [
    [root.data, 'from'],
    [root.data, 'to'],
    ...['rows', 'spare'].flatMap((key) => root.data[key].map((_, index) => [root.data[key], index])),
  ]
  const rowAt = (number) => Reflect.get(...pick(slots(), number))
  const anyRow = (number) => pick([...slots().map(([holder, key]) => holder[key]), ...read.rows], number)
  const inForm = (row) => slots().some(([holder, key]) => holder[key].name === row.name)
  function swap([a, aKey], [b, bKey]) {
    ;[a[aKey], b[bKey]] = [b[bKey], a[aKey]]
  }

  const actions = {
    readRow: (a) => read.rows.push(rowAt(a)),
    readList: (a) => read.lists.push(root.data[listAt(a)]),
    readInside: (a, b) => read.others.push(rowAt(a)[pick(['tags', 'home', 'meta'], b)]),
    writeName: (a) => (anyRow(a).name = make.word()),
    writeCity: (a) => (anyRow(a).home.city = make.word()),
    pushTag: (a, b) => anyRow(a).tags.push(pick(LETTERS, b)),
    pushNote: (a) => anyRow(a).meta.notes.push(make.word()),
    assignRow: (a) => Reflect.set(...pick(slots(), a), make.row()),
    assignSpread: (a) => Reflect.set(...pick(slots(), a), { ...rowAt(a), name: make.word() }),
    assignHome: (a) => (anyRow(a).home = { city: make.word() }),
    assignTags: (a, b) => (rowAt(a).tags = [...rowAt(a).tags, pick(LETTERS, b)]),
    assignList: (a) => (root.data[listAt(a)] = [make.row(), make.row()]),
    assignAll: () => (root.data = make.whole()),
    filter: (a) => root.data[listAt(a)].length && (root.data[listAt(a)] = root.data[listAt(a)].slice(1)),
    swapRows: (a, b) => swap(pick(slots(), a), pick(slots(), b)),
    swapHomes: (a, b) => swap([rowAt(a), 'home'], [rowAt(b), 'home']),
    swapLists: () => swap([root.data, 'rows'], [root.data, 'spare']),
    push: (a) => root.data[listAt(a)].push(make.row()),
    remove: (a, b) => read.rows.push(...root.data[listAt(a)].splice(b % 3, 1)),
    drag: (a, b) => root.data[listAt(a)].splice(b % 2, 0, ...root.data[listAt(b)].splice(a % 3, 1)),
    sort: (a) => root.data[listAt(a)].sort((x, y) => x.home.city.localeCompare(y.home.city)),
    reverse: (a) => root.data[listAt(a)].reverse(),
    undo(a, b) {
      const [holder, key] = pick(slots(), a)
      const before = holder[key]
      holder[key] = make.row()
      if (b % 2) before.name = make.word()
      if (!inForm(before)) holder[key] = before
    },
  }
  return { actions, state: () => plain({ data: root.data, read }) }
}

const names = Object.keys(actor().actions)
const step = fc.tuple(fc.constantFrom(...names), fc.nat(23), fc.nat(23))

test('random reads and writes leave form.data, and all that was read from it, as they leave reactive()', () => {
  const property = fc.property(fc.array(step, { maxLength: 20, size: 'max' }), (steps) => {
    const [ours, vues] = [(data) => formOf(fields, data), (data) => reactive({ data })].map((makeRoot) => {
      const make = recordMaker()
      return actor(makeRoot(make.whole()), make)
    })
    for (const [name, ...numbers] of steps) {
      for (const side of [ours, vues]) side.actions[name](...numbers)
      expect(ours.state()).toEqual(vues.state())
    }
  })
  fc.assert(property, { seed: 1, numRuns: 200 })
})
