import type { EffectScope } from 'vue'
import { fail } from '../diagnostics/errors.js'
import { toMessage, type Message, type MessageParams } from '../locale/message.js'
import { word } from '../locale/wording.js'
import type { Constraint } from '../type/constraint.js'
import { joinPath } from '../type/field.js'
import { readOption } from '../type/merge-options.js'
import type { OptionContext, ResolvedOptions, Transformer } from '../type/options.js'
import { splitPath } from '../type/path.js'
import type { Plan } from '../type/plan.js'
import type { FormError, RootView, Vars, View } from '../type/view.js'
import type { Check } from './check.js'
import { assign, reset } from './editing.js'
import { allErrorsOf, errorsOf } from './errors.js'
import { focus } from './focus.js'
import type { FormState } from './form-state.js'
import type { Issue } from './issues.js'
import { DIRTY, hasMark, INVALID, PENDING, TOUCHED } from './marks.js'
import { setServerErrors } from './server-errors.js'
import { INDEX, memo, track } from './signals.js'
import { NONE } from './tree.js'
import { validate } from './validate.js'
import { varsOf } from './vars.js'
import { waitFor, type Wait } from './waiting.js'

/** Text that could not be read, and why. */
export interface Failure {
  reason?: Message
  /** A native control that hides its half-filled text from scripts. */
  element?: HTMLInputElement
  /** The text is a child's, which reports it. */
  inChild?: boolean
}

/** A view's options, with each ref or getter read on demand. */
function withLiveOptions(view: ViewNode): object {
  const { options, live } = view.plan
  const resolved = { ...options }
  for (const name of live) {
    const getter = (): unknown =>
      readOption(options[name], { view, parent: view.parent, form: view.root } as OptionContext)
    Object.defineProperty(resolved, name, { get: () => memo(view, name, getter) })
  }
  return resolved
}

/** The tree and the state that every view has. The modules beside this one give it its behaviour. */
export abstract class ViewNode implements View {
  // Each field is set at once, so that all views keep one shape and optimised code is not thrown away at the first key.
  readonly signals = []
  memos = undefined
  readonly options: ResolvedOptions
  /** Whether its data is one value, even if several controls show it. */
  readonly isField: boolean
  /** Those of its options, unless an adapter has added its own. */
  constraints?: Constraint[]
  /** Its place among its collection's entries. */
  position = 0
  /** The views in its subtree, itself included. */
  size = 1
  marks = 0
  marked?: (Set<ViewNode> | undefined)[] = undefined
  removed = false
  isNew = false
  /** It was edited, and has not been checked since. */
  edited = false
  /** Its issues are on show. */
  revealed = false
  /** The issues that are about it, those of them that count now, and those that its own check raised. */
  issues: Issue[] = NONE
  standing: Issue[] = NONE
  raised: Issue[] = NONE
  failure?: Failure = undefined
  check?: Check = undefined
  wait?: Wait = undefined
  busy = false
  watchers?: EffectScope = undefined
  transformers?: Transformer[] = undefined
  /** Counts its resets and removals, which end a validation that is under way. */
  epoch = 0
  /** The scope that each part was last asked for in. */
  drawnIn?: Record<string, unknown> = undefined
  #vars: Vars | undefined

  constructor(
    readonly plan: Plan,
    readonly form: FormState,
    readonly parent: ViewNode | null,
    readonly key: string | number = plan.key,
    readonly isLeaf = false,
  ) {
    this.options = (plan.live.length ? withLiveOptions(this) : plan.options) as ResolvedOptions
    this.constraints = plan.options.constraints as Constraint[] | undefined
    this.isField = isLeaf || !!plan.options.transformer
  }

  /** The children that hold data, inactive ones too. Reading it is not tracked. */
  abstract nodes: ViewNode[]
  abstract readonly children: Readonly<Record<string, ViewNode>> | readonly ViewNode[]
  abstract value: unknown
  /** Whether nothing in it is filled. */
  abstract readonly empty: boolean
  /** Its live data. */
  abstract read(): unknown
  /** Its data as it is submitted. Arrays and objects that hold fields are new; the rest is shared. */
  abstract snapshot(): unknown
  /** Takes data whose shape was verified: as an edit, or as the new baseline. */
  abstract write(data: unknown, asBaseline?: boolean): void
  /** Goes back to the baseline. */
  abstract restore(): void
  /** Reads its data anew from what is typed in it. */
  abstract retry(): void
  /** Lets its control show what was understood. */
  tidy(): void {}

  /** Keeps Vue from wrapping a view that is put in a store. */
  get __v_skip(): true {
    return true
  }

  /** All its children in order. */
  get list(): ViewNode[] {
    return this.nodes
  }

  *[Symbol.iterator](): Generator<ViewNode> {
    for (const child of this.list) if (child.active) yield child
  }

  get root(): ViewNode & RootView {
    return this.form.root as ViewNode & RootView
  }

  get name(): string {
    if (!this.plan.isEntry) return this.plan.key
    track(this, INDEX)
    return String(this.position)
  }

  get path(): string {
    return this.parent ? joinPath(this.parent.path, this.name) : ''
  }

  get id(): string {
    if (!this.parent) return this.form.id
    const above = this.parent.id
    return above ? `${above}_${this.name}` : this.name
  }

  get fullName(): string {
    const above = this.parent?.fullName
    return above ? `${above}[${this.name}]` : this.name
  }

  get active(): boolean {
    const { plan, parent } = this
    if (!plan.inherited.conditional) return true
    return (parent?.active ?? true) && (plan.options.when === undefined || !!this.options.when)
  }

  get disabled(): boolean {
    return !!(this.plan.inherited.disableable && (this.options.disabled || this.parent?.disabled))
  }

  /** Whether it is validated and posted. */
  get counts(): boolean {
    return this.active && (!this.disabled || !!this.form.enabledAtSubmit?.has(this))
  }

  get locale(): string {
    return this.form.locale
  }

  get vars(): Vars {
    return (this.#vars ??= varsOf(this))
  }

  get data(): unknown {
    return this.read()
  }

  set data(data: unknown) {
    assign(this, data)
  }

  get errors(): FormError[] {
    return errorsOf(this)
  }

  get allErrors(): FormError[] {
    return allErrorsOf(this)
  }

  get valid(): boolean {
    return !hasMark(this, INVALID)
  }

  get touched(): boolean {
    return hasMark(this, TOUCHED)
  }

  get dirty(): boolean {
    return hasMark(this, DIRTY)
  }

  get pending(): boolean {
    return hasMark(this, PENDING)
  }

  child(key: string): ViewNode | undefined {
    return (this.children as Record<string, ViewNode>)[key]
  }

  get(path: string): ViewNode {
    return splitPath(path).reduce<ViewNode>((view, key) => {
      const names = (): string[] => view.list.map((child) => child.path)
      return view.child(key) ?? fail('wrong-path', joinPath(this.path, path), joinPath(view.path, key), names())
    }, this)
  }

  validate(): Promise<boolean> {
    return validate(this, (valid) => valid)
  }

  reset(data?: unknown): void {
    reset(this, data)
  }

  setErrors(errors: unknown): void {
    setServerErrors(this, errors)
  }

  focus(): void {
    focus(this)
  }

  translate(text: string | Message, params?: MessageParams): string {
    const { wording } = this.form
    if (typeof text === 'string' && !params && !wording.translate) return text
    return word(wording, this.locale, { params, ...toMessage(text) })
  }

  waitFor<Result>(promise?: PromiseLike<Result>, settled?: (outcome: PromiseSettledResult<Result>) => void): void {
    waitFor(this, promise, settled)
  }
}
