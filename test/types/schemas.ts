import { toStandardJsonSchema } from '@valibot/to-json-schema'
import { type } from 'arktype'
import * as v from 'valibot'
import {
  defineType,
  field,
  MoneyType,
  SubmitType,
  TextareaType,
  TextType,
  useForm,
  type SubmittedDataOf,
} from 'vue-form-blocks'
import { typeFromJsonSchema } from 'vue-form-blocks/json-schema'
import { typeFromSchema } from 'vue-form-blocks/schema'
import { typeFromSchema as typeFromYup } from 'vue-form-blocks/yup'
import * as yup from 'yup'
import * as z from 'zod'
import * as mini from 'zod/mini'
import { typeOf } from './same'

const Order = z.object({
  code: z.string().transform(Number),
  notes: z.string().optional(),
  paid: z.boolean(),
  due: z.date(),
  state: z.enum(['open', 'sent']).default('open'),
  address: z.object({ city: z.string() }).optional(),
  lines: z.array(z.object({ price: z.int() })),
  labels: z.record(z.string(), z.object({ text: z.string() })),
  payment: z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('card'), number: z.string() }),
    z.object({ kind: z.literal('cash') }),
  ]),
})

export const OrderType = typeFromSchema(Order, {
  notes: TextareaType,
  'address.city': { help: 'As on your passport.' },
  'lines.*.price': field(MoneyType, { divisor: 100 }),
  'labels.*.text': TextareaType,
  'payment.number': null,
})

// A submit gives the output, and the form holds the input.
const order = useForm(OrderType, {
  data: { code: '7', lines: [{ price: 1 }] },
  onSubmit: (data) => typeOf(data).is<z.output<typeof Order>>(),
})
order.submit().then((result) => result.valid && typeOf(result.data.code).is<number>())
typeOf(order.data.code).is<string | null>()
typeOf(order.data.paid).is<boolean>()
typeOf(order.data.due).is<Date | null>()
typeOf(order.data.state).is<'open' | 'sent' | null>()
typeOf(order.data.address).is<{ city: string | null } | null>()
typeOf(order.get('lines.0.price').data).is<number | null>()
typeOf(order.get('payment.number').data).is<string | null>()
order.children.lines.add({ price: 1 })
useForm(OrderType, { data: {} as z.input<typeof Order> })
// @ts-expect-error: the input is a string
useForm(OrderType, { data: { code: 7 } })
// @ts-expect-error: not in the schema
order.get('address.town')

typeFromSchema(Order, { 'lines.price': MoneyType, 'lines[].price': MoneyType })
// @ts-expect-error: not in the schema
typeFromSchema(Order, { note: TextareaType })
// @ts-expect-error: not in the entries
typeFromSchema(Order, { 'lines.*.prize': MoneyType })
// @ts-expect-error: a date has no fields
typeFromSchema(Order, { 'due.getTime': TextType })
// @ts-expect-error: it has no Standard JSON Schema
typeFromSchema(mini.object({ name: mini.string() }))

// As a parent, and as a field.
const Named = defineType({ name: 'order', parent: OrderType, fields: { save: SubmitType } })
useForm(Named, { onSubmit: (data) => typeOf(data).is<z.output<typeof Order>>() })
export const Outer = defineType({ fields: { title: TextType, order: field(OrderType, { required: false }) } })
typeOf({} as SubmittedDataOf<typeof Outer>['order']).is<z.output<typeof Order> | null>()

const Category = z.object({
  name: z.string(),
  get parent() {
    return Category.optional()
  },
})
useForm(typeFromSchema(Category, { 'parent.parent.name': TextareaType }), {
  onSubmit: (data) => typeOf(data.parent?.parent?.name).is<string | undefined>(),
})

useForm(typeFromSchema(type({ n: 'string.numeric.parse' })), { onSubmit: ({ n }) => typeOf(n).is<number>() })
const Valibot = toStandardJsonSchema(v.object({ n: v.pipe(v.string(), v.transform(Number)) }))
useForm(typeFromSchema(Valibot, { n: TextareaType }), { onSubmit: ({ n }) => typeOf(n).is<number>() })

// A JSON Schema has no type, unless the app gives one.
const loose = useForm(typeFromJsonSchema({ type: 'object' }, { 'any.path': TextType }), { data: { any: 1 } })
loose.get('any.path')
interface Pet {
  name: string
  age?: number
}
useForm(typeFromJsonSchema<Pet>({}, { name: TextareaType }), { onSubmit: (pet) => typeOf(pet).is<Pet>() })
// @ts-expect-error: not in a pet
typeFromJsonSchema<Pet>({}, { nam: TextareaType })

const yupOrder = yup.object({ notes: yup.string(), lines: yup.array(yup.object({ price: yup.number() })) })
typeFromYup(yupOrder, { notes: TextareaType, 'lines.*.price': MoneyType, 'lines[*].price': null, 'lines.price': null })
typeFromYup(yupOrder, {} as Record<string, typeof TextType>)
typeFromYup(yupOrder as yup.AnyObjectSchema, { 'any.path': TextType })
// @ts-expect-error: not in the schema
typeFromYup(yupOrder, { 'lines.*.prize': MoneyType })

useForm(typeFromYup(yupOrder), { onSubmit: ({ notes }) => typeOf(notes).is<string | null>() })
useForm(typeFromYup(yupOrder, {}, { cast: true }), {
  data: {} as yup.InferType<typeof yupOrder>,
  onSubmit: (data) => typeOf(data).is<yup.InferType<typeof yupOrder>>(),
})

// What any type can do.
const Dotted = defineType({ fields: { url: field(TextType, { propertyPath: ['hooks', 'a.b'] }) } })
typeOf(useForm(Dotted).data).is<{ hooks: { 'a.b': string | null } }>()
const Sealed = defineType({ fields: { title: TextType }, output: (data) => JSON.stringify(data) })
useForm(Sealed, { onSubmit: (data) => typeOf(data).is<unknown>() })
