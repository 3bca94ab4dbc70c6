<script setup lang="ts">
import { shallowRef } from 'vue'
import * as types from 'vue-form-blocks'
import { defineType, field, useForm } from 'vue-form-blocks'
import ExampleFrame from '../shell/ExampleFrame.vue'
import JsonCode from '../shell/JsonCode.vue'
import { answerLater, cities, searchCities } from './pretend-server'

enum Priority {
  Low = 'low',
  Normal = 'normal',
  Urgent = 'urgent',
}

const optional = { required: false } as const
const sizes = { Small: 's', Medium: 'm', Large: 'l' }
const toppings = { Basil: 'basil', Olives: 'olives', Rocket: 'rocket' }
const buttons = { allowAdd: true, allowDelete: true, allowMove: true }
const PlaceType = defineType({ name: 'place', fields: { street: types.TextType, city: types.TextType } })
const trip = { from: field(PlaceType, optional), to: field(PlaceType, optional) }
const ContactType = types.unionType('via', {
  post: PlaceType,
  phone: defineType({ fields: { number: types.TelType } }),
})

const GalleryType = defineType({
  name: 'gallery',
  fields: {
    text: field(types.TextType, { help: 'Required, as every field is unless it says otherwise.' }),
    textarea: field(types.TextareaType, optional),
    email: field(types.EmailType, { attr: { autocomplete: 'username' } }),
    password: field(types.PasswordType, { ...optional, attr: { autocomplete: 'new-password' } }),
    search: field(types.SearchType, optional),
    url: field(types.UrlType, { ...optional, label: 'URL' }),
    tel: field(types.TelType, optional),
    color: field(types.ColorType, { defaultData: '#1d4ed8' }),
    range: field(types.RangeType, { defaultData: 40 }),
    uuid: field(types.UuidType, { ...optional, label: 'UUID' }),
    ulid: field(types.UlidType, { ...optional, label: 'ULID' }),
    disabled: field(types.TextType, { disabled: true, defaultData: 'Not to be changed' }),
    hidden: field(types.HiddenType, { defaultData: 'unseen' }),

    integer: field(types.IntegerType, optional),
    number: field(types.NumberType, { ...optional, grouping: true, help: 'Read and shown in the chosen language.' }),
    numberNative: field(types.NumberType, { ...optional, html5: true, label: 'Number, native' }),
    money: field(types.MoneyType, { currency: 'EUR', grouping: true }),
    percent: field(types.PercentType, optional),

    date: types.DateType,
    dateTyped: field(types.DateType, { ...optional, html5: false, label: 'Date, typed' }),
    dateSelects: field(types.DateType, { ...optional, widget: 'choice', label: 'Date, in selects' }),
    birthday: field(types.BirthdayType, optional),
    time: field(types.TimeType, optional),
    timeSelects: field(types.TimeType, { ...optional, widget: 'choice', label: 'Time, in selects' }),
    dateTime: field(types.DateTimeType, optional),
    week: field(types.WeekType, optional),
    dateInterval: field(types.DateIntervalType, optional),

    choice: field(types.ChoiceType, { choices: { Sizes: sizes, Other: { 'Made to measure': 'custom' } } }),
    choiceMultiple: field(types.ChoiceType, {
      ...optional,
      choices: toppings,
      multiple: true,
      label: 'Choice, multiple',
    }),
    choiceRadios: field(types.ChoiceType, { choices: sizes, expanded: true, label: 'Choice, expanded' }),
    choiceCheckboxes: field(types.ChoiceType, {
      ...optional,
      choices: toppings,
      expanded: true,
      multiple: true,
      label: 'Choice, expanded and multiple',
    }),
    choiceInline: field(types.ChoiceType, {
      ...optional,
      choices: { Yes: true, No: false },
      expanded: true,
      label: 'Choice, inline',
      labelAttr: { class: 'radio-inline' },
    }),
    choiceLate: field(types.ChoiceType, {
      ...optional,
      choices: answerLater([
        { id: 1, name: 'Design' },
        { id: 2, name: 'Support' },
      ]),
      choiceLabel: 'name',
      label: 'Choice, loaded late',
    }),
    enum: field(types.EnumType, { ...optional, enum: Priority }),
    country: field(types.CountryType, optional),
    language: field(types.LanguageType, optional),
    locale: field(types.LocaleType, optional),
    currency: field(types.CurrencyType, optional),
    timezone: field(types.TimezoneType, optional),

    autocomplete: field(types.AutocompleteType, { ...optional, choices: cities, placeholder: 'Find a city' }),
    autocompleteSearch: field(types.AutocompleteType, {
      ...optional,
      search: (query, { signal }) => searchCities(query, signal),
      multiple: true,
      defaultData: ['Kraków'],
      label: 'Autocomplete, several from a search',
      help: 'The pretend server fails if you search for “error”.',
    }),
    tags: field(types.TagsType, { ...optional, suggestions: Object.values(toppings), defaultData: ['vue', 'forms'] }),

    checkbox: field(types.CheckboxType, { help: 'Required means ticked.' }),
    switch: field(types.CheckboxType, { ...optional, labelAttr: { class: 'checkbox-switch' } }),
    radio: field(types.RadioType, optional),
    file: field(types.FileType, { ...optional, maxSize: 1_000_000, help: 'Up to 1 MB.' }),
    fileMultiple: field(types.FileType, {
      ...optional,
      multiple: true,
      accept: 'image/*',
      label: 'Files, images only',
    }),
    upload: field(types.UploadType, { ...optional, multiple: true, maxSize: '2M', help: 'Up to 2 MB each.' }),

    repeated: field(types.RepeatedType, {
      ...optional,
      type: types.EmailType,
      firstOptions: { label: 'Repeated email' },
      secondOptions: { label: 'The same email again' },
    }),
    form: field(PlaceType, { ...optional, help: 'Optional as a whole: fill in one field, and the other is needed.' }),
    collection: field(types.CollectionType, { ...buttons, entryType: types.TextType, defaultData: ['One', 'Two'] }),
    collectionForms: field(types.CollectionType, {
      ...buttons,
      entryType: PlaceType,
      defaultData: [{ street: 'High Street 1', city: 'Bath' }],
      label: 'Places',
    }),
    flow: field(defineType({ parent: types.FlowType, fields: trip }), optional),
    tabs: field(defineType({ parent: types.TabsType, fields: trip }), optional),
    union: field(ContactType, { ...optional, help: 'Each kind keeps what was typed in it.' }),
    map: field(types.MapType, { defaultData: { colour: 'red', size: 'large' } }),
    json: field(types.JsonType, { ...optional, label: 'JSON', defaultData: { retries: 3 } }),

    button: field(types.ButtonType, {
      attr: { onClick: (): void => form.get('text').focus() },
      label: 'Back to the top',
    }),
    reset: types.ResetType,
    submit: types.SubmitType,
  },
})

const submitted = shallowRef()
const form = useForm(GalleryType, {
  onSubmit: (data) => (submitted.value = data),
  onInvalid: () => (submitted.value = undefined),
})

// The others have no help of their own to draw the data in.
const keys = [...form].map(({ key }) => key).filter((key) => !/^(hidden|repeated|button|reset|submit)$/.test(`${key}`))
</script>

<template>
  <ExampleFrame :form :submitted>
    <FormSummary v-if="form.submitCount" :view="form" />
    <FormRoot :form>
      <template v-for="key in keys" :key #[`_gallery_${key}_help`]="{ view }">
        <FormHelp :view />
        <span class="pg-own pg-datum"><JsonCode :data="view.data" :data-data="key" /></span>
      </template>
      <template #_gallery_repeated_second_help>
        <span class="pg-own pg-datum"><JsonCode :data="form.data.repeated" data-data="repeated" /></span>
      </template>
    </FormRoot>
    <p class="pg-own pg-note" lang="en">
      The hidden field holds <JsonCode :data="form.data.hidden" data-data="hidden" />
    </p>
  </ExampleFrame>
</template>
