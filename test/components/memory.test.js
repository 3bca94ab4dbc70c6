import { setTimeout as sleep } from 'node:timers/promises'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import { createApp, h, nextTick, ref, shallowRef } from 'vue'
import { CollectionType, defineType, field, formPlugin, FormRoot, TextType, useForm } from 'vue-form-blocks'

setFlagsFromString('--expose-gc')
const collectGarbage = runInNewContext('gc')

/** How many of the weakly held views are still there. V8 lets go of what its caches hold within a few collections. */
async function alive(views) {
  for (let round = 0; round < 5; round++) {
    await sleep()
    collectGarbage()
  }
  return views.filter((view) => view.deref()).length
}

// These outlive every form, as an app's settings and its types do.
const least = ref(3)
const label = ref('Name')
const Line = defineType({
  fields: { name: field(TextType, { label, constraints: (text) => text.length >= least.value || 'Short' }) },
})
const Order = defineType({ fields: { lines: field(CollectionType, { entryType: Line, allowDelete: true }) } })

function mountPage(render) {
  const app = createApp({ render }).use(formPlugin)
  app.mount(document.createElement('div'))
  return app
}

test('a form that has left the page is freed', async () => {
  const forms = []
  const validations = []
  const Editor = {
    setup() {
      const form = useForm(Order, { data: { lines: [{ name: 'a' }] } })
      forms.push(new WeakRef(form))
      validations.push(form.validate())
      return () => h(FormRoot, { form })
    },
  }
  const key = shallowRef(1)
  const app = mountPage(() => (key.value ? h(Editor, { key: key.value }) : null))
  for (const next of [2, 3, 4]) {
    key.value = next
    await nextTick()
  }
  expect(await Promise.all(validations)).toEqual([false, false, false, false])
  expect(await alive(forms)).toBe(1)
  key.value = 0
  expect(await alive(forms)).toBe(0)
  app.unmount()
})

test('an entry that was added and removed is freed', async () => {
  const form = useForm(Order)
  const { lines } = form.children
  const app = mountPage(() => h(FormRoot, { form }))
  const entries = Array.from({ length: 5 }, () => new WeakRef(lines.add({ name: 'a' })))
  await form.validate()
  expect(form.allErrors).toHaveLength(5)
  expect(await alive(entries)).toBe(5)
  lines.data = []
  expect(await alive(entries)).toBe(0)
  app.unmount()
})
