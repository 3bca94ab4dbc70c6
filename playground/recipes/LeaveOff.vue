<script setup lang="ts">
import { shallowRef } from 'vue'
import { defineType, SubmitType, TextType, useForm } from 'vue-form-blocks'

const ArticleType = defineType({ name: 'article', fields: { title: TextType, slug: TextType, save: SubmitType } })
const saved = shallowRef()
const form = useForm(ArticleType, { data: { title: 'Hello', slug: 'hello' }, onSubmit: (data) => (saved.value = data) })
</script>

<template>
  <FormRoot :form>
    <FormRest :view="form" :except="['slug']" />
  </FormRoot>
  <output>{{ saved }}</output>
</template>
