<script setup lang="ts">
import { CollectionType, defineType, field, useForm } from 'vue-form-blocks'

const PostType = defineType({
  name: 'post',
  fields: { tags: field(CollectionType, { allowAdd: true, allowDelete: true }) },
})
const form = useForm(PostType, { data: { tags: ['vue'] } })
</script>

<template>
  <FormRoot :form>
    <template #_post_tags_entry_row="{ view, vars }">
      <FormRow v-if="vars.isNew" :view :vars="{ label: 'New tag' }" />
      <FormRow v-else :view :vars="{ label: 'Saved tag', attr: { readonly: true } }" />
    </template>
  </FormRoot>
</template>
