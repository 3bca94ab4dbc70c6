// @vitest-environment node
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { CollectionType, defineType, field, TextType, useForm } from 'vue-form-blocks'
import * as yup from 'yup'

/** Lets every promise that can go on do so. */
const drain = () => new Promise(setImmediate)

/** `late` delays each answer of a remote check. */
function typeWith(late, validateOn) {
  const free = (data) => late(data !== 'taken' || 'Taken')
  const differs = (data, { form }) => late(data !== form.data.name || 'Same as the name')
  const unique = (tags) =>
    late(tags.flatMap((tag, index) => (tag && tags.indexOf(tag) < index ? { path: `${index}`, message: 'Twice' } : [])))
  return defineType({
    options: { validateOn, constraints: yup.object({ nick: yup.string().notOneOf(['x'], 'Not x') }) },
    fields: {
      name: field(TextType, { constraints: [yup.string().min(2, 'Short'), free] }),
      nick: field(TextType, { required: false, constraints: differs }),
      reason: field(TextType, { when: ({ form }) => form.data.name === 'bo', constraints: free }),
      tags: field(CollectionType, { max: 3, entryOptions: { constraints: free }, constraints: unique }),
    },
  })
}

const messagesOf = (form) => form.allErrors.map(({ path, message }) => `${path}: ${message}`)

async function freshErrors(data) {
  const form = useForm(
    typeWith(async (answer) => answer),
    { data },
  )
  await form.validate()
  return messagesOf(form)
}

const word = fc.constantFrom('', 'x', 'taken', 'ada', 'bo', 'cy', 'di')
const step = (kind, ...args) => fc.tuple(fc.constant(kind), ...args)
const steps = fc.array(
  fc.oneof(
    { weight: 4, arbitrary: step('edit', fc.constantFrom('name', 'nick', 'reason'), word) },
    { weight: 4, arbitrary: step('answer') },
    { weight: 2, arbitrary: step('submit') },
    step('editTag', fc.nat(), word),
    step('add', word),
    step('remove', fc.nat()),
    step('move', fc.nat()),
    step('reset'),
  ),
  { maxLength: 30, size: 'max' },
)

test('in any order of edits and late answers, errors end as a fresh validation has them, and only valid data is sent', async () => {
  const seen = { sent: 0, refused: 0 }
  const pauses = fc.infiniteStream(fc.boolean())
  await fc.assert(
    fc.asyncProperty(
      fc.scheduler(),
      steps,
      pauses,
      fc.constantFrom('blur', 'input', 'submit'),
      async (scheduler, steps, pauses, validateOn) => {
        const late = (answer) => scheduler.schedule(Promise.resolve(answer))
        const sent = []
        const form = useForm(typeWith(late, validateOn), {
          data: { name: 'ada', tags: ['bo', 'cy'] },
          onSubmit: (data) => (sent.push(data), late()),
        })
        const tags = form.get('tags')
        const onTag = (act) => (place, text) => tags.children.length && act(place % tags.children.length, text)
        const actions = {
          edit: (path, text) => (form.get(path).value = text),
          editTag: onTag((index, text) => (tags.children[index].value = text)),
          add: (text) => tags.add(text),
          remove: onTag((index) => tags.remove(index)),
          move: onTag((index) => tags.move(index, 0)),
          reset: () => form.reset(),
          submit: () => void form.submit(),
          answer: () => scheduler.count() && scheduler.waitNext(1),
        }
        async function settle() {
          for (await drain(); scheduler.count(); await drain()) await scheduler.waitNext(1)
        }
        for (const [kind, ...args] of steps) {
          const done = actions[kind](...args)
          if (kind === 'answer') await done
          if (pauses.next().value) await drain()
        }
        await settle()

        const expected = await freshErrors(JSON.parse(JSON.stringify(form.data)))
        expect([form.pending, form.isSubmitting]).toEqual([false, false])
        expect(expected, 'no stale error stands').toEqual(expect.arrayContaining(messagesOf(form)))
        const valid = form.validate()
        await settle()
        expect([await valid, messagesOf(form)]).toEqual([!expected.length, expected])
        for (const data of sent) expect(await freshErrors(data)).toEqual([])
        seen.sent += sent.length
        seen.refused += expected.length
      },
    ),
    { seed: 4, numRuns: 300 },
  )
  expect(Math.min(seen.sent, seen.refused)).toBeGreaterThan(50)
})
