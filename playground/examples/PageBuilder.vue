<script setup lang="ts">
import { shallowRef } from 'vue'
import {
  AutocompleteType,
  CollectionType,
  defineType,
  field,
  IntegerType,
  MapType,
  SubmitType,
  TagsType,
  TextareaType,
  TextType,
  unionType,
  UrlType,
  useForm,
} from 'vue-form-blocks'
import { string } from 'yup'
import ExampleFrame from '../shell/ExampleFrame.vue'
import { searchAuthors } from './pretend-server'

const TextBlock = defineType({ name: 'text_block', fields: { body: TextareaType } })

const ImageBlock = defineType({
  name: 'image_block',
  fields: {
    url: field(UrlType, { label: 'Address' }),
    alt: field(TextType, { label: 'Description', help: 'For those who cannot see it.' }),
    width: field(IntegerType, { required: false, min: 1 }),
  },
})

const QuoteBlock = defineType({
  name: 'quote_block',
  fields: { body: field(TextareaType, { label: 'Quotation' }), source: field(TextType, { required: false }) },
})

const BlockType = unionType('kind', { text: TextBlock, image: ImageBlock, quote: QuoteBlock })

const PageType = defineType({
  name: 'page',
  fields: {
    title: TextType,
    author: field(AutocompleteType, {
      search: (query, { signal }) => searchAuthors(query, signal),
      help: 'The search is slow. Try “au”.',
    }),
    tags: field(TagsType, { required: false, suggestions: ['books', 'history', 'travel'] }),
    blocks: field(CollectionType, {
      entryType: BlockType,
      allowAdd: true,
      allowDelete: true,
      allowMove: true,
      min: 1,
    }),
    meta: field(MapType, {
      label: 'Metadata',
      keyConstraints: string().matches(/^[\w.:-]+$/, 'Use letters, digits, dots, colons and dashes.'),
    }),
    publish: SubmitType,
  },
})

const submitted = shallowRef()
const form = useForm(PageType, {
  data: { title: 'A week in Bath', blocks: [{ kind: 'text', body: 'It rained.' }], meta: { 'og.type': 'article' } },
  onSubmit: (page) => (submitted.value = page),
  onInvalid: () => (submitted.value = undefined),
})
</script>

<template>
  <ExampleFrame :form :submitted>
    <FormRoot :form />
  </ExampleFrame>
</template>
