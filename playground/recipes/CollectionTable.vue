<script setup lang="ts">
import { CollectionType, defineType, field, IntegerType, TextType, useForm } from 'vue-form-blocks'

const ItemType = defineType({ fields: { product: TextType, quantity: IntegerType } })
const OrderType = defineType({
  name: 'order',
  fields: { items: field(CollectionType, { entryType: ItemType, allowAdd: true, allowDelete: true }) },
})
const form = useForm(OrderType, { data: { items: [{ product: 'Tea', quantity: 2 }] } })
</script>

<template>
  <FormRoot :form>
    <template #_order_items_widget="{ view, control }">
      <table v-bind="control">
        <thead>
          <tr>
            <th>Product</th>
            <th>Quantity</th>
            <td />
          </tr>
        </thead>
        <tbody>
          <tr v-for="entry in view" :key="entry.key">
            <td v-for="cell in entry" :key="cell.key">
              <FormWidget :view="cell" :aria-label="cell.vars.label || undefined" />
              <FormErrors :view="cell" />
            </td>
            <td><FormRemove :view="entry" /></td>
          </tr>
        </tbody>
      </table>
      <FormAdd :view />
    </template>
    <template #_order_items_add="{ control }"><button v-bind="control">+</button></template>
    <template #_order_items_entry_remove="{ control }"><button v-bind="control">×</button></template>
  </FormRoot>
</template>
