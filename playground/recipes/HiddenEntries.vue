<script setup lang="ts">
import { CollectionType, defineType, field, HiddenType, useForm } from 'vue-form-blocks'

const titles: Record<string, string> = { a1: 'Overture', b2: 'Nocturne' }
const PlaylistType = defineType({
  name: 'playlist',
  fields: { tracks: field(CollectionType, { entryType: HiddenType, allowMove: true, allowDelete: true }) },
})
const form = useForm(PlaylistType, { data: { tracks: ['a1', 'b2'] } })
</script>

<template>
  <FormRoot :form>
    <template #_playlist_tracks_entry_row="{ view }">
      <p><FormWidget :view />{{ titles[view.data ?? ''] }}</p>
    </template>
  </FormRoot>
</template>
