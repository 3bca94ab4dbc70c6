import { createHash } from 'node:crypto'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const checkout = createHash('sha256').update(process.cwd()).digest('hex').slice(0, 8)

/** The apps stand outside the checkout, so that they find none of its packages. Nuxt stays installed for the next run. */
export const FOLDER = join(tmpdir(), `vue-form-blocks-nuxt-${checkout}`)
