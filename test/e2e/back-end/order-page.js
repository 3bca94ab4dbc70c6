import { createSSRApp, h, ref } from 'vue'
import {
  CheckboxType,
  CollectionType,
  defineType,
  field,
  FileType,
  FormRest,
  FormRoot,
  FormWidget,
  MoneyType,
  SubmitType,
  TextType,
  useForm,
} from 'vue-form-blocks'

const LineType = defineType({ fields: { product: TextType, notes: field(CollectionType, { allowAdd: true }) } })

const OrderType = defineType({
  name: 'order',
  fields: {
    customer: TextType,
    total: field(MoneyType, { grouping: true }),
    gift: field(CheckboxType, { required: false }),
    receipt: field(FileType, { required: false }),
    lines: field(CollectionType, { entryType: LineType, allowDelete: true }),
    save: SubmitType,
    send: field(SubmitType, { attr: { form: 'order' } }),
  },
})

const data = {
  customer: 'Ada',
  total: 9.9,
  gift: true,
  lines: [
    { product: 'Rope', notes: ['Long'] },
    { product: 'Hook', notes: ['Small', 'Steel'] },
    { product: 'Tent', notes: ['Green'] },
  ],
}

/** The page, for the server and for the browser. With `errors`, the shape to ask for, it sends by `fetch`. */
export const orderApp = ({ token, errors }) =>
  createSSRApp({
    setup() {
      const answer = ref()
      const receiptShows = ref(true)
      async function onSubmit() {
        const response = await fetch(`/order?errors=${errors}`, { method: 'POST', body: form.toFormData() })
        if (response.ok) answer.value = await response.text()
        else form.setErrors(await response.json())
      }
      const form = useForm(OrderType, {
        data,
        locale: 'de',
        action: '/order',
        method: 'PUT',
        csrfToken: token,
        onSubmit: errors && onSubmit,
      })
      const rest = () => h(FormRest, { view: form, except: receiptShows.value ? ['send'] : ['send', 'receipt'] })
      return () =>
        h('main', [
          h('button', { onClick: () => (receiptShows.value = !receiptShows.value) }, 'Toggle the receipt'),
          h(FormRoot, { form, renderRest: false }, rest),
          h(FormWidget, { view: form.get('send') }),
          answer.value && h('pre', answer.value),
        ])
    },
  })
