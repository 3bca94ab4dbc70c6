import { createApp, h, ref } from 'vue'
import { defineTheme, explainBlock, FormRow, formPlugin, useForm, type Type, type WidgetProps } from 'vue-form-blocks'
import { FormInspector } from 'vue-form-blocks/inspector'
import { useVeeValidateBridge } from 'vue-form-blocks/vee-validate'
import { typeFromSchema } from 'vue-form-blocks/yup'
import { array, number, object, string } from 'yup'
import RatingInput from './RatingInput.vue'
import { typeOf } from './same'
import { TaskType } from './task'

const form = useForm(TaskType)
const plainInput = ({ control }: WidgetProps) => h('input', control)
const theme = defineTheme({ name: 'house', blocks: { rating_widget: RatingInput, text_widget: plainInput } })

createApp({})
  .use(formPlugin, { themes: [theme] })
  .component('TaskRow', FormRow)
useVeeValidateBridge(form)
explainBlock(form.children.title, 'widget')
h(FormInspector, { form })
// @ts-expect-error: not the root
useVeeValidateBridge(form.children.title)
// @ts-expect-error: the data, not the view
explainBlock(form.data.title, 'widget')
// @ts-expect-error: a theme, not its name
useForm(TaskType, { theme: 'house' })

export const useQuietForm = (type: Type) => useForm(type, { validateOn: 'submit' })
typeOf(ref(form).value.data.title).is<string | null>()

const OrderType = typeFromSchema(
  object({ name: string().required(), lines: array(object({ qty: number().required() })).required() }),
)
const order = useForm(OrderType, { onSubmit: (data) => typeOf(data.name).is<string>() })
typeOf(order.get('lines.0.qty').data).is<number | null>()
// @ts-expect-error: a number
order.children.lines.add({ qty: 'one' })
// @ts-expect-error: not in the schema
void order.children.total
// @ts-expect-error: it may be null while it is edited
order.data.name.trim()
