import * as blocks from 'vue-form-blocks'

const { field } = blocks

// Named here, so that no line below is refused for a type that is missing.
export type Tested = Pick<
  typeof blocks,
  | 'TextType'
  | 'TextareaType'
  | 'EmailType'
  | 'PasswordType'
  | 'SearchType'
  | 'UrlType'
  | 'TelType'
  | 'HiddenType'
  | 'ColorType'
  | 'RangeType'
  | 'UuidType'
  | 'UlidType'
  | 'IntegerType'
  | 'NumberType'
  | 'MoneyType'
  | 'PercentType'
  | 'DateType'
  | 'BirthdayType'
  | 'TimeType'
  | 'DateTimeType'
  | 'WeekType'
  | 'DateIntervalType'
  | 'ChoiceType'
  | 'EnumType'
  | 'CountryType'
  | 'LanguageType'
  | 'LocaleType'
  | 'CurrencyType'
  | 'TimezoneType'
  | 'CheckboxType'
  | 'RadioType'
  | 'FileType'
  | 'CollectionType'
  | 'RepeatedType'
  | 'ButtonType'
  | 'SubmitType'
  | 'ResetType'
  | 'FormType'
>

// @ts-expect-error: not one of its options
field(blocks.TextType, { multiple: true })
// @ts-expect-error: not its data
field(blocks.TextType, { defaultData: 5 })

// @ts-expect-error: not one of its options
field(blocks.TextareaType, { rows: 3 })
// @ts-expect-error: not its data
field(blocks.TextareaType, { defaultData: 5 })

// @ts-expect-error: not one of its options
field(blocks.EmailType, { scale: 2 })
// @ts-expect-error: not its data
field(blocks.EmailType, { defaultData: true })

// @ts-expect-error: not one of its options
field(blocks.PasswordType, { choices: [] })
// @ts-expect-error: not its data
field(blocks.PasswordType, { defaultData: 1234 })

// @ts-expect-error: not one of its options
field(blocks.SearchType, { accept: '.pdf' })
// @ts-expect-error: not its data
field(blocks.SearchType, { defaultData: ['a'] })

// @ts-expect-error: not one of its options
field(blocks.UrlType, { currency: 'EUR' })
// @ts-expect-error: not its data
field(blocks.UrlType, { defaultData: new URL('https://example.com') })

// @ts-expect-error: not one of its options
field(blocks.TelType, { grouping: true })
// @ts-expect-error: not its data
field(blocks.TelType, { defaultData: 555 })

// @ts-expect-error: not one of its options
field(blocks.HiddenType, { expanded: true })
// @ts-expect-error: not its data
field(blocks.HiddenType, { defaultData: { id: 1 } })

// @ts-expect-error: not one of its options
field(blocks.ColorType, { min: 0 })
// @ts-expect-error: not its data
field(blocks.ColorType, { defaultData: 0xffffff })

// @ts-expect-error: not one of its options
field(blocks.RangeType, { currency: 'EUR' })
// @ts-expect-error: not its data
field(blocks.RangeType, { defaultData: true })

// @ts-expect-error: not one of its options
field(blocks.UuidType, { allowAdd: true })
// @ts-expect-error: not its data
field(blocks.UuidType, { defaultData: 1 })

// @ts-expect-error: not one of its options
field(blocks.UlidType, { validate: false })
// @ts-expect-error: not its data
field(blocks.UlidType, { defaultData: 1 })

// @ts-expect-error: not one of its options
field(blocks.IntegerType, { scale: 2 })
// @ts-expect-error: not its data
field(blocks.IntegerType, { defaultData: '1' })

// @ts-expect-error: not one of its options
field(blocks.NumberType, { currency: 'EUR' })
// @ts-expect-error: not its data
field(blocks.NumberType, { defaultData: '1.5' })

// @ts-expect-error: not one of its options
field(blocks.MoneyType, { multiple: true })
// @ts-expect-error: not its data
field(blocks.MoneyType, { defaultData: '19.90' })

// @ts-expect-error: not one of its options
field(blocks.PercentType, { entryType: blocks.TextType })
// @ts-expect-error: not its data
field(blocks.PercentType, { defaultData: '50%' })

// @ts-expect-error: not one of its options
field(blocks.DateType, { withSeconds: true })
// @ts-expect-error: not its data
field(blocks.DateType, { defaultData: new Date() })

// @ts-expect-error: not one of its options
field(blocks.BirthdayType, { scale: 0 })
// @ts-expect-error: not its data
field(blocks.BirthdayType, { defaultData: 1990 })

// @ts-expect-error: not one of its options
field(blocks.TimeType, { years: [2030] })
// @ts-expect-error: not its data
field(blocks.TimeType, { defaultData: 900 })

// @ts-expect-error: not one of its options
field(blocks.DateTimeType, { accept: '.ics' })
// @ts-expect-error: not its data
field(blocks.DateTimeType, { defaultData: new Date() })

// @ts-expect-error: not one of its options
field(blocks.WeekType, { withSeconds: true })
// @ts-expect-error: not its data
field(blocks.WeekType, { defaultData: 52 })

// @ts-expect-error: not one of its options
field(blocks.DateIntervalType, { currency: 'EUR' })
// @ts-expect-error: not its data
field(blocks.DateIntervalType, { defaultData: 3600 })

// @ts-expect-error: not one of its options
field(blocks.ChoiceType, { allowAdd: true })

// @ts-expect-error: not one of its options
field(blocks.EnumType, { scale: 2 })
// @ts-expect-error: not its data
field(blocks.EnumType, { defaultData: true })

// @ts-expect-error: not one of its options
field(blocks.CountryType, { accept: '.svg' })
// @ts-expect-error: not its data
field(blocks.CountryType, { defaultData: ['DE'] })

// @ts-expect-error: not one of its options
field(blocks.LanguageType, { entryOptions: {} })
// @ts-expect-error: not its data
field(blocks.LanguageType, { defaultData: ['de'] })

// @ts-expect-error: not one of its options
field(blocks.LocaleType, { divisor: 100 })
// @ts-expect-error: not its data
field(blocks.LocaleType, { defaultData: 1 })

// @ts-expect-error: not one of its options
field(blocks.CurrencyType, { currency: 'EUR' })
// @ts-expect-error: not its data
field(blocks.CurrencyType, { defaultData: 978 })

// @ts-expect-error: not one of its options
field(blocks.TimezoneType, { withSeconds: true })
// @ts-expect-error: not its data
field(blocks.TimezoneType, { defaultData: 60 })

// @ts-expect-error: not one of its options
field(blocks.CheckboxType, { choices: [true] })
// @ts-expect-error: not its data
field(blocks.CheckboxType, { defaultData: 'yes' })

// @ts-expect-error: not one of its options
field(blocks.RadioType, { expanded: true })
// @ts-expect-error: not its data
field(blocks.RadioType, { defaultData: 1 })

// @ts-expect-error: not one of its options
field(blocks.FileType, { choices: [] })
// @ts-expect-error: not its data
field(blocks.FileType, { defaultData: 'scan.pdf' })

// @ts-expect-error: not one of its options
field(blocks.CollectionType, { multiple: true })
// @ts-expect-error: not its data
field(blocks.CollectionType, { defaultData: 'a,b' })

// @ts-expect-error: not one of its options
field(blocks.RepeatedType, { entryType: blocks.TextType })
// @ts-expect-error: not its data
field(blocks.RepeatedType, { defaultData: { first: 'a' } })

// @ts-expect-error: not one of its options
field(blocks.ButtonType, { validate: false })

// @ts-expect-error: not one of its options
field(blocks.SubmitType, { choices: [] })

// @ts-expect-error: not one of its options
field(blocks.ResetType, { validate: false })

// @ts-expect-error: not one of its options
field(blocks.FormType, { allowAdd: true })
