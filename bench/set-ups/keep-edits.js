// A record that is fetched again is merged with the edits.
import { pageOf, typeOf } from '../contenders/vue-form-blocks.js'

export { install } from '../contenders/vue-form-blocks.js'

export const flat = pageOf((fields, { record }) => ({ type: typeOf(fields), data: record, keepEdits: true }))
