<script setup lang="ts">
import { page } from './unions'
</script>

<template>
  <FormRoot :form="page">
    <template #_page_blocks_entry_kind_widget="{ view }">{{ view.data === 'image' }}</template>
    <template #_page_blocks_entry_body_widget="{ view }">{{ view.data?.length }}</template>
    <template #_page_blocks_entry_url_row />
    <template #_page_blocks_entry_kind_image_widget="{ view }"><FormRow :view="view.children.url" /></template>
    <template #text_block_widget="{ view }"><FormRow :view="view.children.body" /></template>
    <template #union_row />
    <template #union_collection_add />
    <template #_page_stock_entry_value_widget="{ view }">{{ view.data?.toFixed() }}</template>
    <template #map_key_label />
    <template #json_widget />
    <template #image_block_widget="{ view }">
      <!-- @vue-expect-error: that is the text's -->
      <FormRow :view="view.children.body" />
    </template>
    <!-- @vue-expect-error: no variant has it -->
    <template #_page_blocks_entry_caption_row />
    <!-- @vue-expect-error: a variant is no step -->
    <template #_page_blocks_entry_text_body_row />
    <!-- @vue-expect-error: no such kind -->
    <template #_page_blocks_entry_kind_video_widget />
  </FormRoot>
</template>
