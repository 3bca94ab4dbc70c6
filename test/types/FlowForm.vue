<script setup lang="ts">
import {
  CollectionType,
  DateType,
  defineType,
  field,
  FlowType,
  FormType,
  TabsType,
  TextType,
  useFlow,
  useForm,
  type View,
} from 'vue-form-blocks'
import { typeOf } from './same'

const props = defineProps<{ loose: View }>()

const fields = {
  contact: field(defineType({ fields: { email: TextType } }), { inheritData: true }),
  address: field(defineType({ fields: { city: TextType } }), { when: ({ parent }) => !!parent.data.email }),
  review: field(FormType, { mapped: false }),
  day: DateType,
  notes: CollectionType,
}
const CheckoutType = defineType({ name: 'checkout', parent: FlowType, options: { nextLabel: 'On' }, fields })
const ProfileType = defineType({ name: 'profile', parent: TabsType, fields })

const checkout = useForm(CheckoutType, { onSubmit: (order) => [order.email.trim(), order.address?.city.trim()] })
const profile = useForm(ProfileType)

const { current, steps, goTo, next } = useFlow(checkout)
typeOf({} as keyof typeof checkout.data).is<'email' | 'address' | 'day' | 'notes'>()
typeOf(goTo).is<(key: 'contact' | 'address' | 'review') => Promise<boolean>>()
typeOf(next()).is<Promise<boolean>>()
useFlow(profile).goTo('address')
useFlow(props.loose).goTo('anything')
// @ts-expect-error: a collection is no step
goTo('notes')
// @ts-expect-error: only a move changes it
current.value = steps.value[0]
// @ts-expect-error: there is no such heading
field(CheckoutType, { headingLevel: 7 })
// @ts-expect-error: tabs have no buttons
field(ProfileType, { nextLabel: 'On' })
</script>

<template>
  <FormRow :view="current" />
  <FormRow :view="checkout.children.nextButton" />
  <FormRoot :form="checkout">
    <template #_checkout_address_row="{ view }">{{ view.data.city?.trim() }}</template>
    <template #_checkout_contact_email_widget="{ control }"><input v-bind="control" /></template>
    <template #_checkout_review_widget />
    <template #flow_steps="{ vars }">{{ vars.steps.indexOf(vars.current) }}</template>
    <template #flow_step="{ vars }"><FormWidget :view="vars.step!" /></template>
    <template #flow_next_widget="{ control }"><button v-bind="control" /></template>
    <template #flow_finish_row />
    <template #_checkout_backButton_widget />
    <!-- @vue-expect-error: there is no such step -->
    <template #_checkout_adress_row />
    <!-- @vue-expect-error: that field is in another step -->
    <template #_checkout_address_email_widget />
    <!-- @vue-expect-error: a flow has no tabs -->
    <template #tabs_list />
  </FormRoot>
  <FormRoot :form="profile">
    <template #_profile_address_city_label />
    <template #tabs_tab="{ vars }">{{ vars.step?.vars.label }}</template>
    <!-- @vue-expect-error: tabs have no buttons -->
    <template #flow_next_widget />
  </FormRoot>
</template>
