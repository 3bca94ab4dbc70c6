import type { MaybeRefOrGetter, Ref } from 'vue'
import type { FormError, RootView, View } from './view.js'

/** The options that only a whole form has. */
export interface FormOptions<Data = unknown, Submitted = Data> {
  /** The prefix of its inputs' names. By default the type's name, else `form`; `''` gives unprefixed inputs. */
  name?: string
  id?: string
  /** It is never mutated. Given as a ref or a getter, a new object resets the form to it. */
  data?: MaybeRefOrGetter<Data | null | undefined>
  /** Whether new `data` for the same record is merged into the form. A function says which records are the same. */
  keepEdits?: boolean | { same(next: Data, previous: Data): boolean }['same']
  /** A writable ref, in place of `data`. */
  model?: Ref<Data | null | undefined>
  action?: MaybeRefOrGetter<string | undefined>
  method?: MaybeRefOrGetter<string | undefined>
  csrfToken?: MaybeRefOrGetter<string | null | undefined>
  csrfFieldName?: string
  locale?: MaybeRefOrGetter<string | undefined>
  limits?: { views?: number; depth?: number }
  onSubmit?(data: Submitted, context: { form: RootView; button: View | undefined }): unknown
  onInvalid?(errors: readonly FormError[], context: { form: RootView; button: View | undefined }): unknown
}
