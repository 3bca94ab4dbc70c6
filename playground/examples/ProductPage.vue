<script setup lang="ts">
import { useQuery, useQueryClient } from '@tanstack/vue-query'
import { onUnmounted, ref, shallowRef, watch } from 'vue'
import { useForm } from 'vue-form-blocks'
import ExampleFrame from '../shell/ExampleFrame.vue'
import { onBeforePageLeave } from '../shell/leaving'
import { fetchProduct, patchProduct, sellOne } from './product-server'
import { ProductType } from './product-type'

const client = useQueryClient()
const queryKey = ['product']
const { data, isPending, isFetching } = useQuery({
  queryKey,
  queryFn: ({ signal }) => fetchProduct(signal),
  refetchInterval: 3000,
})

const readonly = ref(false)
const sent = shallowRef()
const form = useForm(ProductType, {
  data,
  keepEdits: true,
  disabled: isPending,
  readonly,
  async onSubmit() {
    const { changes } = form
    const { saved, errors } = await patchProduct(changes)
    sent.value = saved && changes
    if (errors) return form.setErrors(errors)
    // A refetch that began before the save would bring the old record back.
    await client.cancelQueries({ queryKey })
    client.setQueryData(queryKey, saved)
  },
})

// The draft has no image, since JSON cannot hold a file.
form.patch(JSON.parse(sessionStorage.getItem('product-draft') ?? 'null'))
watch(
  () => form.changes,
  (changes) => sessionStorage.setItem('product-draft', JSON.stringify({ ...changes, image: undefined })),
)

onBeforePageLeave(() => !form.dirty || confirm('Leave without saving?'))
const askFirst = (event: Event) => form.dirty && event.preventDefault()
addEventListener('beforeunload', askFirst)
onUnmounted(() => removeEventListener('beforeunload', askFirst))
</script>

<template>
  <ExampleFrame :form :submitted="sent" sends-changes>
    <div class="pg-own pg-tools" lang="en">
      <label class="pg-toggle"><input v-model="readonly" type="checkbox" role="switch" />Read-only</label>
      <button type="button" class="pg-chip" @click="sellOne">Sell one elsewhere</button>
      <button type="button" class="pg-chip" @click="form.reset()">Discard changes</button>
      <span data-fetching>{{ isPending ? 'Loading…' : isFetching ? 'Refetching…' : 'Up to date' }}</span>
    </div>
    <FormRoot :form />
  </ExampleFrame>
</template>
