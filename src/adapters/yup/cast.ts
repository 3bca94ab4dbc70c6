import { detach } from '../../data/plain.js'
import { restoreNulls } from '../../validation/yup-data.js'
import type { YupSchema } from '../../validation/yup-internals.js'

/** What yup makes of a form's data, given as a check gives it. A submit may skip the checks, so it need not be valid. */
export const castData = (schema: YupSchema, data: unknown): unknown =>
  schema.cast(restoreNulls(schema, detach(data, true), undefined), { assert: false })
