<script setup lang="ts">
import { FormRoot, FormRow, FormWidget, useForm } from 'vue-form-blocks'
import { typeOf } from './same'
import { TaskType, type Task } from './task'

const props = defineProps<{ task: Task; api: { save(task: Task): Promise<void> } }>()
const form = useForm(TaskType, { data: () => props.task, onSubmit: (task) => props.api.save(task) })
</script>

<template>
  <FormRoot :form novalidate @submit="(event) => event.preventDefault()">
    <template #_task_title_widget="{ control, view }">
      <input v-bind="control" class="huge" @focus="typeOf(view.data).is<string | null>()" />
    </template>
    <template #_task_status_widget="{ control, vars }">
      <select v-bind="control">
        <option
          v-for="c in vars.choices"
          :key="c.value"
          :value="c.value"
          :selected="c.selected"
          @click="typeOf(c.data).is<'open' | 'done' | undefined>()"
        >
          {{ c.label }}
        </option>
      </select>
    </template>
    <template #_task_status_entry_widget="{ control }"><input v-bind="control" /></template>
    <template #textarea_widget="{ control }"><textarea v-bind="control" /></template>
    <template #text_widget="{ view }"><FormWidget :view class="wide" /></template>
    <template #tag_row="{ view }"><FormRow :view="view.children.label" /></template>
    <template #_task_tags_entry_label_help="{ vars }">{{ vars.help }}</template>
    <template #_task_tags_add="{ control, view }"
      ><button v-bind="control">{{ view.canAdd }}</button></template
    >
    <template #collection_entry_remove="{ control }"><button v-bind="control" /></template>
    <template #_task_tags_entry_move="{ control }"
      ><button v-bind="control.up" /><button v-bind="control.down"
    /></template>
    <template #form_root="{ control, vars }"
      ><form v-bind="control"><component :is="vars.content" /></form
    ></template>
    <template #form_row="{ view }"><FormWidget :view /></template>
    <template #form_widget_simple="{ control }"><input v-bind="control" /></template>
    <template #form_widget_compound="{ view }"
      ><FormRow v-for="child in view" :key="child.key" :view="child"
    /></template>
    <template #choice_widget_expanded="{ vars }"
      ><i v-for="c in vars.choices" :key="c.label">{{ c.value }}</i></template
    >
    <template #choice_widget_collapsed />
    <template #form_rest />
    <template #form_summary="{ view }">{{ view.allErrors.length }}</template>
    <template #button_row />
    <input v-model="form.data.title" />
  </FormRoot>

  <FormRoot :form>
    <!-- @vue-expect-error: misspelt -->
    <template #_task_titel_widget />
    <!-- @vue-expect-error: the form's name is missing -->
    <template #_tags_entry_widget />
    <!-- @vue-expect-error: entries have no number -->
    <template #_task_tags_0_row />
    <!-- @vue-expect-error: the entry is missing -->
    <template #_task_tags_label_row />
    <!-- @vue-expect-error: no such part -->
    <template #_task_title_input />
    <!-- @vue-expect-error: no part -->
    <template #_task_title />
    <!-- @vue-expect-error: not a collection -->
    <template #_task_title_add />
    <!-- @vue-expect-error: not an entry -->
    <template #_task_tags_remove />
    <!-- @vue-expect-error: not the root -->
    <template #_task_tags_root />
    <!-- @vue-expect-error: no field is an email -->
    <template #email_widget />
    <!-- @vue-expect-error: only a row has it -->
    <template #widget />
    <!-- @vue-expect-error: no such block -->
    <template #form_widget_plain />
    <!-- @vue-expect-error: a row has no control -->
    <template #_task_title_row="{ control }">{{ control }}</template>
    <template #_task_notes_widget="{ view }">
      <!-- @vue-expect-error: text -->
      {{ view.data?.toFixed() }}
    </template>
    <template #collection_entry_move="{ control }">
      <!-- @vue-expect-error: up and down -->
      <button v-bind="control.left" />
    </template>
    <!-- @vue-expect-error: no such field -->
    <input v-model="form.data.titel" />
  </FormRoot>

  <FormRow :view="form.children.tags">
    <template #widget="{ view }">
      <FormRow v-for="tag in view" :key="tag.key" :view="tag.children.label" />
      <FormRow v-for="(tag, index) in view.children" :key="tag.key" :view="tag" :vars="{ label: `${index + 1}` }" />
    </template>
    <template #_task_tags_entry_label_widget="{ control }"><input v-bind="control" /></template>
    <!-- @vue-expect-error: not in this row -->
    <template #_task_title_widget />
    <!-- @vue-expect-error: no such part -->
    <template #hint />
  </FormRow>
  <FormRow v-for="child in form" :key="child.key" :view="child"><template #label /></FormRow>
  <FormRow v-for="child in form.children" :key="child.key" :view="child" />
  <FormWidget :view="form.get('tags.0')" placeholder="Tag">
    <template #_task_tags_entry_label_row />
    <!-- @vue-expect-error: misspelt -->
    <template #_task_tags_entry_lable_row />
    <!-- @vue-expect-error: only a row has it -->
    <template #label />
  </FormWidget>
  <!-- @vue-expect-error: the data, not the view -->
  <FormRow :view="form.data.title" />
  <!-- @vue-expect-error: not the root -->
  <FormRoot :form="form.children.tags" />
  <!-- @vue-expect-error: it needs a view -->
  <FormRow />
</template>
