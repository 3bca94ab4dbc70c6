import { computed, ref } from 'vue'
import {
  ChoiceType,
  CountryType,
  defineType,
  EnumType,
  field,
  FileType,
  IntegerType,
  RepeatedType,
  type SubmittedDataOf,
} from 'vue-form-blocks'
import { expectTypeOf } from 'vitest'

interface City {
  id: number
  name: string
}
declare const cities: City[]
declare const loadCities: () => Promise<City[]>
declare const flag: boolean
enum Status {
  Draft = 'draft',
  Live = 'live',
}
enum Level {
  Low,
  High,
}

export const Form = defineType({
  fields: {
    record: field(ChoiceType, { choices: { Small: 's', Large: 'l' } }),
    groups: field(ChoiceType, { choices: { Fruit: { Apple: 'apple' }, Nuts: ['almond'], None: false } }),
    values: field(ChoiceType, { choices: [1, 2], multiple: true }),
    either: field(ChoiceType, { choices: [1, 2], multiple: flag }),
    labelled: field(ChoiceType, {
      choices: [
        { label: 'A', value: 'a' },
        { label: 'B', value: 'b' },
      ],
    }),
    objects: field(ChoiceType, { choices: cities, choiceLabel: (city) => city.name, choiceValue: 'id' }),
    objectsUnderLabels: field(ChoiceType, { choices: { Home: cities[0] } }),
    objectsInGroups: field(ChoiceType, { choices: { France: cities }, choiceValue: (city) => city.id }),
    dates: field(ChoiceType, { choices: { Now: new Date() } }),
    set: field(ChoiceType, { choices: new Set(cities) }),
    map: field(ChoiceType, { choices: new Map([['One', 1]]) }),
    inRef: field(ChoiceType, { choices: ref(cities) }),
    inComputed: field(ChoiceType, { choices: computed(() => (flag ? cities : undefined)) }),
    inGetter: field(ChoiceType, { choices: ({ parent }) => (parent.dirty ? cities : []) }),
    promised: field(ChoiceType, { choices: loadCities(), multiple: true }),
    loaded: field(ChoiceType, { choices: loadCities, groupBy: (city) => city.name[0] }),
    status: field(EnumType, { enum: Status }),
    levels: field(EnumType, { class: Level, multiple: true }),
    level: field(EnumType, { choices: Level }),
    country: CountryType,
    countries: field(CountryType, { choices: ['DE', 'AT'], multiple: true }),
    file: FileType,
    files: field(FileType, { multiple: true }),
    twice: RepeatedType,
    twiceNumber: field(RepeatedType, { type: IntegerType }),
    twiceChoice: field(RepeatedType, { type: ChoiceType, options: { choices: ['a'] } }),
  },
})

declare const data: SubmittedDataOf<typeof Form>
expectTypeOf(data.record).toEqualTypeOf<'s' | 'l'>()
expectTypeOf(data.groups).toEqualTypeOf<'apple' | 'almond' | false>()
expectTypeOf(data.values).toEqualTypeOf<(1 | 2)[]>()
expectTypeOf(data.either).toEqualTypeOf<1 | 2 | (1 | 2)[]>()
expectTypeOf(data.labelled).toEqualTypeOf<'a' | 'b'>()
expectTypeOf(data.objects).toEqualTypeOf<City>()
expectTypeOf(data.objectsUnderLabels).toEqualTypeOf<City>()
expectTypeOf(data.objectsInGroups).toEqualTypeOf<City>()
expectTypeOf(data.dates).toEqualTypeOf<Date>()
expectTypeOf(data.set).toEqualTypeOf<City>()
expectTypeOf(data.map).toEqualTypeOf<number>()
expectTypeOf(data.inRef).toEqualTypeOf<City>()
expectTypeOf(data.inComputed).toEqualTypeOf<City>()
expectTypeOf(data.inGetter).toEqualTypeOf<City>()
expectTypeOf(data.promised).toEqualTypeOf<City[]>()
expectTypeOf(data.loaded).toEqualTypeOf<City>()
expectTypeOf(data.status).toEqualTypeOf<Status>()
expectTypeOf(data.levels.pop()).toEqualTypeOf<Level | undefined>()
expectTypeOf(data.level).toEqualTypeOf<Level>()
expectTypeOf(data.country).toEqualTypeOf<string>()
expectTypeOf(data.countries).toEqualTypeOf<('DE' | 'AT')[]>()
expectTypeOf(data.file).toEqualTypeOf<File>()
expectTypeOf(data.files).toEqualTypeOf<File[]>()
expectTypeOf(data.twice).toEqualTypeOf<string>()
expectTypeOf(data.twiceNumber).toEqualTypeOf<number>()
expectTypeOf(data.twiceChoice).toEqualTypeOf<'a'>()

// @ts-expect-error It is not one of the choices.
field(ChoiceType, { choices: ['s', 'l'], preferredChoices: ['m'] })
// @ts-expect-error A city has no title.
field(ChoiceType, { choices: cities, choiceLabel: (city) => city.title })
// @ts-expect-error Text is no list of choices.
field(ChoiceType, { choices: 's,l' })
