import { flushPromises } from '@vue/test-utils'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { AutocompleteType, useForm } from 'vue-form-blocks'
import { drawField, messagesOf } from '../support/choose.js'
import { blur, box, chips, note, onThePage, options, press, said, write } from '../support/combobox.js'
import { all, click } from '../support/draw.js'
import { remoteCheck } from '../support/remote.js'
import { takeWarnings } from '../support/warnings.js'

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }))
afterEach(() => void vi.useRealTimers())

const ada = { id: 1, name: 'Ada' }
const alan = { id: 2, name: 'Alan' }

function drawSearch(more, rest) {
  const { check: search, calls } = remoteCheck()
  const drawn = drawField(AutocompleteType, { search, ...more }, rest)
  /** Types, waits out the pause, and gives the call that it started. */
  async function ask(text) {
    await write(text)
    await vi.runAllTimersAsync()
    return calls.at(-1)
  }
  async function pick(text, found) {
    await (await ask(text)).answer(found)
    await click(all('[role=option]')[0])
  }
  return { ...drawn, calls, ask, pick }
}

describe('a search', () => {
  test.each([
    [{}, 250],
    [{ debounce: 40 }, 40],
  ])('with %j waits for a pause of %i ms', async (more, pause) => {
    const { calls } = drawSearch(more)
    await write('a')
    await vi.advanceTimersByTimeAsync(pause - 1)
    await write('ad ')
    await vi.advanceTimersByTimeAsync(pause - 1)
    expect([calls, note(), box().ariaBusy]).toEqual([[], 'Loading…', 'true'])
    await vi.advanceTimersByTimeAsync(1)
    expect(calls.map(({ data }) => data)).toEqual(['ad'])
  })

  test('shows what it found, unfiltered and as text, and the pick is the data', async () => {
    const { view, ask } = drawSearch({}, { plugin: { translate: (text) => text.replace('Ada', 'Translated') } })
    await (await ask('countess')).answer([ada, { id: 3, name: '<img src=x>' }])
    expect([options(), all('img'), said()]).toEqual([['Ada', '<img src=x>'], [], ['Results: 2']])
    await press('ArrowDown')
    await press('Enter')
    await blur()
    expect([view.data, box().value, onThePage()]).toEqual([ada, 'Ada', [['f[x]', '1']]])
  })

  test('that was overtaken is aborted, and neither its answer nor its failure lands', async () => {
    const { ask } = drawSearch()
    const [first, second, third] = [await ask('a'), await ask('al'), await ask('ala')]
    expect([first, second, third].map(({ signal }) => signal.aborted)).toEqual([true, true, false])
    await first.answer([ada])
    expect(options()).toEqual([])
    await third.answer([alan])
    await second.fail(new Error('Aborted'))
    expect([options(), note()]).toEqual([['Alan'], undefined])
  })

  test('never leaves an earlier result to be picked for newer text', async () => {
    const { view, ask } = drawSearch()
    await (await ask('ad')).answer([ada])
    await press('ArrowDown')
    await write('al')
    expect((await press('Enter')).defaultPrevented).toBe(true)
    expect(view.data).toBe(null)
  })

  test('says when it finds nothing, and when it fails, and Enter tries again', async () => {
    const { ask, calls } = drawSearch()
    await (await ask('x')).answer([])
    expect(note()).toBe('Nothing found.')
    await (await ask('a')).fail(new Error('Offline'))
    expect([note(), said()]).toEqual(['The search failed. Try again.', ['The search failed. Try again.']])
    await press('Enter')
    await vi.runAllTimersAsync()
    await calls[2].answer([ada])
    expect(options()).toEqual(['Ada'])
  })

  test('that gives no choices fails, with a warning', async () => {
    const { ask } = drawSearch()
    await (await ask('a')).answer('<html>')
    expect(note()).toBe('The search failed. Try again.')
    expect(takeWarnings()).toEqual([expect.stringContaining('not-choices at "x"')])
  })

  test('that is under way neither holds up a submit nor lets the old value pass for the text', async () => {
    const { form, view, ask } = drawSearch({}, { data: ada })
    const call = await ask('Alan')
    expect((await form.submit()).valid).toBe(false)
    await call.answer([alan])
    expect([view.data, box().value, messagesOf(view)]).toEqual([
      ada,
      'Alan',
      ['Choose from the list, or clear the text.'],
    ])
  })

  test.each([
    ['leaving', blur],
    ['a reset', (form) => form.reset()],
  ])('is called off by %s', async (_, end) => {
    const { form, ask } = drawSearch()
    const call = await ask('a')
    await end(form)
    await call.answer([ada])
    expect([call.signal.aborted, options()]).toEqual([true, []])
  })

  test('is called off with its form', async () => {
    const { check: search, calls } = remoteCheck()
    const shown = ref(true)
    const Inner = { setup: () => void useForm(AutocompleteType, { search }).vars.search('a'), render: () => null }
    drawSearch({}, { template: '<Inner v-if="shown" />', components: { Inner }, state: { shown } })
    await vi.runAllTimersAsync()
    shown.value = false
    await flushPromises()
    expect(calls[0].signal.aborted).toBe(true)
  })

  test('needs minLength characters, and until then the choices are offered', async () => {
    const { ask, calls } = drawSearch({ minLength: 3, choices: [ada, alan] })
    await ask('al')
    expect([calls, options(), note()]).toEqual([[], ['Alan'], 'Type to search.'])
  })

  test('with a minLength of 0 runs when the list opens', async () => {
    const { calls } = drawSearch({ minLength: 0 })
    await press('ArrowDown')
    await vi.runAllTimersAsync()
    expect(calls.map(({ data }) => data)).toEqual([''])
  })

  test('can be run by a widget of the app, through the vars', async () => {
    const { view, calls } = drawSearch()
    view.vars.search('a')
    expect(view.vars.loading).toBe(true)
    await vi.runAllTimersAsync()
    await calls[0].answer({ Ada: 1, Alan: 2 })
    view.value = view.vars.choices[1].value
    view.vars.search('')
    expect([view.data, view.vars.choices.map(({ label }) => label)]).toEqual([2, ['Alan']])
  })
})

describe('what the field holds', () => {
  test('is valid though no search returned it, and goes back as it came', async () => {
    const saved = { ...ada, born: 1815 }
    const { form, pick } = drawSearch({}, { data: saved })
    expect(box().value).toBe('Ada')
    await pick('a', [ada, alan])
    expect([(await form.submit()).data.x, form.dirty, onThePage()]).toEqual([saved, false, [['f[x]', '1']]])
  })

  test('keeps its labels through later searches', async () => {
    const { form, pick } = drawSearch({ multiple: true })
    await pick('ad', [{ label: 'Ada', value: 1 }])
    await pick('al', [{ label: 'Alan', value: 2 }])
    expect([(await form.submit()).data.x, chips()]).toEqual([
      [1, 2],
      ['Ada', 'Alan'],
    ])
  })

  test('may be records with no id', async () => {
    const { view, pick } = drawSearch({ multiple: true }, { data: [{ name: 'Grace' }] })
    await pick('al', [{ name: 'Alan' }, { name: 'Alonzo' }])
    await pick('ad', [{ name: 'Ada' }])
    await blur()
    expect(view.data).toEqual([{ name: 'Grace' }, { name: 'Alan' }, { name: 'Ada' }])
  })

  test('shows a new name for the same record', async () => {
    const { form } = drawSearch({}, { data: ada })
    form.reset({ x: { id: 1, name: 'Ada King' } })
    await flushPromises()
    expect(box().value).toBe('Ada King')
  })

  test('may go through a transformer', async () => {
    const transformer = { toData: (id) => `/users/${id}`, toView: (link) => Number(link.slice(7)) }
    const { form, pick } = drawSearch({ transformer, resolve: (id) => `User ${id}` }, { data: '/users/9' })
    expect([box().value, await form.validate()]).toEqual(['User 9', true])
    await pick('a', { Ada: 1 })
    expect([(await form.submit()).data.x, box().value]).toEqual(['/users/1', 'Ada'])
  })
})

describe('resolve', () => {
  test.each([['Ada'], [ada], [{ label: 'Ada', value: 1 }], [[alan, ada]], [{ name: 'Ada' }]])(
    'may give %j, and holds up no submit',
    async (answer) => {
      const { check: resolve, calls } = remoteCheck()
      const { form } = drawSearch({ resolve }, { data: 1 })
      expect([box().value, box().placeholder]).toEqual(['', 'Loading…'])
      expect(await form.submit()).toEqual({ valid: true, data: { x: 1 } })
      await calls[0].answer(answer)
      expect([box().value, form.data.x, form.dirty]).toEqual(['Ada', 1, false])
    },
  )

  test('may fail, and the value shows as it is', async () => {
    const { form } = drawSearch({ resolve: () => Promise.reject(new Error('Offline')) }, { data: 7 })
    await flushPromises()
    expect([box().value, await form.validate()]).toEqual(['7', true])
  })

  test('is called once for each saved value, and never for a pick', async () => {
    const resolve = vi.fn(async (id) => `User ${id}`)
    const { view, pick } = drawSearch({ resolve, multiple: true }, { data: [7, 8] })
    await pick('a', { Ada: 1 })
    view.data.push(9)
    await flushPromises()
    expect(resolve.mock.calls.map(([id]) => id)).toEqual([7, 8, 9])
    expect(chips()).toEqual(['User 7', 'User 8', 'Ada', 'User 9'])
  })

  test('that answers late does not name another value, nor replace what is being typed', async () => {
    const { check: resolve, calls } = remoteCheck()
    const { form } = drawSearch({ resolve }, { data: 1 })
    form.reset({ x: 2 })
    await calls[0].answer('Ada')
    expect(box().value).toBe('')
    await write('Gr')
    await calls[1].answer('Alan')
    expect(box().value).toBe('Gr')
  })
})

test.each(['search', 'resolve'])('a %s that is no function is refused', (name) => {
  expect(() => useForm(AutocompleteType, { [name]: '/api/users' })).toThrow(/wrong-option.*a function/s)
})
