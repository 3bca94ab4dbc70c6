<script setup lang="ts">
import { defineType, field, IntegerType, MoneyType, TagsType, TextType, UploadType, useForm } from 'vue-form-blocks'
import RatingInput from './RatingInput.vue'
import { typeOf } from './same'

const StarsType = defineType({
  name: 'stars',
  parent: IntegerType,
  options: { sign: '*' },
  blocks: { stars_widget: RatingInput, stars_icon: () => null },
  text: (count, _, { sign }) => sign.repeat(count),
})
const HeartsType = defineType({ parent: StarsType, blocks: { hearts_beat: () => null } })
const WordsType = defineType({
  parent: TextType,
  transformer: { toView: (words: string[]) => words.join(' '), toData: (text) => text.split(' ') },
  text: (words) => words.join(', '),
})
defineType({ fields: { city: TextType }, text: ({ city }) => city ?? undefined })
// @ts-expect-error: a text is a string
defineType({ parent: IntegerType, text: (count) => count })
// @ts-expect-error: a block is a component
defineType({ name: 'stars', blocks: { stars_widget: 'RatingInput' } })

const form = useForm(
  defineType({
    name: 'shop',
    fields: {
      score: HeartsType,
      words: WordsType,
      price: MoneyType,
      tags: TagsType,
      manual: UploadType,
      photos: field(UploadType, { multiple: true }),
    },
  }),
  { data: { manual: '/manual.pdf', photos: ['/a.png', new File([], 'b.png')] }, readonly: true },
)
typeOf(form.data.manual).is<File | string | null>()
typeOf(form.data.photos).is<(File | string)[]>()
</script>

<template>
  <FormRoot :form>
    <template #stars_widget="block"><RatingInput v-bind="block" /></template>
    <template #stars_icon="{ view }">{{ view.data?.toFixed() }}</template>
    <template #hearts_beat />
    <template #tags_chip />
    <template #upload_display />
    <template #form_display="{ view, control }"
      ><output v-bind="control">{{ view.text }}</output></template
    >
    <template #money_display="{ view }">{{ view.data?.toFixed() }}</template>
    <template #_shop_price_display />
    <!-- @vue-expect-error: misspelt -->
    <template #stars_icons />
    <!-- @vue-expect-error: a block of its own has no parts -->
    <template #stars_icon_row />
    <!-- @vue-expect-error: no such field -->
    <template #_shop_cost_display />
  </FormRoot>
</template>
