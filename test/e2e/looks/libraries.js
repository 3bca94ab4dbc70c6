// A form in the base theme, whose slots hold the components of a library, as in an app that has no theme for it.
import * as element from 'element-plus'
import Button from 'primevue/button'
import Checkbox from 'primevue/checkbox'
import DatePicker from 'primevue/datepicker'
import InputText from 'primevue/inputtext'
import Message from 'primevue/message'
import Select from 'primevue/select'
import Textarea from 'primevue/textarea'
import ToggleSwitch from 'primevue/toggleswitch'
import { createApp, h } from 'vue'
import { CheckboxType, defineType, FormRoot, SubmitType, TextType, useForm } from 'vue-form-blocks'
import css from 'vue-form-blocks/style.css?inline'
import { VBtn } from 'vuetify/components/VBtn'
import { VCheckbox } from 'vuetify/components/VCheckbox'
import { VFileInput } from 'vuetify/components/VFileInput'
import { VSelect } from 'vuetify/components/VSelect'
import { VSheet } from 'vuetify/components/VSheet'
import { VSwitch } from 'vuetify/components/VSwitch'
import { VTextarea } from 'vuetify/components/VTextarea'
import { VTextField } from 'vuetify/components/VTextField'
import { looks } from '../../../playground/shell/looks'

const { ElButton, ElCard, ElCheckbox, ElDatePicker, ElInput, ElInputNumber, ElSelect, ElSwitch } = element

/** The components that go in the row of a text, of a checkbox and of a button, and one that holds any content. */
const KITS = {
  vuetify: {
    text: [VTextField, VTextarea, VSelect, VFileInput],
    check: [VCheckbox, VSwitch],
    button: [VBtn],
    card: VSheet,
  },
  'element-plus': {
    text: [ElInput, () => h(ElInput, { type: 'textarea' }), ElInputNumber, ElSelect, ElDatePicker],
    check: [ElCheckbox, ElSwitch],
    button: [ElButton],
    card: ElCard,
  },
  primevue: {
    text: [InputText, Textarea, Select, () => h(DatePicker, { showIcon: true })],
    check: [Checkbox, ToggleSwitch],
    button: [Button],
    card: Message,
  },
  // What any other library needs around it, and how Nuxt UI and shadcn-vue mark their elements.
  marks: {
    text: [() => h('div', { class: 'fb-unstyled' }, h('input')), () => h('input', { 'data-slot': 'input' })],
    check: [() => h('input', { type: 'checkbox', role: 'switch', class: 'fb-unstyled' })],
    button: [() => h('button', { 'data-slot': 'button' })],
    card: (_, { slots }) => h('div', { 'data-slot': 'card' }, slots.default()),
  },
}

const MixedType = defineType({
  name: 'mixed',
  fields: { stock: TextType, plain: TextType, held: TextType, text: TextType, check: CheckboxType, button: SubmitType },
})

const addSheet = (id, textContent) =>
  document.head.append(Object.assign(document.createElement('style'), { id, textContent }))

export async function show({ kit }) {
  const library = (await looks[kit]?.library())?.default
  addSheet('theirs', (await looks[kit]?.css())?.default)
  addSheet('ours', css)

  // The box has its own font and size, so that nothing comes down to the components from the row.
  const box = { 'data-theirs': '', style: 'width: 300px; font: 16px/24px sans-serif; accent-color: auto' }
  const theirs = (row) => () => KITS[kit][row].map((component) => h('div', box, h(component)))
  const slots = {
    _mixed_plain_widget: ({ control }) => h('input', { ...control, class: 'own' }),
    _mixed_held_widget: ({ control }) => h(KITS[kit].card, () => h('input', control)),
    _mixed_text_widget: theirs('text'),
    _mixed_check_widget: theirs('check'),
    _mixed_button_widget: theirs('button'),
  }
  const setup = () => {
    const form = useForm(MixedType)
    return () => h(FormRoot, { form }, slots)
  }
  const app = createApp({ setup })
  library?.install(app)
  app.mount('main')
}
