import {
  ChoiceType,
  CollectionType,
  defineType,
  EnumType,
  field,
  FileType,
  TextType,
  useForm,
  type OptionContext,
} from 'vue-form-blocks'
import { typeOf } from './same'

// A stored file's URL

const ProfileType = defineType({ fields: { photo: FileType, scans: field(FileType, { multiple: true }) } })
interface Upload {
  id: number
  url: string
}
declare const upload: Upload
declare const profile: { photo: string | null; scans: string[] }

const stored = useForm(ProfileType, { data: profile, onSubmit: ({ photo }) => typeOf(photo).is<File | string>() })
typeOf(stored.data).is<{ photo: File | string | null; scans: (File | string)[] }>()
typeOf(useForm(ProfileType, { data: { photo: '/me.png' } }).data.photo).is<File | string | null>()
typeOf(useForm(FileType, { data: '/me.png' }).data).is<File | string | null>()
typeOf(useForm(ProfileType).data).is<{ photo: File | null; scans: File[] }>()
typeOf(useForm(FileType, { data: upload }).data).is<File | Upload | null>()
typeOf(useForm(ProfileType, { data: { scans: [upload] } }).data.scans).is<(File | Upload)[]>()
typeOf(useForm(ProfileType, { data: { photo: new File([], 'me.png') } }).data.photo).is<File | null>()
typeOf(useForm(ProfileType, { data: { photo: JSON.parse('null') } }).data.photo).is<File | null>()
stored.reset(profile)
stored.reset({ photo: new File([], 'me.png') })
stored.patch(stored.changes)
stored.patch(stored.snapshot())
stored.children.photo.reset('/me.png')
useForm(ProfileType).reset(profile)
// @ts-expect-error: neither a file nor a URL
useForm(ProfileType, { data: { photo: 5 } })
// @ts-expect-error: an array
useForm(ProfileType, { data: { scans: '/scan.pdf' } })

// An API's wide type as the data of a choice

enum Plan {
  Free = 'free',
  Paid = 'paid',
}
const StopType = defineType({ fields: { country: field(ChoiceType, { choices: ['DE', 'FR'] }) } })
const TripType = defineType({
  parent: StopType,
  fields: {
    stars: field(ChoiceType, { choices: [1, 2] }),
    plan: field(EnumType, { enum: Plan }),
    meals: field(ChoiceType, { choices: ['lunch', 'dinner'], multiple: true }),
    stops: field(CollectionType, { entryType: StopType }),
  },
})
interface Trip {
  id: number
  country: string
  stars: number | null
  plan?: string
  meals: string[]
  stops: { country: string }[]
}
declare const trip: Trip

const loaded = useForm(TripType, { data: trip, onSubmit: ({ country }) => typeOf(country).is<'DE' | 'FR'>() })
typeOf(loaded.data.id).is<number>()
typeOf(loaded.data.country).is<'DE' | 'FR' | null>()
useForm(TripType, { data: (): Trip | undefined => trip })
useForm(TripType, { data: { country: 'DE', stars: 1, meals: ['lunch'] } })
useForm(TripType).reset(trip)
loaded.reset(trip, { keepEdits: true })
useForm(TripType).patch(trip)
loaded.children.stops.add(trip.stops[0])
loaded.children.country.reset(trip.country)
// @ts-expect-error: no such choice
useForm(TripType, { data: { country: 'IT' } })
// @ts-expect-error: no such choice
useForm(TripType, { data: { stars: 3 } })
// @ts-expect-error: no such choice
useForm(TripType, { data: { meals: ['tea'] } })
// @ts-expect-error: no such choice
useForm(TripType, { data: { stops: [{ country: 'IT' }] } })
// @ts-expect-error: not text
useForm(TripType, { data: { country: trip.id } })
// @ts-expect-error: no such choice
loaded.reset({ country: 'IT' })
// @ts-expect-error: misspelt
loaded.reset({ country: trip.country, strs: 1 })
// @ts-expect-error: no such choice
loaded.children.stops.add({ country: 'IT' })

// Another field's data as a key

declare const regions: Record<string, string[]>
declare function shout(text: string): string

export const RegionType = defineType({
  parent: ChoiceType,
  options: { choices: ({ parent }) => regions[parent.data.country] ?? [] },
})
typeOf(useForm(RegionType).data).is<string | null>()
field(ChoiceType, { choices: ({ form }) => regions[form.data.address.country], choiceLabel: (name) => name.trim() })
typeOf(useForm(ChoiceType, { choices: ({ form }) => form.data.sizes }).data).is<unknown>()
field(ChoiceType, { choices: ({ parent }) => (parent.data.abroad === true || parent.data.zone === 2 ? [1] : []) })
field(ChoiceType, { choices: ({ parent }) => (Array.isArray(parent.data.tags) ? parent.data.tags.map(String) : []) })
field(ChoiceType, { choices: ({ parent }) => (typeof parent.data.team === 'object' ? parent.data.team.users : []) })
field(ChoiceType, { choices: ({ parent }: OptionContext<{ country: 'DE' }>) => ({ DE: ['BY'] })[parent.data.country] })
// @ts-expect-error: its type is not known
field(ChoiceType, { choices: ({ parent }) => regions[parent.data.country.toUpperCase()] })
// @ts-expect-error: its type is not known
field(ChoiceType, { choices: ({ parent }) => [shout(parent.data.country)] })
// @ts-expect-error: not choices
field(ChoiceType, { choices: ({ parent }) => regions[parent.data.country].length })

// A sub-form's own data

interface Block {
  id: number
  kind: string
}
export const BlockType = defineType({
  options: { label: ({ view }) => view.data.kind, disabled: ({ view }) => view.data.kind === 'image' },
  fields: { kind: field(ChoiceType, { choices: ['text', 'image'] }), body: TextType },
})
field(BlockType, { help: ({ view }) => view.data.body?.trim(), attr: ({ view }) => ({ class: view.data.kind }) })
field(CollectionType, { entryType: BlockType, entryOptions: { label: ({ view }) => view.data.kind ?? 'New' } })
field(BlockType, { label: ({ view }) => (view.data as Block).kind })
field(BlockType, { label: ({ parent }: OptionContext<{ title: string }>) => parent.data.title.trim() })
// @ts-expect-error: misspelt
field(BlockType, { label: ({ view }) => view.data.knid })
// @ts-expect-error: no such choice
field(BlockType, { when: ({ view }) => view.data.kind === 'video' })
// @ts-expect-error: not a label
field(BlockType, { label: ({ view }) => view.data.body?.length })
