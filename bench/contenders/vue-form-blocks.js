// The built package, through FormRoot and a shipped theme.
import { h } from 'vue'
import {
  CheckboxType,
  ChoiceType,
  CollectionType,
  defineType,
  EmailType,
  field,
  formPlugin,
  FormRoot,
  FormWidget,
  IntegerType,
  TextareaType,
  TextType,
  useForm,
} from '../../dist/index.js'
import { bootstrap5Theme } from '../../dist/themes/bootstrap5/index.js'
import { OPTIONS, RULES } from '../harness/fields.js'

const TYPES = { text: TextType, email: EmailType, textarea: TextareaType, number: IntegerType, checkbox: CheckboxType }

const fieldOf = ({ kind, help }) =>
  kind === 'select'
    ? field(ChoiceType, { constraints: RULES[kind], help, choices: OPTIONS })
    : field(TYPES[kind], { constraints: RULES[kind], help })

export const typeOf = (fields) =>
  defineType({ fields: Object.fromEntries(fields.map((each) => [each.name, fieldOf(each)])) })

// The others check on each key, so this does too.
const options = { validateOn: 'input', onSubmit() {} }

export const install = (app) => app.use(formPlugin)

/** A page with one form. `build` gives its type, and any further options and themes. */
export const pageOf = (build) => (fields, api) => ({
  setup() {
    const { type, themes, ...more } = build(fields, api)
    const form = (api.form = useForm(type, { ...options, ...more }))
    const State = () => h('p', `${form.valid} ${form.dirty}`)
    return () => [h(FormRoot, { form, themes }), api.showsState ? h(State) : null]
  },
})

export const flat = pageOf((fields) => ({ type: typeOf(fields) }))

export const choice = pageOf((choices) => ({ type: defineType({ fields: { f0: field(ChoiceType, { choices }) } }) }))

export const mixed = (fields) => ({
  setup() {
    const form = useForm(typeOf(fields), options)
    const themes = [bootstrap5Theme]
    const slots = {
      _form_f0_widget: ({ control }) => h('input', { ...control, class: 'form-control form-control-lg' }),
      _form_f1_help: () => h('a', { href: '#help' }, 'Help'),
      email_widget: ({ view }) => h('div', { class: 'input-group' }, h(FormWidget, { view })),
    }
    return () => h(FormRoot, { form, themes }, slots)
  },
})

export const collection = (entries, keys, api) => ({
  setup() {
    const entryType = typeOf(keys.map((name) => ({ name, kind: 'text' })))
    const type = defineType({ fields: { items: field(CollectionType, { entryType }) } })
    const form = (api.form = useForm(type, { ...options, data: { items: entries } }))
    api.removeFirst = () => form.children.items.remove(0)
    return () => h(FormRoot, { form })
  },
})
