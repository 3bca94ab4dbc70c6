import {
  ChoiceType,
  CountryType,
  defineType,
  field,
  IntegerType,
  MoneyType,
  SubmitType,
  TextType,
  UploadType,
} from 'vue-form-blocks'

const regions: Record<string, string[]> = {
  DE: ['Bavaria', 'Hesse', 'Saxony'],
  FR: ['Brittany', 'Normandy', 'Provence'],
  IT: ['Lombardy', 'Sicily', 'Tuscany'],
}

const slugOf = (title: string | null) =>
  title
    ?.toLowerCase()
    .match(/[\p{L}\p{N}]+/gu)
    ?.join('-')

export const ProductType = defineType({
  name: 'product',
  fields: {
    title: TextType,
    slug: field(TextType, {
      derive: ({ parent }) => slugOf(parent.data.title),
      help: ({ view }) => (view.vars.readonly ? undefined : 'It follows the title until you edit it. “lamp” is taken.'),
    }),
    country: field(CountryType, {
      choices: Object.keys(regions),
      onEdit: ({ parent }) => (parent.data.region = null),
    }),
    region: field(ChoiceType, { choices: ({ parent }) => regions[parent.data.country] ?? [] }),
    price: field(MoneyType, { min: 0 }),
    stock: field(IntegerType, { min: 0 }),
    total: field(MoneyType, { derive: ({ parent }) => parent.data.price * parent.data.stock, readonly: true }),
    image: field(UploadType, { required: false, accept: 'image/*', maxSize: '1M' }),
    save: field(SubmitType, {
      label: ({ form }) => (form.isSubmitting ? 'Saving…' : 'Save'),
      attr: ({ form }) => ({ 'aria-busy': form.isSubmitting }),
    }),
  },
})
