<script setup lang="ts">
import { defineType, TextType, useForm } from 'vue-form-blocks'

const ProfileType = defineType({ name: 'profile', fields: { name: TextType, bio: TextType, handle: TextType } })
const form = useForm(ProfileType)
</script>

<template>
  <FormRoot :form>
    <template #_profile_bio_widget="{ control }">
      <textarea v-bind="control" rows="3" />
    </template>
    <template #_profile_handle_widget="{ view }">
      <FormWidget :view />
      <small>example.com/@{{ view.data }}</small>
    </template>
  </FormRoot>
</template>
