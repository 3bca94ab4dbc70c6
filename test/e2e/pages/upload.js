import { createApp, h, ref } from 'vue'
import {
  ChoiceType,
  defineType,
  field,
  FileType,
  FormRoot,
  FormRow,
  ResetType,
  SubmitType,
  useForm,
} from 'vue-form-blocks'

const UploadType = defineType({
  name: 'upload',
  fields: {
    report: field(FileType, { required: false, maxSize: '1k' }),
    photos: field(FileType, { required: false, multiple: true }),
    size: field(ChoiceType, { required: false, choices: ['S', 'M', 'L', 'XL'], preferredChoices: ['L', 'S'] }),
    reset: ResetType,
    send: SubmitType,
  },
})

/** A form that posts natively, and whose rows can be taken off the page as a wizard's are. */
export function show(element, action) {
  const shown = ref(true)
  const setup = () => {
    const form = useForm(UploadType, { action })
    const rows = () => [...form].map((view) => (shown.value || view.key === 'send') && h(FormRow, { view }))
    return () => [
      h('button', { onClick: () => (shown.value = !shown.value) }, 'Toggle'),
      h(FormRoot, { form, renderRest: false }, rows),
    ]
  }
  createApp({ setup }).mount(element)
}
