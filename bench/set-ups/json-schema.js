// One JSON Schema makes and checks the whole form.
import { typeFromJsonSchema } from '../../dist/adapters/json-schema/index.js'
import { pageOf } from '../contenders/vue-form-blocks.js'
import { eachField } from '../harness/fields.js'

export { install } from '../contenders/vue-form-blocks.js'

export const flat = pageOf((fields) => {
  const properties = eachField(fields, () => ({ type: 'string', minLength: 3 }))
  return { type: typeFromJsonSchema({ type: 'object', properties, required: Object.keys(properties) }) }
})
