// defaultConfig and FormKit's own rules. Plain rows use a custom input, which is faster than its stock one.
import { defaultConfig, FormKit, plugin } from '@formkit/vue'
import { h, ref } from 'vue'
import { OPTIONS } from '../harness/fields.js'

const RULES = { email: 'required|email', number: 'required|min:1', select: 'required', checkbox: 'accepted' }
const BOOTSTRAP = { outer: 'mb-3', label: 'form-label', input: 'form-control', help: 'form-text' }

const control = { id: '$id', name: '$node.name', value: '$_value', onInput: '$handlers.DOMInput' }
const children = [
  { $el: 'label', attrs: { for: '$id' }, children: '$label' },
  { $el: 'input', attrs: control },
  { $el: 'span', for: ['each', '$messages'], attrs: { key: '$each.key', class: 'error' }, children: '$each.value' },
]
const plain = { type: 'input', schemaMemoKey: 'plain', schema: [{ $el: 'div', children }] }

const fieldOf = ({ name, kind, help }, classes) =>
  h(FormKit, {
    ...{ key: name, type: classes ? kind : 'plain', name, label: name, help, classes },
    ...{ validation: RULES[kind] ?? 'required|length:3', validationVisibility: 'dirty' },
    ...(kind === 'select' && { options: OPTIONS, placeholder: 'Choose' }),
  })

const tag = (rows) =>
  h(FormKit, { type: 'form', actions: false, incompleteMessage: false, onSubmit() {} }, () => h('div', rows()))

export const install = (app) => app.use(plugin, defaultConfig({ inputs: { plain } }))

export const flat = (fields) => ({ render: () => tag(() => fields.map((field) => fieldOf(field))) })
export const mixed = (fields) => ({ render: () => tag(() => fields.map((field) => fieldOf(field, BOOTSTRAP))) })

export const collection = (entries, keys, api) => ({
  setup() {
    const list = ref(entries)
    api.removeFirst = () => (list.value = list.value.slice(1))
    const entry = (key, index) =>
      h(FormKit, { type: 'group', key, index }, () => keys.map((name) => fieldOf({ name, kind: 'text' })))
    const model = () => ({ modelValue: list.value, 'onUpdate:modelValue': (value) => (list.value = value) })
    return () =>
      tag(() => [
        h(FormKit, { type: 'list', name: 'items', dynamic: true, ...model() }, ({ items }) => items.map(entry)),
      ])
  },
})
