// Runs in the browser. Each step returns its time, and checks the DOM after it.
import { createApp, shallowRef } from 'vue'
import { settle, time } from './clock.js'
import { emptyValues, mixedFields, textFields } from './fields.js'

const KEYS = ['a', 'b', 'c', 'd', 'e']
const root = document.getElementById('app')
const controls = () => [...root.querySelectorAll('form :is(input, select, textarea)[id][name]')]

const showsError = (control) =>
  control.ariaInvalid === 'true' ||
  !!(control.closest('.formkit-outer') ?? control.parentNode).querySelector('.error, .formkit-message')

function expect(what, actual, expected) {
  if (actual !== expected) throw new Error(`${what}: expected ${expected}, got ${actual}`)
}

function type(input, text) {
  input.value = text
  input.dispatchEvent(new Event('input', { bubbles: true }))
}

export function exposeSteps(contender) {
  let app, size
  let api = {}

  async function mount(build, count) {
    size = count
    const taken = await time(() => {
      app = createApp(build())
      contender.install?.(app)
      app.mount(root)
    })
    expect('labels', root.querySelectorAll('form label:not([aria-hidden=true])').length, count)
    expect('controls', controls().length, count)
    return taken
  }

  async function showing(count, action) {
    const taken = await time(action)
    expect('errors', controls().filter(showsError).length, count)
    return taken
  }

  /** The mean of up to 50 keys, which bring an error and take it away by turns. */
  async function keystroke() {
    const input = controls()[size >> 1]
    let [total, count] = [0, 0]
    while (count < 50 && (total < 2000 || count % 2)) {
      const invalid = count++ % 2 === 0
      total += await time(() => type(input, invalid ? 'ab' : 'abc'))
      expect('error shown', showsError(input), invalid)
    }
    await settle(() => type(input, ''))
    return total / count
  }

  const steps = {
    mount(count, showsState) {
      const fields = textFields(count)
      api = { showsState, record: shallowRef(emptyValues(fields)) }
      return mount(() => contender.flat(fields, api), count)
    },
    mountWithState: (count) => steps.mount(count, true),
    mountMixed(count) {
      const fields = mixedFields(count)
      return mount(() => contender.mixed(fields), count)
    },
    async mountChoice(count) {
      const choices = Array.from({ length: count }, (_, index) => `choice ${index}`)
      const taken = await mount(() => contender.choice(choices, (api = {})), 1)
      expect('options', controls()[0].length, count + 1)
      return taken
    },
    async pick(count) {
      const [select] = controls()
      const { text } = select.options[count >> 1]
      const taken = await time(() => {
        select.selectedIndex = count >> 1
        for (const event of ['input', 'change']) select.dispatchEvent(new Event(event, { bubbles: true }))
      })
      expect('choice', select.selectedOptions[0].text, text)
      return taken
    },
    async keystrokeToModel() {
      const taken = await keystroke()
      await settle(() => type(controls()[0], 'typed'))
      expect('model', api.record.value.f0, 'typed')
      return taken
    },
    /** The record comes again with every tenth value changed, one of them under an edit. */
    async refetch() {
      await settle(() => type(controls()[0], 'typed'))
      const fetched = (index) => (index % 10 ? '' : 'fetched')
      const record = Object.fromEntries(textFields(size).map(({ name }, index) => [name, fetched(index)]))
      const taken = await time(() => (api.record.value = record))
      controls().forEach(({ value }, index) => expect('value', value, index ? fetched(index) : 'typed'))
      return taken
    },
    mountCollection(count) {
      const entries = Array.from({ length: count }, (_, index) =>
        Object.fromEntries(KEYS.map((key) => [key, `v${index}${key}`])),
      )
      return mount(() => contender.collection(entries, KEYS, (api = {})), count * KEYS.length)
    },
    keystroke,
    keystrokeLater: keystroke,
    keystrokeAmongErrors: keystroke,
    validateAll() {
      const form = root.querySelector('form')
      return showing(size, () => form.dispatchEvent(new Event('submit', { cancelable: true })))
    },
    reset: () => showing(0, () => api.form.reset()),
    setErrors() {
      const body = Object.fromEntries(textFields(size).map(({ name }) => [name, 'refused']))
      return showing(size, () => api.form.setErrors(body))
    },
    async removeFirst() {
      const taken = await time(() => api.removeFirst())
      expect('controls', controls().length, size - KEYS.length)
      controls().forEach(({ value }, index) =>
        expect('value', value, `v${Math.floor(index / 5) + 1}${KEYS[index % 5]}`),
      )
      return taken
    },
    async unmount() {
      const taken = await time(() => app.unmount())
      expect('elements', root.childElementCount, 0)
      app = api = undefined
      return taken
    },
    async remount(rounds) {
      for (let round = 0; round < rounds; round++) {
        await steps.mountWithState(100)
        await steps.validateAll()
        await steps.unmount()
      }
    },
    async addAndRemove(rounds) {
      const { items } = api.form.children
      for (let round = 0; round < rounds; round++) {
        await time(() => KEYS.forEach(() => items.add()))
        await showing(KEYS.length ** 2, () => api.form.validate())
        await showing(0, () => KEYS.forEach(() => items.remove(items.children.length - 1)))
      }
    },
  }
  window.steps = steps
}
