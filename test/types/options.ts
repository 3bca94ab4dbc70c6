import { object, string } from 'yup'
import { computed, ref } from 'vue'
import {
  ChoiceType,
  CollectionType,
  CountryType,
  DateType,
  defineType,
  defineTypeExtension,
  field,
  inGroups,
  IntegerType,
  MoneyType,
  RepeatedType,
  SubmitType,
  TextType,
  useForm,
  type Constraint,
  type OptionContext,
  type Transformer,
  type DataOf,
} from 'vue-form-blocks'
import * as z from 'zod'
import { typeOf } from './same'
import { TagType, TaskType } from './task'

interface User {
  id: number
  name: string
  team: string
}
declare const users: User[]
declare function usersOf(team: unknown): Promise<User[]>

field(TextType, { label: false, help: ref('Help'), attr: computed(() => ({ class: 'wide' })), validateOn: 'input' })
field(MoneyType, { currency: 'USD', min: ref(0), max: () => 100 })
field(SubmitType, { validate: false, validationGroups: ['draft'] })
// @ts-expect-error: an option of another type
field(TextType, { entryType: TagType })
// @ts-expect-error: misspelt
field(TextType, { requierd: false })
// @ts-expect-error: misspelt, beside a right one
field(TextType, { label: 'Name', requierd: false })
// @ts-expect-error: misspelt, beside a callback
field(TextType, { label: ({ view }) => view.path, requierd: false })
// @ts-expect-error: not a boolean
field(TextType, { required: 'no' })
// @ts-expect-error: no such moment
field(TextType, { validateOn: 'change' })
// @ts-expect-error: only some options take a getter
field(TextType, { trim: () => false })
// @ts-expect-error: not a number
field(MoneyType, { max: () => true })
// @ts-expect-error: no such input
field(DateType, { input: 'moment' })
// @ts-expect-error: not a type
field('text')
// @ts-expect-error: not a type
field(CollectionType, { entryType: 'text' })
// @ts-expect-error: not choices
field(ChoiceType, { choices: 5 })
// @ts-expect-error: not this field's data
field(IntegerType, { defaultData: 'one' })
// @ts-expect-error: not a choice
field(ChoiceType, { choices: ['a', 'b'], defaultData: 'c' })

field(TextType, { when: ({ parent }) => parent.data.isCompany })
field(TextType, { required: ({ form }) => form.data.address.country === 'DE' && form.data.tags.length })
field(TextType, { label: ({ view, form }) => `${view.path} of ${form.data.title}` })
field(DateType, { min: ({ parent }) => parent.data.start })
field(TextType, { when: ({ parent }: OptionContext<{ age: number }>) => parent.data.age >= 18 })
// @ts-expect-error: its type is not known
field(TextType, { label: ({ parent }) => parent.data.name.toUpperCase() })
// @ts-expect-error: it was named as a number
field(TextType, { when: ({ parent }: OptionContext<{ age: number }>) => parent.data.age === 'adult' })
// @ts-expect-error: not in the context
field(TextType, { when: ({ data }) => data })

field(TextType, {
  constraints: [string().min(3), z.string(), 'min:3', { length: 3 }, (text) => typeOf(text).is<string>() ?? true],
})
field(IntegerType, { constraints: async (count, { signal }) => signal.aborted || count % 2 === 0 || 'Not even.' })
field(ChoiceType, { constraints: (all) => all.every((user) => user.id > 0), choices: users, multiple: true })
field(CollectionType, { entryType: TagType, constraints: (tags) => tags.some((tag) => tag.label) })
field(TextType, { constraints: inGroups('publish', (text) => text.length > 100) })
field(TextType, { constraints: [string(), inGroups('publish', [string(), (text) => text.length > 100])] })
const short: Constraint<string> = (text) => text.length < 9
field(TextType, { constraints: short })
// @ts-expect-error: a constraint for text
field(IntegerType, { constraints: short })
// @ts-expect-error: the data is a number
field(IntegerType, { constraints: (count) => count.length > 0 })
// @ts-expect-error: the data is text
field(TextType, { constraints: [(count: number) => count > 0] })
// @ts-expect-error: not a verdict
field(TextType, { constraints: (text) => text.length })
// @ts-expect-error: not a constraint
field(TextType, { constraints: 3 })

field(ChoiceType, {
  choices: users,
  choiceLabel: (user) => user.name,
  groupBy: 'team',
  choiceAttr: (user) => ({ title: user.team }),
})
field(ChoiceType, { choices: ({ parent }) => usersOf(parent.data.team), choiceLabel: (user) => user.name })
field(ChoiceType, {
  choiceValue: (user) => user.id,
  choices: () => users,
  multiple: true,
  preferredChoices: (user) => user.id < 3,
})
field(CountryType, { preferredChoices: ['DE'], choiceLabel: (code) => code.toLowerCase() })
// @ts-expect-error: a user has no title
field(ChoiceType, { choices: users, choiceLabel: (user) => user.title })
// @ts-expect-error: not a choice
field(ChoiceType, { choices: ['a', 'b'], preferredChoices: ['c'] })
// @ts-expect-error: text has no choices
field(TextType, { choiceLabel: 'name' })

field(CollectionType, { entryType: TagType, prototypeData: { label: 'New' }, deleteEmpty: (tag) => !tag.label })
field(CollectionType, { entryType: ChoiceType, entryOptions: { choices: users, choiceLabel: (user) => user.name } })
field(CollectionType, { entryOptions: { constraints: (text) => text.length > 1 } })
field(RepeatedType, {
  type: IntegerType,
  options: { max: 9999 },
  secondOptions: { label: 'Once more' },
  constraints: (pin) => pin > 999,
})
// @ts-expect-error: not an option of the entries
field(CollectionType, { entryType: TextType, entryOptions: { scale: 2 } })
// @ts-expect-error: not an entry's data
field(CollectionType, { entryType: TagType, prototypeData: { label: 5 } })
// @ts-expect-error: misspelt
field(RepeatedType, { firstOptions: { lable: 'Password' } })

const words = field(TextType, {
  transformer: { toData: (text) => text.split(' '), toView: (all) => all.join(' ') },
  constraints: (all) => all.every(Boolean),
})
const day = field(TextType, {
  transformer: { toView: (date: Date) => date.toISOString(), toData: (text) => new Date(text) },
})
const upper = field(TextType, { transformer: { toView: (text) => text, toData: (text) => text.toUpperCase() } })
declare const asBigInt: Transformer<bigint, string>
const big = field(TextType, { transformer: () => asBigInt })
typeOf(null as DataOf<typeof words>).is<string[] | null>()
typeOf(null as DataOf<typeof day>).is<Date | null>()
typeOf(null as DataOf<typeof upper>).is<string | null>()
typeOf(null as DataOf<typeof big>).is<bigint | null>()
// @ts-expect-error: an integer field gives numbers
field(IntegerType, { transformer: asBigInt })
// @ts-expect-error: it needs both directions
field(TextType, { transformer: { toView: String } })
void [words, day, upper, big]

declare module 'vue-form-blocks' {
  interface ExtensionOptions {
    icon?: string
  }
  interface Vars {
    readonly icon?: string
  }
}
defineTypeExtension(TextType, { options: { icon: 'pen' }, vars: (_, { icon }) => ({ icon: icon?.trim() }) })
defineTypeExtension(MoneyType, {
  options: { currency: 'USD', hint: 'net' },
  vars: (_, { currency, hint }) => ({ currency, hint: hint.trim() }),
})
field(TextType, { icon: 'star' })
typeOf(useForm(TaskType).children.title.vars.icon).is<string | undefined>()
// @ts-expect-error: declared as text
field(TextType, { icon: 5 })
// @ts-expect-error: not a scale
defineTypeExtension(MoneyType, { options: { scale: 'two' } })
// @ts-expect-error: an extension adds no fields
defineTypeExtension(TextType, { fields: {} })

useForm(TaskType, {
  constraints: [object(), (task) => task.title !== task.notes],
  validateOn: 'submit',
  action: () => '/tasks',
})
// @ts-expect-error: misspelt
useForm(TaskType, { onSubmitted: () => {} })
// @ts-expect-error: only a whole form has it
field(TaskType, { action: '/tasks' })
// @ts-expect-error: a parent must be a type
defineType({ parent: 'text' })
