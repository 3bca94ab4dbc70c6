export { formPlugin, type FormPluginOptions } from './plugin.js'
export { useForm } from './use-form.js'

export { defineType, defineTypeExtension } from './type/define-type.js'
export { field } from './type/field.js'
export { inGroups } from './validation/groups.js'
export { InvalidValue } from './locale/message.js'

export { defineTheme } from './blocks/define-theme.js'
export { explainBlock, type BlockCandidate } from './blocks/explain-block.js'
export { modelWidget } from './blocks/model-widget/model-widget.js'
export { divTheme } from './themes/div/index.js'

export { FormBlock } from './components/form-block.js'
export { FormRest } from './components/form-rest.js'
export { FormRoot } from './components/form-root.js'
export { FormTheme } from './components/form-theme.js'
export {
  FormAdd,
  FormErrors,
  FormHelp,
  FormLabel,
  FormMove,
  FormRemove,
  FormRow,
  FormSummary,
  FormWidget,
} from './components/parts.js'
export { useLook, type ThemeLook } from './components/use-look.js'

export { AutocompleteType } from './fields/autocomplete.js'
export { BirthdayType } from './fields/birthday.js'
export { ButtonType } from './fields/button.js'
export { CheckboxType } from './fields/checkbox.js'
export { ChoiceType } from './fields/choice.js'
export { CollectionType } from './fields/collection.js'
export { ColorType } from './fields/color.js'
export { CountryType } from './fields/country.js'
export { CurrencyType } from './fields/currency.js'
export { DateIntervalType } from './fields/date-interval.js'
export { DateTimeType } from './fields/date-time.js'
export { DateType } from './fields/date.js'
export { EmailType } from './fields/email.js'
export { EnumType } from './fields/enum.js'
export { FileType } from './fields/file.js'
export { FlowType } from './fields/flow.js'
export { useFlow, type Flow } from './fields/flow/use-flow.js'
export { FormType } from './type/form-type.js'
export { HiddenType } from './fields/hidden.js'
export { IntegerType } from './fields/integer.js'
export { JsonType } from './fields/json.js'
export { LanguageType } from './fields/language.js'
export { LocaleType } from './fields/locale.js'
export { MapType } from './fields/map.js'
export { MoneyType } from './fields/money.js'
export { NumberType } from './fields/number.js'
export { PasswordType } from './fields/password.js'
export { PercentType } from './fields/percent.js'
export { RadioType } from './fields/radio.js'
export { RangeType } from './fields/range.js'
export { RepeatedType } from './fields/repeated.js'
export { ResetType } from './fields/reset.js'
export { SearchType } from './fields/search.js'
export { SubmitType } from './fields/submit.js'
export { TabsType } from './fields/tabs.js'
export { TagsType } from './fields/tags.js'
export { TelType } from './fields/tel.js'
export { TextType } from './fields/text.js'
export { TextareaType } from './fields/textarea.js'
export { TimeType } from './fields/time.js'
export { TimezoneType } from './fields/timezone.js'
export { UlidType } from './fields/ulid.js'
export { unionType } from './fields/union.js'
export { UploadType } from './fields/upload.js'
export { UrlType } from './fields/url.js'
export { UuidType } from './fields/uuid.js'
export { WeekType } from './fields/week.js'

export type * from './public-types.js'
