<script setup lang="ts">
import { defineType, field, SubmitType, TextType, useForm } from 'vue-form-blocks'

const taken = ['Ada Lovelace']

const MemberType = defineType({
  name: 'member',
  fields: { first: TextType, last: field(TextType, { help: 'Try Ada Lovelace.' }), join: SubmitType },
  options: {
    constraints: ({ first, last }) =>
      !taken.includes(`${first} ${last}`) || {
        message: 'The name {first} {last} is taken.',
        params: { first, last },
        path: 'last',
      },
  },
})
const form = useForm(MemberType, { onSubmit() {} })
</script>

<template>
  <FormRoot :form />
</template>
