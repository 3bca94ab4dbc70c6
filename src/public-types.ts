export type { BlockProps, Control, MoveProps, RootProps, WidgetProps } from './components/block-props.js'
export type * from './components/global-components.js'
export type { ChoiceGroupView, ChoiceView } from './type/choice-view.js'
export type { Messages } from './locale/catalogue.js'
export type { Constraint, ConstraintContext } from './type/constraint.js'
export type { TypeFor } from './type/infer/definition.js'
export type { DataOf, FormOf, SubmittedDataOf, ViewOf } from './type/infer/public.js'
export type { ExtensionOptions, Live, OptionContext, Transformer } from './type/options.js'
export type { Theme } from './type/theme.js'
export type { Field, Type } from './type/type.js'
export type { CollectionView, FormError, RootView, SubmitResult, Vars, View } from './type/view.js'

// These turn up in inferred types, so a library that emits declarations must be able to name them.
export type {
  BlockComponent,
  PartComponent,
  RestComponent,
  RootComponent,
  ThemeComponent,
} from './components/public-types.js'
export type { CheckboxOptions } from './fields/checkbox.js'
export type { ChoiceData, CodeData } from './fields/choice/data.js'
export type { ChoiceOptions, Offer } from './fields/choice/options.js'
export type { CollectionOptions } from './fields/collection.js'
export type { DateIntervalOptions } from './fields/date/interval-options.js'
export type { DateData, DateOptions, DateTimeOptions, TimeOptions, WeekOptions } from './fields/date/options.js'
export type { EnumData, EnumOptions } from './fields/enum.js'
export type { FileData, FileOptions } from './fields/file.js'
export type { CodeOptions } from './fields/intl/named-codes.js'
export type { LanguageOptions } from './fields/language.js'
export type { MoneyOptions } from './fields/money.js'
export type { IntegerOptions, NumberData, NumberOptions } from './fields/number/options.js'
export type { PercentOptions } from './fields/percent.js'
export type { RangeOptions } from './fields/range.js'
export type { RepeatedData, RepeatedOptions } from './fields/repeated.js'
export type { SubmitOptions } from './fields/submit.js'
export type { UrlOptions } from './fields/url.js'
export type { InGroups } from './type/constraint.js'
export type { DefinedType } from './type/infer/definition.js'
export type { Described, FieldsFor } from './type/infer/described.js'
export type { FieldView, FormView, ListView, Submits } from './type/infer/views.js'
export type { Attributes, ResolvedOptions, Unchecked, UncheckedData } from './type/options.js'
export type { TypeExtension } from './type/type.js'
export type { ChoiceVar } from './type/view.js'
