// The forms of the suite. They know no theme, so that any site can show them.
import { h, reactive } from 'vue'
import * as types from 'vue-form-blocks'
import { saved } from './records.js'

const { ChoiceType, defineType, field, FormRoot, TextType, useForm } = types

const choices = { Klein: 's', Mittel: 'm', Groß: 'l' }
const PEOPLE = [
  { label: 'Ada', value: 1 },
  { label: 'Grace', value: 2 },
]
const Place = defineType({ name: 'place', fields: { street: TextType } })
const Note = defineType({ name: 'note', fields: { body: TextType } })
const inSteps = (parent) => defineType({ parent, fields: { from: Place, to: Place } })

const FIELDS = {
  text: [TextType, { help: 'Wie im Laden.' }],
  textarea: [types.TextareaType],
  email: [types.EmailType],
  password: [types.PasswordType],
  url: [types.UrlType],
  tel: [types.TelType],
  search: [types.SearchType],
  uuid: [types.UuidType],
  ulid: [types.UlidType],
  integer: [types.IntegerType],
  number: [types.NumberType],
  money: [types.MoneyType, { currency: 'EUR', divisor: 100 }],
  percent: [types.PercentType],
  range: [types.RangeType, { min: 0, max: 10 }],
  color: [types.ColorType],
  date: [types.DateType],
  birthday: [types.BirthdayType],
  time: [types.TimeType],
  moment: [types.DateTimeType],
  week: [types.WeekType],
  dateParts: [types.DateType, { widget: 'choice', years: [2025, 2026] }],
  interval: [types.DateIntervalType, { widget: 'text' }],
  select: [ChoiceType, { choices }],
  several: [ChoiceType, { choices, multiple: true }],
  radios: [ChoiceType, { choices, expanded: true }],
  boxes: [ChoiceType, { choices, expanded: true, multiple: true }],
  level: [types.EnumType, { enum: { Low: 'low', High: 'high' } }],
  country: [types.CountryType, { choices: ['DE', 'FR'] }],
  language: [types.LanguageType, { choices: ['de', 'fr'] }],
  locale: [types.LocaleType, { choices: ['de', 'fr'] }],
  currency: [types.CurrencyType, { choices: ['EUR', 'CHF'] }],
  timezone: [types.TimezoneType, { choices: ['Europe/Paris', 'Asia/Tokyo'] }],
  checkbox: [types.CheckboxType],
  toggle: [types.CheckboxType, { labelAttr: { class: 'checkbox-switch' } }],
  radio: [types.RadioType],
  filtered: [types.AutocompleteType, { choices, multiple: true }],
  person: [
    types.AutocompleteType,
    {
      debounce: 0,
      search: async (query) => PEOPLE.filter(({ label }) => label.startsWith(query)),
      resolve: (id) => PEOPLE[id - 1].label,
    },
  ],
  tags: [types.TagsType],
  json: [types.JsonType],
  file: [types.FileType],
  upload: [types.UploadType],
  repeated: [types.RepeatedType],
  list: [types.CollectionType, { allowAdd: true, allowDelete: true, allowMove: true }],
  map: [types.MapType],
  union: [types.unionType('kind', { place: Place, note: Note })],
  tabs: [inSteps(types.TabsType)],
  hidden: [types.HiddenType],
}

const row = (key) => ({ rowAttr: { 'data-row': key } })

const EveryType = defineType({
  name: 'all',
  fields: {
    ...Object.fromEntries(
      Object.entries(FIELDS).map(([key, [type, options]]) => [key, field(type, { ...options, ...row(key) })]),
    ),
    other: types.ButtonType,
    undo: types.ResetType,
    save: types.SubmitType,
  },
})

const Optional = defineType({
  name: 'all',
  fields: {
    select: field(ChoiceType, { choices: { Größen: choices }, required: false, ...row('select') }),
    date: field(types.DateType, { min: '2026-03-02', ...row('date') }),
    size: field(types.AutocompleteType, { choices, span: 'full', ...row('size') }),
    trip: inSteps(types.FlowType),
  },
})

const FORMS = {
  saved: [EveryType, saved],
  empty: [EveryType],
  steps: [Optional, { select: 'm', date: '2026-03-10', size: 's' }, { columns: 2 }],
}

/** Returns the `component` of one of those forms, and `made`, through which a test locks it and reads what it submitted. */
export function suiteForm(name) {
  const state = reactive({ disabled: false, readonly: false, hasSlot: false, submitted: undefined })
  const made = { state }

  function setup() {
    const [type, data, options] = FORMS[name]
    const form = useForm(type, {
      ...options,
      data: structuredClone(data),
      disabled: () => state.disabled,
      readonly: () => state.readonly,
      onSubmit: (data) =>
        (state.submitted = JSON.stringify(data, (_, value) => (value instanceof File ? value.name : value))),
    })
    made.form = form
    const slots = { _all_text_widget: ({ control }) => h('input', { ...control, 'data-own': '' }) }
    return () => h(FormRoot, { form }, state.hasSlot ? slots : {})
  }

  return { component: { setup }, made }
}
