import { createApp, h } from 'vue'
import { defineType, FormRoot, SubmitType, useForm } from 'vue-form-blocks'
import { typeFromJsonSchema } from 'vue-form-blocks/json-schema'
import { typeFromSchema } from 'vue-form-blocks/schema'
import * as z from 'zod'

// Without this, zod tries `eval` once to see whether it may, and the browser reports that.
z.config({ jitless: true })

const types = {
  json: typeFromJsonSchema({
    properties: { code: { type: 'string', pattern: '^\\d+$' }, note: { type: 'string' } },
    required: ['code'],
  }),
  zod: typeFromSchema(z.object({ code: z.string().regex(/^\d+$/, 'Digits only.').transform(Number) })),
}

for (const [name, parent] of Object.entries(types)) {
  const onSubmit = (data) => (document.title = JSON.stringify(data))
  const setup = () => {
    const form = useForm(defineType({ name, parent, fields: { save: SubmitType } }), { onSubmit })
    return () => h(FormRoot, { form })
  }
  createApp({ setup }).mount(document.body.appendChild(document.createElement('div')))
}

const refused = []
document.addEventListener('securitypolicyviolation', ({ blockedURI }) => {
  refused.push(blockedURI)
  document.body.dataset.refused = refused.join()
})

// It shows that the policy is in force.
document.getElementById('eval').addEventListener('click', () => new Function('')())
