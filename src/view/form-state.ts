import { shallowRef, toValue, type MaybeRefOrGetter } from 'vue'
import type { Wording } from '../locale/wording.js'
import type { FormError, RootView, SubmitResult, View } from '../type/view.js'
import type { ViewNode } from './node.js'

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

/** What all the views of one form share. */
export class FormState {
  root!: ViewNode
  id = ''
  wantedId = ''
  /** Its id among the ids of one app, and how many scopes keep it there. */
  idHold: { ids: Set<string>; id: string; holders: number } | undefined
  lastKey = 0
  readonly limits: { views: number; depth: number }
  /** The views with a check or a watcher, to stop when the form ends. */
  readonly watching = new Set<ViewNode>()
  /** The views whose check is due, and whether it must run even if nothing that it read has changed. */
  readonly due = new Map<ViewNode, boolean>()
  /** The views whose check awaits an answer. */
  readonly awaiting = new Set<ViewNode>()
  slowTimer: ReturnType<typeof setTimeout> | undefined
  /** The button of the last submit. Its groups stay in force while its errors are put right. */
  button: ViewNode | undefined
  /** The views that were enabled when the running submit began. Disabling a form while it submits skips no check. */
  enabledAtSubmit: Set<ViewNode> | undefined
  submission: Promise<SubmitResult> | undefined
  readonly isSubmitting = shallowRef(false)
  readonly submitCount = shallowRef(0)
  /** The `<form>` element, while one is mounted. */
  tag: HTMLFormElement | undefined
  /** Holds late data back while a server render or a hydration needs the form as it first was. */
  held: Promise<void> | undefined
  release: (() => void) | undefined

  constructor(
    readonly options: FormOptions,
    readonly wording: Wording,
    /** Hands an error that no caller awaits to the app. */
    readonly report: (error: unknown) => void,
  ) {
    this.limits = { views: options.limits?.views ?? 100_000, depth: options.limits?.depth ?? 64 }
  }

  get locale(): string {
    // Servers write `de_CH`, which Intl refuses.
    return (toValue(this.options.locale) || toValue(this.wording.locale) || 'en').replaceAll('_', '-')
  }
}
