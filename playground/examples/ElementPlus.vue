<script setup lang="ts">
import {
  ElButton,
  ElCheckbox,
  ElDatePicker,
  ElFormItem,
  ElInput,
  ElInputNumber,
  ElRadioGroup,
  ElSelect,
  ElSwitch,
} from 'element-plus'
import { shallowRef } from 'vue'
import {
  CheckboxType,
  ChoiceType,
  DateType,
  defineTheme,
  defineType,
  EmailType,
  field,
  IntegerType,
  modelWidget,
  SubmitType,
  TextareaType,
  TextType,
  useForm,
  type BlockProps,
  type ChoiceView,
} from 'vue-form-blocks'
import ExampleFrame from '../shell/ExampleFrame.vue'

const withOptions = ({ vars }: BlockProps) => ({
  options: (vars.choices as ChoiceView[]).map(({ label, data }) => ({ label, value: data })),
})

const elementTheme = defineTheme({
  name: 'element-plus',
  blocks: {
    form_widget_simple: modelWidget(ElInput),
    textarea_widget: modelWidget(ElInput, { type: 'textarea' }),
    integer_widget: modelWidget(ElInputNumber, { precision: 0 }),
    date_widget: modelWidget(ElDatePicker, { valueFormat: 'YYYY-MM-DD', placeholder: 'YYYY-MM-DD' }),
    choice_widget_collapsed: modelWidget(ElSelect, withOptions),
    choice_widget_expanded: modelWidget(ElRadioGroup, withOptions),
    checkbox_widget: modelWidget(ElCheckbox),
    switch_widget: modelWidget(ElSwitch),
  },
})

const BookingType = defineType({
  name: 'booking',
  fields: {
    name: TextType,
    email: field(EmailType, { help: 'The confirmation goes here.' }),
    day: DateType,
    guests: field(IntegerType, { min: 1, max: 12 }),
    room: field(ChoiceType, { choices: { Garden: 1, Library: 2, Terrace: 3 } }),
    meal: field(ChoiceType, { choices: { Lunch: 'lunch', Dinner: 'dinner' }, expanded: true }),
    wishes: field(TextareaType, { required: false }),
    reminder: field(CheckboxType, { required: false, blockPrefix: 'switch', label: 'Remind me the day before' }),
    terms: field(CheckboxType, { label: 'I accept the terms' }),
    book: field(SubmitType, { label: 'Book the table' }),
  },
})

const submitted = shallowRef()
const form = useForm(BookingType, {
  onSubmit: (booking) => (submitted.value = booking),
  onInvalid: () => (submitted.value = undefined),
})
</script>

<template>
  <ExampleFrame :form :submitted>
    <FormRoot :form :themes="[elementTheme]">
      <template #form_row="{ view, vars }">
        <ElFormItem
          label-position="top"
          :for="vars.compound ? undefined : vars.id"
          :label="vars.label || undefined"
          :required="vars.required"
          :validate-status="view.valid ? '' : 'error'"
        >
          <FormWidget :view />
          <FormErrors :view class="pg-el-errors" />
          <FormHelp :view class="pg-el-help" />
        </ElFormItem>
      </template>
      <template #submit_widget="{ vars }">
        <ElButton :id="vars.id" :name="vars.fullName" native-type="submit" type="primary">{{ vars.label }}</ElButton>
      </template>
    </FormRoot>
  </ExampleFrame>
</template>
