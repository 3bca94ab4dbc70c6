import fc from 'fast-check'
import { expect, test } from 'vitest'
import { nextTick } from 'vue'
import { CheckboxType, ChoiceType, CollectionType, defineType, field, SubmitType, TextType } from 'vue-form-blocks'
import { all, byId, click, draw } from '../support/draw.js'
import { notePosts } from './draw-fields.js'

const CHOICES = ['a', 'b', 'c']

const choice = (options) => field(ChoiceType, { choices: CHOICES, required: false, ...options })
const list = (entryType) => field(CollectionType, { entryType, allowAdd: true, allowDelete: true, allowMove: true })

const Row = defineType({
  fields: {
    box: CheckboxType,
    radios: choice({ expanded: true, required: true }),
    optionalRadios: choice({ expanded: true, when: ({ parent }) => parent.data.box }),
    boxes: choice({ expanded: true, multiple: true }),
    select: choice({ preferredChoices: ['c'] }),
    requiredSelect: choice({ required: true }),
    multiple: choice({ multiple: true, preferredChoices: ['b'] }),
    text: TextType,
    votes: list(defineType({ parent: ChoiceType, options: { choices: ['y', 'n'], expanded: true } })),
  },
})
const Survey = defineType({ name: 's', fields: { rows: list(Row), draft: field(SubmitType, { validate: false }) } })

const one = fc.constantFrom(null, ...CHOICES)
const some = fc.shuffledSubarray(CHOICES)
const row = fc.record(
  {
    box: fc.boolean(),
    radios: one,
    optionalRadios: one,
    boxes: some,
    select: one,
    requiredSelect: one,
    multiple: some,
    text: one,
    votes: fc.array(fc.constantFrom('y', 'n'), { maxLength: 2 }),
  },
  { noNullPrototype: true },
)

const pick = (items, number) => items[number % items.length]
const announce = (control, event) => control.dispatchEvent(new Event(event, { bubbles: true }))

/** What a user does on the page. `a` and `b` are random numbers. */
const EDITS = {
  click: ({ a }) => pick(all('[type=radio], [type=checkbox]'), a).click(),
  select({ a, b }) {
    const select = pick(all('select'), a)
    const option = pick(select.querySelectorAll('option:enabled'), b)
    option.selected = !(select.multiple && option.selected)
    announce(select, 'change')
  },
  type: ({ a, b }) => announce(Object.assign(pick(all('[type=text]'), a), { value: `${b}` }), 'input'),
}

/** What code does to the entries. `a` and `b` are places among them. */
const CHANGES = {
  move: (rows, { a, b }) => rows.move(a, b),
  insert: (rows, { a, row }) => rows.insert(a, row),
  remove: (rows, { a }) => rows.remove(a),
  write: (rows, { a, row }) => (rows.data[a] = row),
  reverse: (rows) => rows.data.reverse(),
  reverseInner: (rows, { a }) => rows.data[a].votes.reverse(),
  reset: (rows) => rows.root.reset(),
}

const step = fc.record({
  action: fc.constantFrom(...Object.keys(EDITS), 'click', ...Object.keys(CHANGES), 'move'),
  a: fc.nat(),
  b: fc.nat(),
  row,
  isLastOfTick: fc.boolean(),
})

/** The page lists a multiple choice in the order of its options. Only a post has the order of the data. */
function comparable(formData) {
  const names = [...new Set(formData.keys())]
  return names.map((name) => [name, formData.getAll(name).sort()])
}

test("after any edits and moves, the page's own FormData and a native post are what toFormData() gives", async () => {
  const posts = notePosts()
  const first = fc.array(row, { minLength: 2, maxLength: 3 })
  const property = fc.asyncProperty(first, fc.array(step, { maxLength: 12, size: 'max' }), async (data, steps) => {
    const { form, wrapper } = draw(Survey, { options: { data: { rows: data } } })
    const { rows } = form.children
    async function expectSame() {
      await nextTick()
      expect(comparable(new FormData(byId('s')))).toEqual(comparable(form.toFormData()))
    }
    try {
      for (const { action, a, b, row, isLastOfTick } of steps) {
        const count = rows.children.length
        if (!count) rows.insert(0, row)
        else if (action in CHANGES) CHANGES[action](rows, { a: a % count, b: b % count, row })
        else {
          await expectSame()
          EDITS[action]({ a, b })
        }
        if (isLastOfTick) await expectSame()
      }
      await expectSame()
      await click('s_draft')
      expect(posts.splice(0)).toEqual([[...form.toFormData(), ['s[draft]', '']]])
      await expectSame()
    } finally {
      wrapper.unmount()
    }
  })
  await fc.assert(property, { seed: 1213, numRuns: 40 })
})
