import {
  CheckboxType,
  ChoiceType,
  CollectionType,
  CountryType,
  DateType,
  defineType,
  EnumType,
  field,
  FileType,
  FormType,
  HiddenType,
  IntegerType,
  PasswordType,
  RepeatedType,
  SubmitType,
  TextType,
  useForm,
  type DataOf,
  type SubmittedDataOf,
  type Type,
} from 'vue-form-blocks'
import { ref } from 'vue'
import { typeOf } from './same'
import { TagType, TaskType } from './task'

declare function editing<T extends Type>(type: T): DataOf<T>
declare function submitted<T extends Type>(type: T): SubmittedDataOf<T>

const task = editing(TaskType)
typeOf(task).is<{
  title: string | null
  notes: string | null
  status: 'open' | 'done' | null
  tags: { label: string | null }[]
}>()
typeOf(submitted(TaskType)).is<{
  title: string
  notes: string | null
  status: 'open' | 'done'
  tags: { label: string }[]
}>()
// @ts-expect-error: it may be null while it is edited
task.title.trim()
// @ts-expect-error: no such choice
task.status = 'closed'
// @ts-expect-error: a button has no data
void task.save
// @ts-expect-error: no such field
void task.tags[0].name
// @ts-expect-error: it is optional
submitted(TaskType).notes.trim()

enum Size {
  Small = 's',
  Large = 'l',
}
const users = [{ id: 1, name: 'root' }]

const kinds = editing(
  defineType({
    fields: {
      count: IntegerType,
      agreed: CheckboxType,
      answer: field(ChoiceType, { choices: { Yes: true, No: false } }),
      colours: field(ChoiceType, { choices: ['red', 'green'], multiple: true }),
      level: field(ChoiceType, {
        choices: [
          { label: 'Low', value: 1 },
          { label: 'High', value: 2 },
        ],
      }),
      owner: field(ChoiceType, { choices: ref(users), choiceLabel: (user) => user.name }),
      size: field(EnumType, { enum: Size }),
      countries: field(CountryType, { multiple: true }),
      day: DateType,
      due: field(DateType, { input: 'date' }),
      scans: field(FileType, { multiple: true }),
      password: field(RepeatedType, { type: PasswordType }),
      pin: field(RepeatedType, { type: IntegerType }),
      words: CollectionType,
      grid: field(CollectionType, { entryType: CollectionType, entryOptions: { entryType: IntegerType } }),
    },
  }),
)
typeOf(kinds.count).is<number | null>()
typeOf(kinds.agreed).is<boolean>()
typeOf(kinds.answer).is<boolean | null>()
typeOf(kinds.colours).is<('red' | 'green')[]>()
typeOf(kinds.level).is<1 | 2 | null>()
typeOf(kinds.owner).is<{ id: number; name: string } | null>()
typeOf(kinds.size).is<Size | null>()
typeOf(kinds.countries).is<string[]>()
typeOf(kinds.day).is<string | null>()
typeOf(kinds.due).is<Date | null>()
typeOf(kinds.scans).is<File[]>()
typeOf(kinds.password).is<string | null>()
typeOf(kinds.pin).is<number | null>()
typeOf(kinds.words).is<(string | null)[]>()
typeOf(kinds.grid).is<(number | null)[][]>()
// @ts-expect-error: a number
kinds.count = '1'
// @ts-expect-error: unticked is false
kinds.agreed = null
// @ts-expect-error: the choice itself, not its label
kinds.answer = 'Yes'
// @ts-expect-error: an array
kinds.colours = 'red'
// @ts-expect-error: no such choice
kinds.colours.push('blue')
// @ts-expect-error: no such choice
kinds.level = 3
// @ts-expect-error: the choice itself, not its id
kinds.owner = 1
// @ts-expect-error: a case of the enum
kinds.size = 'm'
// @ts-expect-error: none is an empty array
kinds.countries = null
// @ts-expect-error: an ISO string
kinds.day = new Date()
// @ts-expect-error: a Date
kinds.due = '2030-01-01'
// @ts-expect-error: an array
kinds.scans = new File([], 'scan.pdf')
// @ts-expect-error: one value
kinds.password = { first: 'a', second: 'a' }
// @ts-expect-error: its inner type's data
kinds.pin = '1234'
// @ts-expect-error: entries are text by default
kinds.words.push(1)
// @ts-expect-error: entryOptions count
kinds.grid[0].push('1')

const AddressType = defineType({ name: 'address', fields: { city: TextType } })

const sometimes = submitted(
  defineType({
    fields: {
      always: field(TextType, { required: true, disabled: false }),
      byGetter: field(TextType, { required: ({ parent }) => parent.data.always }),
      byRef: field(TextType, { disabled: ref(false) }),
      company: field(TextType, { when: ({ parent }) => parent.data.isCompany }),
      token: HiddenType,
      nickname: field(TextType, { required: false, emptyData: '' }),
      home: AddressType,
      work: field(AddressType, { required: false }),
      locked: field(AddressType, { disabled: true }),
      fixed: field(CollectionType, { entryType: TagType, disabled: true }),
    },
  }),
)
typeOf(sometimes).is<{
  always: string
  byGetter: string | null
  byRef: string | null
  company?: string
  token: string | null
  nickname: string
  home: { city: string }
  work: { city: string | null } | null
  locked: { city: string | null }
  fixed: { label: string | null }[]
}>()
// @ts-expect-error: only sometimes required
sometimes.byGetter.trim()
// @ts-expect-error: it may be disabled
sometimes.byRef.trim()
// @ts-expect-error: it may be inactive
sometimes.company.trim()
// @ts-expect-error: an empty optional sub-form is null
void sometimes.work.city
// @ts-expect-error: nothing in a disabled sub-form is checked
sometimes.locked.city.trim()

const DraftType = defineType({ parent: TaskType, fields: { draft: field(SubmitType, { validate: false }) } })
typeOf(submitted(DraftType)).is<DataOf<typeof TaskType>>()
// @ts-expect-error: a draft is not checked
useForm(DraftType, { onSubmit: (draft) => draft.title.trim() })
// @ts-expect-error: nor is a disabled form
useForm(TaskType, { disabled: ref(false), onSubmit: (data) => data.title.trim() })

const mapped = editing(
  defineType({
    fields: {
      terms: field(CheckboxType, { mapped: false }),
      place: field(AddressType, { inheritData: true }),
      mail: field(TextType, { propertyPath: 'contact.email' }),
      phone: field(TextType, { propertyPath: '[contact][phone]' }),
      age: field(IntegerType, { propertyPath: 'years' }),
    },
  }),
)
typeOf(mapped).is<{
  city: string | null
  contact: { email: string | null; phone: string | null }
  years: number | null
}>()
// @ts-expect-error: not mapped
void mapped.terms
// @ts-expect-error: its fields are in the parent's data
void mapped.place
// @ts-expect-error: it is at its property path
void mapped.age

const shared = submitted(
  defineType({
    fields: {
      amount: field(IntegerType, { when: ({ parent }) => parent.data.isNumber }),
      text: field(TextType, { propertyPath: 'amount', when: ({ parent }) => !parent.data.isNumber }),
      place: field(AddressType, { inheritData: true, required: false }),
    },
  }),
)
typeOf(shared).is<{ amount?: string | number; city: string | null }>()
// @ts-expect-error: the sub-form is optional
shared.city.trim()

const child = editing(
  defineType({ parent: TaskType, fields: { title: IntegerType, notes: null, tags: null, done: CheckboxType } }),
)
typeOf(child).is<{ title: number | null; status: 'open' | 'done' | null; done: boolean }>()
// @ts-expect-error: removed
void child.notes
// @ts-expect-error: replaced
child.title = 'text'

const odd = editing(
  defineType({
    parent: FormType,
    fields: { data: TextType, children: TextType, length: IntegerType, constructor: TextType },
  }),
)
typeOf(odd.length).is<number | null>()
typeOf(odd.constructor).is<string | null>()

const sparse = useForm(defineType({ fields: { 0: TextType, none: field(ChoiceType, { choices: [] }) } }))
typeOf(sparse.get('0').data).is<string | null>()
typeOf(sparse.data.none).is<unknown>()
// @ts-expect-error: no such key
sparse.get('1')

typeOf(useForm(TextType).data).is<string | null>()
typeOf(useForm(ChoiceType, { choices: ['a', 'b'], multiple: true, data: ['a'] }).data).is<('a' | 'b')[]>()
// @ts-expect-error: text
useForm(TextType, { data: 5 })
