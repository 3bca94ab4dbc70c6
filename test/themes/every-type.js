import * as library from 'vue-form-blocks'

const { defineType, field, ChoiceType, CollectionType, DateType, TextType } = library

export const builtInTypes = Object.keys(library).filter((name) => /^[A-Z]\w+Type$/.test(name))

const choices = { Small: 's', Large: 'l' }
const dates = { years: [2025, 2026], days: [1, 15] }
const times = { hours: [9, 17], minutes: [0, 30] }
const buttons = { allowAdd: true, allowDelete: true, allowMove: true }
const PlaceType = defineType({ name: 'place', fields: { street: TextType } })
const Contact = library.unionType('via', { post: PlaceType, none: library.FormType })

const inSteps = (parent) => defineType({ parent, fields: { from: PlaceType, to: PlaceType } })

/** Those that are used as a parent. */
const FILLED = { FormType: PlaceType, FlowType: inSteps(library.FlowType), TabsType: inSteps(library.TabsType) }

const NEEDED = {
  ChoiceType: { choices },
  AutocompleteType: { choices },
  EnumType: { enum: { Low: 'low', High: 'high' } },
  CountryType: { choices: ['DE', 'FR'] },
  LanguageType: { choices: ['de', 'fr'] },
  LocaleType: { choices: ['de', 'fr'] },
  CurrencyType: { choices: ['EUR', 'USD'] },
  TimezoneType: { choices: ['Europe/Paris'] },
  MapType: { defaultData: { one: 'two' } },
  MoneyType: { currency: 'EUR' },
}

const plain = builtInTypes.map((name) => [`a${name.slice(0, -4)}`, [FILLED[name] ?? library[name], NEEDED[name]]])

const variants = {
  radios: [ChoiceType, { choices, expanded: true }],
  boxes: [ChoiceType, { choices, expanded: true, multiple: true, labelAttr: { class: 'checkbox-inline' } }],
  switches: [ChoiceType, { choices, expanded: true, multiple: true, labelAttr: { class: 'checkbox-switch' } }],
  list: [ChoiceType, { choices, multiple: true }],
  chips: [library.AutocompleteType, { choices, multiple: true, defaultData: ['s'] }],
  words: [library.TagsType, { suggestions: ['two'], defaultData: ['one'] }],
  dateSelects: [DateType, { widget: 'choice', ...dates }],
  dateBoxes: [DateType, { widget: 'text' }],
  timeSelects: [library.TimeType, { widget: 'choice', ...times }],
  momentSelects: [library.DateTimeType, { widget: 'choice', ...dates, ...times }],
  weekSelects: [library.WeekType, { widget: 'choice', years: [2025, 2026] }],
  intervalBoxes: [library.DateIntervalType, { widget: 'text' }],
  tags: [CollectionType, { ...buttons, defaultData: ['one', 'two'] }],
  places: [CollectionType, { ...buttons, entryType: PlaceType, defaultData: [{ street: 'High Street' }, {}] }],
  fixed: [CollectionType, { entryType: PlaceType, entryOptions: { label: false }, defaultData: [{}] }],
  contact: [Contact, { defaultData: { via: 'post' } }],
  contacts: [CollectionType, { ...buttons, entryType: Contact, defaultData: [{ via: 'post' }] }],
  secrets: [CollectionType, { ...buttons, entryType: library.HiddenType, defaultData: ['x'] }],
  pairs: [CollectionType, { ...buttons, entryType: library.RepeatedType, defaultData: ['x'] }],
}

/** A form of all the built-in types and their variants, each with the same extra options. */
export const everyType = (options) =>
  defineType({
    name: 'all',
    fields: Object.fromEntries(
      [...plain, ...Object.entries(variants)].map(([key, [type, own]]) => [key, field(type, { ...own, ...options })]),
    ),
  })
