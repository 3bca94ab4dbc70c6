// One zod schema makes and checks the whole form.
import * as z from 'zod'
import { typeFromSchema } from '../../dist/adapters/schema/index.js'
import { pageOf } from '../contenders/vue-form-blocks.js'
import { eachField } from '../harness/fields.js'

export { install } from '../contenders/vue-form-blocks.js'

export const flat = pageOf((fields) => ({
  type: typeFromSchema(z.object(eachField(fields, () => z.string().min(3, 'too short')))),
}))
