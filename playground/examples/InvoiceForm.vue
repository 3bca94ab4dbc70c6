<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import {
  CollectionType,
  CountryType,
  CurrencyType,
  DateType,
  defineType,
  EmailType,
  field,
  IntegerType,
  MoneyType,
  SubmitType,
  TextareaType,
  TextType,
  useForm,
  type DataOf,
} from 'vue-form-blocks'
import { string } from 'yup'
import ExampleFrame from '../shell/ExampleFrame.vue'

const AddressType = defineType({
  name: 'address',
  fields: {
    street: field(TextType, { span: 'full' }),
    postcode: field(TextType, { constraints: string().matches(/\d/, 'A postcode has at least one digit.') }),
    city: TextType,
    country: CountryType,
  },
})

const CustomerType = defineType({
  name: 'customer',
  fields: {
    name: TextType,
    email: field(EmailType, { help: 'The invoice is sent here.' }),
    address: field(AddressType, { label: false, columns: 3 }),
  },
})

const LineType = defineType({
  name: 'line',
  fields: {
    description: TextType,
    quantity: field(IntegerType, { min: 1, defaultData: 1 }),
    price: field(MoneyType, { min: 0, currency: false, grouping: true }),
  },
})

// Its block, `counted_widget`, is in the plugin's theme.
const CountedType = defineType({ name: 'counted', parent: TextareaType })

const InvoiceType = defineType({
  name: 'invoice',
  fields: {
    customer: field(CustomerType, { columns: 2 }),
    dueDate: field(DateType, { span: 2 }),
    currency: field(CurrencyType, { preferredChoices: ['EUR', 'USD', 'GBP'] }),
    lines: field(CollectionType, { entryType: LineType, allowAdd: true, allowDelete: true, allowMove: true, min: 1 }),
    notes: field(CountedType, { span: 'full', required: false, attr: { maxlength: 200, rows: 2 } }),
    send: field(SubmitType, { label: 'Send invoice' }),
  },
})

const submitted = shallowRef()
const form = useForm(InvoiceType, {
  columns: 3,
  data: {
    customer: {},
    dueDate: null,
    currency: 'EUR',
    lines: [
      { description: 'Design workshop', quantity: 2, price: 640 },
      { description: 'Hosting, per month', quantity: 12, price: 19.9 },
    ],
  },
  onSubmit: (invoice) => (submitted.value = invoice),
  onInvalid: () => (submitted.value = undefined),
})

const amountOf = (line: DataOf<typeof LineType>) => (line.quantity ?? 0) * (line.price ?? 0)
const total = computed(() => form.data.lines.reduce((sum, line) => sum + amountOf(line), 0))

function money(amount: number) {
  const { currency } = form.data
  return amount.toLocaleString(form.locale, currency ? { style: 'currency', currency } : { minimumFractionDigits: 2 })
}

function inDays(days: number) {
  const today = new Date()
  return new Date(Date.UTC(today.getFullYear(), today.getMonth(), today.getDate() + days)).toISOString().slice(0, 10)
}
</script>

<template>
  <ExampleFrame :form :submitted>
    <FormRoot :form>
      <!-- One field: the stock widget, and shortcuts after it. -->
      <template #_invoice_dueDate_widget="{ view }">
        <div class="pg-beside">
          <FormWidget :view />
          <button v-for="days in [14, 30]" :key="days" type="button" class="pg-chip" @click="view.data = inDays(days)">
            {{ new Intl.RelativeTimeFormat(view.locale).format(days, 'day') }}
          </button>
        </div>
      </template>

      <!-- A collection's widget, written by hand, places its own add button. -->
      <template #_invoice_lines_widget="{ view, control }">
        <div v-bind="control" class="pg-lines">
          <FormRow v-for="line in view" :key="line.key" :view="line" />
          <div class="pg-lines-foot">
            <FormAdd :view />
            <p class="pg-total">
              {{ view.translate('Total') }} <output data-total>{{ money(total) }}</output>
            </p>
          </div>
        </div>
      </template>

      <!-- Each entry's row, those added later too. -->
      <template #_invoice_lines_entry_row="{ view, vars }">
        <div :id="vars.id" class="pg-line" role="group" :aria-label="vars.label || undefined">
          <div v-for="cell in view" :key="cell.key" :class="`pg-line-${cell.key}`">
            <FormLabel :view="cell" />
            <FormWidget :view="cell" />
            <FormErrors :view="cell" />
          </div>
          <div class="pg-line-foot">
            <FormMove :view />
            <FormRemove :view />
            <span class="pg-amount">{{ money(amountOf(view.data)) }}</span>
          </div>
        </div>
      </template>
    </FormRoot>
  </ExampleFrame>
</template>
