import { flushPromises } from '@vue/test-utils'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { shallowRef } from 'vue'
import { TextType } from 'vue-form-blocks'
import { formOf, group, list } from '../support/forms.js'

const KEYS = ['a', 'b', 'r1', 'r2', 'r3', 'order']

// A record is one flat set of values here: two fields, the names of three rows, and the order of the rows.
const toRecord = ({ a, b, order, ...names }) => ({
  id: 1,
  a,
  home: { b },
  rows: order.split(' ').map((id) => ({ id, name: names[id] })),
})
const fields = { a: TextType, home: group({ b: TextType }), rows: list(group({ name: TextType })) }

function moved(order, from, to) {
  const ids = order.split(' ')
  ids.splice(to % 3, 0, ...ids.splice(from % 3, 1))
  return ids.join(' ')
}

/** The table of the manual, for one value. `sent` is what submits have sent of it, the newest first. */
class Cell {
  sent = []

  constructor(value) {
    this.base = this.value = value
  }

  get isEdited() {
    return this.value !== this.base || (this.sent.length > 0 && this.sent[0].value !== this.value)
  }

  merge(next) {
    const save = this.sent.find(({ value }) => value === this.value)
    const isNews = next !== this.base
    if (!this.isEdited || (save && isNews)) {
      if (save?.isRunning && this.isEdited && next !== this.value) this.replaced ??= this.value
      this.value = next
    }
    if (isNews) this.sent = []
    this.base = next
  }

  send() {
    if (this.value !== this.base || this.sent.length) this.sent.unshift({ value: this.value, isRunning: true })
  }

  end(passed) {
    const running = this.sent.filter(({ isRunning }) => isRunning)
    this.sent = passed ? running.map(({ value }) => ({ value })) : this.sent.slice(running.length)
    if (!passed && this.replaced && this.value === this.base) this.value = this.replaced
    this.replaced = undefined
  }
}

const actions = [
  'type',
  'type',
  'putBack',
  'move',
  'other',
  'fetch',
  'deliver',
  'deliver',
  'save',
  'pass',
  'answer',
  'fail',
]
const step = fc.tuple(fc.constantFrom(...actions), fc.nat(14), fc.nat(14))

test('under any order of edits, moves, refetches and saves, the form is a three-way merge that loses no edit', async () => {
  const property = fc.asyncProperty(fc.array(step, { maxLength: 30, size: 'max' }), async (steps) => {
    let count = 0
    const server = { a: 'a', b: 'b', r1: '1', r2: '2', r3: '3', order: 'r1 r2 r3' }
    const cells = Object.fromEntries(KEYS.map((key) => [key, new Cell(server[key])]))
    const values = (pick) => Object.fromEntries(KEYS.map((key) => [key, pick(cells[key])]))
    const data = shallowRef(toRecord(server))
    /** Answers on their way, which the steps deliver in any order. */
    const responses = []
    /** What was typed and has not been saved, or been taken back. */
    const unsaved = new Map()
    let request
    const onSubmit = () => new Promise((resolve, reject) => Object.assign(request, { resolve, reject }))
    const form = formOf(fields, data, { keepEdits: true, onSubmit })
    const viewOf = (key) =>
      key in { a: 1, b: 1 }
        ? form.get(key === 'a' ? 'a' : 'home.b')
        : form.children.rows.children.find((row) => row.data.id === key).children.name

    function type(key, text) {
      viewOf(key).value = cells[key].value = text
      if (cells[key].isEdited) unsaved.set(key, text)
      else unsaved.delete(key)
    }
    const mergeIn = (record) => KEYS.forEach((key) => cells[key].merge(record[key]))
    async function end(passed, answers) {
      if (!request) return
      if (passed) {
        for (const [key, value] of request.changes) server[key] = key === 'order' ? value : value.toUpperCase()
        for (const [key, value] of request.changes) if (unsaved.get(key) === value) unsaved.delete(key)
      }
      if (answers) {
        form.reset(toRecord(server), { keepEdits: true })
        mergeIn(server)
      }
      request[passed ? 'resolve' : 'reject']()
      await request.done
      request = undefined
      for (const key of KEYS) cells[key].end(passed)
    }

    const act = {
      type: (a) => type(KEYS[a % 5], `w${count++}`),
      putBack: (a) => !request && type(KEYS[a % 5], cells[KEYS[a % 5]].base),
      move(a, b) {
        if (request) return
        form.children.rows.move(a % 3, b % 3)
        cells.order.value = moved(cells.order.value, a, b)
      },
      other: (a) => (server[KEYS[a % 5]] = `o${count++}`),
      fetch: () => responses.push({ ...server }),
      deliver(a) {
        const [record] = responses.splice(a % responses.length, 1)
        if (!record) return
        data.value = toRecord(record)
        mergeIn(record)
      },
      async save() {
        if (request) return
        const edited = KEYS.filter((key) => cells[key].isEdited)
        request = { changes: edited.map((key) => [key, cells[key].value]) }
        request.done = form.submit().catch(() => {})
        await flushPromises()
        for (const key of KEYS) cells[key].send()
      },
      pass: () => end(true),
      answer: () => end(true, true),
      fail: () => end(false),
    }

    for (const [name, a, b] of steps) {
      await act[name](a, b)
      expect(form.snapshot()).toEqual(toRecord(values(({ value }) => value)))
      expect(form.dirty).toBe(KEYS.some((key) => cells[key].value !== cells[key].base))
      for (const [key, text] of request ? [] : unsaved) {
        if (text === cells[key].base && !cells[key].isEdited) unsaved.delete(key)
        else expect(viewOf(key).data).toBe(text)
      }
    }
  })
  await fc.assert(property, { seed: 1, numRuns: 400 })
})
