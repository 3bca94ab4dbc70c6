// One yup schema makes and checks the whole form.
import { object, string } from 'yup'
import { typeFromSchema } from '../../dist/adapters/yup/index.js'
import { pageOf } from '../contenders/vue-form-blocks.js'
import { eachField } from '../harness/fields.js'

export { install } from '../contenders/vue-form-blocks.js'

export const flat = pageOf((fields) => ({
  type: typeFromSchema(object(eachField(fields, () => string().required('required').min(3, 'too short')))),
}))
