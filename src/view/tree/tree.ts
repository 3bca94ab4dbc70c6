import { toValue } from 'vue'
import type { Wording } from '../../locale/wording.js'
import type { FormOptions } from '../../type/form-options.js'
import type { Plan } from '../../type/plan.js'
import type { TreeListener } from './events.js'
import type { TreeNode } from './node.js'

/** Makes the view of a plan and those below it, without data. `key` is an entry's. */
export type Build = (plan: Plan, tree: Tree, parent: TreeNode | null, key?: number) => TreeNode

/** What a form's tree is given from outside. */
export interface Surroundings {
  options: FormOptions
  wording: Wording
  /** Hands an error that no caller awaits to the app. */
  report(error: unknown): void
}

/** What all the views of one form share. */
export class Tree {
  readonly options: FormOptions
  readonly wording: Wording
  readonly report: Surroundings['report']
  readonly limits: { views: number; depth: number }
  readonly #listeners: readonly TreeListener[]
  readonly #build: Build
  #root!: TreeNode
  #lastKey = 0
  #hasEnded = false
  #hasConditions = false

  constructor({ options, wording, report }: Surroundings, build: Build, listeners: readonly TreeListener[]) {
    this.options = options
    this.wording = wording
    this.report = report
    this.limits = { views: options.limits?.views ?? 100_000, depth: options.limits?.depth ?? 64 }
    this.#build = build
    this.#listeners = listeners
  }

  get root(): TreeNode {
    return this.#root
  }

  get hasEnded(): boolean {
    return this.#hasEnded
  }

  /** Whether any of its views has had a `when`. */
  get hasConditions(): boolean {
    return this.#hasConditions
  }

  get locale(): string {
    // Servers write `de_CH`, which Intl refuses.
    return (toValue(this.options.locale) || toValue(this.wording.locale) || 'en').replaceAll('_', '-')
  }

  /** Makes the caller depend on the locale, where it does not use it itself. */
  trackLocale(): string {
    return this.locale
  }

  /** Makes the views of a plan. Without a parent, they are the whole tree. */
  build(plan: Plan, parent: TreeNode | null): TreeNode {
    const view = this.#build(plan, this, parent, plan.isEntry ? ++this.#lastKey : undefined)
    if (!parent) this.#root = view
    if (plan.inherited.conditional) this.#hasConditions = true
    return view
  }

  tell<Event extends keyof TreeListener>(event: Event, ...details: Parameters<Required<TreeListener>[Event]>): void {
    for (const listener of this.#listeners) {
      const hear = listener[event] as ((...details: unknown[]) => void) | undefined
      hear?.(...details)
    }
  }

  end(): void {
    this.#hasEnded = true
    this.tell('ended', this.#root)
  }
}
