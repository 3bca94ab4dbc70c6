<script setup lang="ts">
import { shallowRef } from 'vue'
import {
  CheckboxType,
  defineType,
  EmailType,
  field,
  PasswordType,
  RepeatedType,
  SubmitType,
  TextType,
  useForm,
} from 'vue-form-blocks'
import { string } from 'yup'
import ExampleFrame from '../shell/ExampleFrame.vue'
import { isNameTaken, register } from './pretend-server'

const SignUpType = defineType({
  name: 'sign_up',
  fields: {
    username: field(TextType, {
      help: ({ view }) => (view.pending ? 'Checking…' : 'The names “admin” and “root” are taken.'),
      attr: { autocomplete: 'username' },
      validateOn: 'input',
      debounce: 250,
      // They run in order, so the server is never asked about a malformed name.
      constraints: [
        string().matches(/^\w{3,}$/, 'Use three or more letters, digits or underscores.'),
        async (name, { signal }) => !(await isNameTaken(name, signal)) || `The name “${name}” is taken.`,
      ],
    }),
    email: field(EmailType, { help: 'The server refuses addresses at example.org.', attr: { autocomplete: 'email' } }),
    password: field(RepeatedType, {
      type: PasswordType,
      options: { attr: { autocomplete: 'new-password' } },
      firstOptions: { label: 'Password', constraints: string().min(8, 'Use at least 8 characters.') },
      secondOptions: { label: 'Repeat the password' },
    }),
    isCompany: field(CheckboxType, { required: false, label: 'I am signing up for a company' }),
    company: field(TextType, { when: ({ parent }) => parent.data.isCompany }),
    terms: field(CheckboxType, { label: 'I accept the terms' }),
    create: field(SubmitType, { label: 'Create account' }),
  },
})

const submitted = shallowRef()
const form = useForm(SignUpType, {
  async onSubmit(account, { form }) {
    const { ok, body } = await register(account)
    submitted.value = ok ? account : undefined
    if (!ok) form.setErrors(body)
  },
  onInvalid: () => (submitted.value = undefined),
})
</script>

<template>
  <ExampleFrame :form :submitted>
    <FormRoot :form>
      <template #submit_widget="{ view }">
        <FormWidget :view :vars="form.isSubmitting ? { label: 'One moment…' } : {}" />
      </template>
    </FormRoot>
  </ExampleFrame>
</template>
