import { expectTypeOf } from 'vitest'
import { ref } from 'vue'
import {
  AutocompleteType,
  defineType,
  field,
  TagsType,
  TextType,
  useForm,
  type DataOf,
  type SubmittedDataOf,
} from 'vue-form-blocks'

interface User {
  id: number
  name: string
}
declare const users: User[]
declare const findUsers: (query: string, signal?: AbortSignal) => Promise<User[]>
declare const findIds: (query: string) => Promise<{ label: string; value: number }[]>

export const Form = defineType({
  fields: {
    size: field(AutocompleteType, { choices: { Small: 's', Large: 'l' } }),
    listed: field(AutocompleteType, { choices: ref(users), choiceLabel: (user) => user.name, multiple: true }),
    author: field(AutocompleteType, { search: (query, { signal }) => findUsers(query, signal) }),
    labelled: field(AutocompleteType, {
      search: (query: string) => findUsers(query),
      choiceLabel: (user) => user.name,
    }),
    checked: field(AutocompleteType, {
      search: (query: string) => findUsers(query),
      constraints: (user) => user.id > 0,
    }),
    both: field(AutocompleteType, { search: (query) => findUsers(query), choices: () => users }),
    ids: field(AutocompleteType, { search: findIds, resolve: (id) => id.toFixed(), multiple: true, minLength: 2 }),
    optional: field(AutocompleteType, { search: findIds, required: false }),
    tags: field(TagsType, { suggestions: ['a'], min: 1, max: ref(5), constraints: (tags) => tags[0].length > 1 }),
    moreTags: field(TagsType, { required: false, suggestions: () => ['a'], defaultData: ['b'] }),
  },
})

expectTypeOf<SubmittedDataOf<typeof Form>>().toEqualTypeOf<{
  size: 's' | 'l'
  listed: User[]
  author: User
  labelled: User
  checked: User
  both: User
  ids: number[]
  optional: number | null
  tags: string[]
  moreTags: string[]
}>()
expectTypeOf<DataOf<typeof Form>['author']>().toEqualTypeOf<User | null>()
expectTypeOf(useForm(Form).children.tags.vars.tags).toEqualTypeOf<readonly string[]>()

export const UserType = defineType({ parent: AutocompleteType, options: { search: (query) => findUsers(query) } })
export const Team = defineType({ fields: { lead: UserType, members: field(UserType, { multiple: true }) } })
expectTypeOf<SubmittedDataOf<typeof Team>>().toEqualTypeOf<{ lead: User; members: User[] }>()

// An app's own type may have either name.
export const OwnTags = defineType({ name: 'tags', parent: TextType })
expectTypeOf<SubmittedDataOf<typeof OwnTags>>().toEqualTypeOf<string>()

// @ts-expect-error: a combobox is never expanded
field(AutocompleteType, { choices: users, expanded: true })
// @ts-expect-error: a search is a function
field(AutocompleteType, { search: '/api/users' })
// @ts-expect-error: a search gives choices
field(AutocompleteType, { search: async () => 5 })
// @ts-expect-error: a user has no such property
field(AutocompleteType, { search: (query: string) => findUsers(query), choiceLabel: (user) => user.nmae })
// @ts-expect-error: the saved value is a number
field(AutocompleteType, { search: findIds, resolve: (id: string) => id })
// @ts-expect-error: suggestions are strings
field(TagsType, { suggestions: [1] })
// @ts-expect-error: not its data
field(TagsType, { defaultData: 'a, b' })
// @ts-expect-error: not one of its options
field(TagsType, { multiple: true })
