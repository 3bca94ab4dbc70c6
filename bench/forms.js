// The forms that are measured. Each has a `base`: the same form in hand-written Vue.
const HAND = 'contenders/hand-written'
const OURS = 'contenders/vue-form-blocks'
const FLAT = ['mount', 'keystroke', 'validateAll']

const form = (name, file, steps, size, base = HAND) => ({ name, file, steps, size, base })
const setUp = (name, file, steps = FLAT, size = 1000) => form(name, `set-ups/${file}`, steps, size)
const withOwnBase = (each) => ({ ...each, base: `${each.file}-by-hand` })

export const PEERS = { 'vee-validate': 'vee-validate', FormKit: 'formkit', 'TanStack Form': 'tanstack' }

/** These are also written with each of the peers. */
export const COMPARED = {
  100: form('100 fields', OURS, [...FLAT, 'unmount'], 100),
  1000: form('1,000 fields', OURS, [...FLAT, 'unmount'], 1000),
  10000: form('10,000 fields', OURS, [...FLAT, 'unmount'], 10000),
  // On pages of their own: after 100 keys in place of 50, FormKit takes over twice as long to validate.
  later: form('1,000 fields, typing on', OURS, ['mount', 'keystroke', 'keystrokeLater'], 1000),
  mixed: form('60 mixed fields', OURS, ['mountMixed', 'keystroke', 'validateAll', 'unmount'], 60),
  collection: form('200 entries of 5 fields', OURS, ['mountCollection', 'removeFirst'], 200),
  server: form('1,000 fields on the server', OURS, ['render'], 1000),
}

export const SET_UPS = {
  theme: setUp("An app's own theme", 'own-theme'),
  yup: setUp('One yup schema', 'yup'),
  zod: setUp('One zod schema', 'zod'),
  json: setUp('One JSON Schema', 'json-schema'),
  model: withOwnBase(setUp('`model`', 'model', ['mount', 'keystrokeToModel'])),
  refetch: withOwnBase(setUp('`keepEdits`', 'keep-edits', ['mount', 'refetch'])),
  vuetify: withOwnBase(setUp('Vuetify, 200 fields', 'vuetify', FLAT, 200)),
  choice: form('A choice of 10,000', OURS, ['mountChoice', 'pick'], 10000),
}

const withState = (each) => ({ ...each, steps: ['mountWithState', ...each.steps.slice(1)] })
const { theme, yup, zod, json, model, refetch, choice } = SET_UPS
const EVERY_STEP = [...FLAT, 'keystrokeAmongErrors', 'reset', 'setErrors', 'unmount']

/** These are run at 1,000 and at 10,000, with `form.valid` and `form.dirty` on the page. */
export const GROWN = [
  ...[form('A rule for each field', OURS, EVERY_STEP), theme, yup, zod, json, model, refetch].map(withState),
  { ...choice, name: 'The options of a choice' },
]
