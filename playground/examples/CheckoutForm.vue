<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import {
  CheckboxType,
  CountryType,
  DateType,
  defineType,
  EmailType,
  field,
  FlowType,
  FormType,
  TextType,
  useFlow,
  useForm,
  type View,
} from 'vue-form-blocks'
import ExampleFrame from '../shell/ExampleFrame.vue'
import { register } from './pretend-server'

const ContactType = defineType({
  fields: {
    name: field(TextType, { attr: { autocomplete: 'name' } }),
    email: field(EmailType, { help: 'The server refuses addresses at example.org.', attr: { autocomplete: 'email' } }),
    pickUp: field(CheckboxType, { required: false, label: 'I will pick it up at the shop' }),
  },
})

const DeliveryType = defineType({
  fields: {
    street: field(TextType, { attr: { autocomplete: 'address-line1' } }),
    city: field(TextType, { attr: { autocomplete: 'address-level2' } }),
    country: field(CountryType, { choices: ['BE', 'DE', 'FR', 'NL'], attr: { autocomplete: 'country' } }),
    day: field(DateType, { required: false, label: 'Preferred day' }),
  },
})

const CheckoutType = defineType({
  name: 'checkout',
  parent: FlowType,
  options: { finishLabel: 'Place order' },
  fields: {
    contact: field(ContactType, { inheritData: true }),
    delivery: field(DeliveryType, { when: ({ parent }) => !parent.data.pickUp }),
    review: field(FormType, { mapped: false, help: 'Nothing is sent until you place the order.' }),
  },
})

const submitted = shallowRef()
const form = useForm(CheckoutType, {
  async onSubmit(order, { form }) {
    const { ok, body } = await register(order)
    submitted.value = ok ? order : undefined
    if (!ok) form.setErrors(body)
  },
  onInvalid: () => (submitted.value = undefined),
})

const { steps } = useFlow(form)
const answers = computed(() => steps.value.flatMap((step): View[] => [...step]).filter(({ text }) => text))
</script>

<template>
  <ExampleFrame :form :submitted>
    <FormRoot :form>
      <template #_checkout_review_widget>
        <dl class="pg-review">
          <div v-for="{ path, vars, text } in answers" :key="path">
            <dt>{{ vars.label }}</dt>
            <dd>{{ text }}</dd>
          </div>
        </dl>
      </template>
    </FormRoot>
  </ExampleFrame>
</template>
