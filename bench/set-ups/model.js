// Each edit is written to a record of the parent's.
import { pageOf, typeOf } from '../contenders/vue-form-blocks.js'

export { install } from '../contenders/vue-form-blocks.js'

export const flat = pageOf((fields, { record }) => ({ type: typeOf(fields), model: record }))
