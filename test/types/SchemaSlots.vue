<script setup lang="ts">
import { useForm } from 'vue-form-blocks'
import { OrderType } from './schemas'

const form = useForm(OrderType, { name: 'order' })
</script>

<template>
  <FormRoot :form>
    <template #_order_due_widget="{ view }">{{ view.data?.getFullYear() }}</template>
    <template #_order_address_city_row />
    <template #_order_lines_entry_price_label />
    <template #_order_lines_entry_remove />
    <template #_order_lines_add="{ view }">{{ view.canAdd }}</template>
    <template #_order_payment_number_help />
    <template #textarea_widget />
    <!-- @vue-expect-error: not in the schema -->
    <template #_order_dew_widget />
    <!-- @vue-expect-error: not in the entries -->
    <template #_order_lines_entry_prize_label />
  </FormRoot>
</template>
