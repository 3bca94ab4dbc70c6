import type { MaybeRefOrGetter } from 'vue'
import type { FormError, RootView, View } from './view.js'

/** The options that only a whole form has. */
export interface FormOptions<Data = unknown, Submitted = Data> {
  /** The prefix of its inputs' names. By default the type's name, else `form`; `''` gives unprefixed inputs. */
  name?: string
  id?: string
  /** It is never mutated. Given as a ref or a getter, a new object resets the form to it. */
  data?: MaybeRefOrGetter<Data | null | undefined>
  action?: MaybeRefOrGetter<string | undefined>
  method?: MaybeRefOrGetter<string | undefined>
  csrfToken?: MaybeRefOrGetter<string | null | undefined>
  csrfFieldName?: string
  locale?: MaybeRefOrGetter<string | undefined>
  limits?: { views?: number; depth?: number }
  onSubmit?(data: Submitted, context: { form: RootView; button: View | undefined }): unknown
  onInvalid?(errors: readonly FormError[], context: { form: RootView; button: View | undefined }): unknown
}
