<script setup lang="ts">
import { DateType, defineType, field, RepeatedType, TextType, useForm, type RootView } from 'vue-form-blocks'
import { CategoryType, RatingType } from './custom-types'
import RatingInput from './RatingInput.vue'
import { TaskType } from './task'

const props = defineProps<{ name: string; plain: RootView }>()

const review = useForm(
  defineType({
    name: 'review',
    fields: {
      score: RatingType,
      title: field(TextType, { blockName: 'heading', blockPrefix: 'fancy' }),
      seen: field(DateType, { widget: 'choice' }),
      code: field(RepeatedType, { secondName: 'again' }),
    },
  }),
)
const renamed = useForm(TaskType, { name: 'todo' })
const unprefixed = useForm(TaskType, { name: '' })
const nameless = useForm(defineType({ parent: TaskType }))
const anyName = useForm(TaskType, { name: props.name })
const search = useForm(defineType({ name: 'search', fields: { query: TextType } }))
const shop = useForm(defineType({ name: 'shop', fields: { title: TextType, tree: CategoryType } }))
</script>

<template>
  <FormRoot :form="review">
    <template #rating_widget="{ vars }"
      ><i v-for="star in vars.stars" :key="star">{{ star + 1 }}</i></template
    >
    <template #_review_score_widget="block"><RatingInput v-bind="block" /></template>
    <template #_review_heading_row />
    <template #fancy_label />
    <template #_review_seen_year_widget />
    <template #_review_code_again_row />
    <template #review_root="{ view }">{{ view.isSubmitting }}</template>
    <template #_review_heading_widget="block">
      <!-- @vue-expect-error: it is for numbers -->
      <RatingInput v-bind="block" />
    </template>
    <!-- @vue-expect-error: blockName replaces the key -->
    <template #_review_title_row />
    <!-- @vue-expect-error: a date has no hour -->
    <template #_review_seen_hour_widget />
    <!-- @vue-expect-error: renamed -->
    <template #_review_code_second_row />
    <!-- @vue-expect-error: it has no collection -->
    <template #collection_entry_row />
    <!-- @vue-expect-error: misspelt -->
    <template #ratings_widget />
  </FormRoot>
  <FormRoot :form="renamed">
    <template #_todo_title_row />
    <template #task_widget />
    <!-- @vue-expect-error: the form has another name -->
    <template #_task_title_row />
    <!-- @vue-expect-error: a form's name is no type -->
    <template #todo_widget />
  </FormRoot>
  <FormRoot :form="unprefixed">
    <template #_tags_entry_row />
    <!-- @vue-expect-error: the form has no name -->
    <template #_task_title_row />
  </FormRoot>
  <FormRoot :form="nameless">
    <template #_form_title_row />
    <!-- @vue-expect-error: a name is not inherited -->
    <template #_task_title_row />
  </FormRoot>
  <FormRoot :form="anyName">
    <template #_whatever_title_widget="{ control }"><input v-bind="control" /></template>
    <template #tag_row="{ view }">{{ view.data.label }}</template>
    <!-- @vue-expect-error: its types are still known -->
    <template #email_row />
  </FormRoot>
  <FormRoot :form="search">
    <template #_search_query_row />
    <!-- @vue-expect-error: the name of a built-in type adds no prefix -->
    <template #search_widget />
  </FormRoot>
  <FormRoot :form="shop">
    <template #_shop_tree_children_entry_children_entry_name_row />
    <template #category_row />
    <template #_shop_title_row="{ view }">{{ view.data?.trim() }}</template>
    <!-- @vue-expect-error: only the recursive type's names are free -->
    <template #_shop_titel_row />
  </FormRoot>
  <FormRoot :form="plain">
    <template #_any_name_widget="{ control }"><input v-bind="control" /></template>
    <template #choice_widget_expanded />
    <!-- @vue-expect-error: no such part -->
    <template #_any_name_wigdet />
  </FormRoot>
  <FormTheme>
    <template #email_widget="{ control }"><input v-bind="control" /></template>
    <FormRest :view="review" :except="['score']" />
    <FormBlock name="form_widget_simple" :view="review.children.title" />
    <FormSummary :view="review" />
    <!-- @vue-expect-error: it needs a name -->
    <FormBlock :view="review" />
    <!-- @vue-expect-error: paths -->
    <FormRest :view="review" :except="[review.children.score]" />
    <!-- @vue-expect-error: not a view -->
    <FormLabel view="score" />
    <!-- @vue-expect-error: not a view -->
    <FormAdd :view="review.data" />
  </FormTheme>
  <!-- @vue-expect-error: a theme, not its name -->
  <FormTheme :themes="['bootstrap5']" />
  <!-- @vue-expect-error: a boolean -->
  <FormRoot :form="review" render-rest="no" />
</template>
