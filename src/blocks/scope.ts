import { toRaw } from 'vue'
import { toList } from '../type/merge-options.js'
import type { Plan } from '../type/plan.js'
import type { Theme } from '../type/theme.js'
import type { ViewNode } from '../view/index.js'
import { BY_NAME, indexBlocks, stackThemes, type BlockIndex, type Hit, type Layer } from './look-up.js'
import type { Page } from './page.js'

/** What is in force at one place on the page. */
export interface ScopeFacts {
  page: Page
  /** The nearest first. */
  slots: readonly Layer[]
  /** The lowest first. */
  themes: readonly Theme[]
  /** The plans whose `theme` option is among the themes, each with the themes that were in force around it. */
  themed: ReadonlyMap<Plan, readonly Theme[]>
  /** The blocks that the types of the view at hand bring, the lowest first. They lie just above the base theme. */
  typeLayers?: readonly Theme[]
  /** The form whose `FormRoot` this is in. */
  root?: ViewNode
  /** The view whose hand-placed `FormRest` this is in, and the views that it leaves out. */
  rest?: ViewNode
  except?: ReadonlySet<ViewNode>
}

/** It never changes: a component whose themes or slot names change makes a new one. */
export class Scope {
  /** The nearest first. */
  readonly layers: Layer[]
  readonly index: BlockIndex
  readonly named: Map<string, Hit[]>
  readonly #themed = new WeakMap<Plan, Scope>()
  readonly #typed = new WeakMap<object, Scope>()

  constructor(readonly facts: ScopeFacts) {
    const [base, ...themes] = facts.themes
    this.layers = [...facts.slots, ...[base, ...(facts.typeLayers ?? []), ...themes].reverse()]
    this.index = indexBlocks(this.layers)
    this.named = this.index.get(BY_NAME)!
  }

  with(facts: Partial<ScopeFacts>, themes: readonly Theme[] = []): Scope {
    return new Scope({ ...this.facts, ...facts, themes: stackThemes(this.facts.themes, themes.map(toRaw)) })
  }

  /** This scope, as it is for the views of a plan. */
  enter(plan: Plan): Scope {
    return this.#underThemes(plan).#underTypes(plan)
  }

  #underTypes({ typeLayers }: Plan): Scope {
    if (typeLayers === this.facts.typeLayers) return this
    const key = typeLayers ?? this
    if (!this.#typed.has(key)) this.#typed.set(key, this.with({ typeLayers }))
    return this.#typed.get(key)!
  }

  /** Under the `theme` options of a plan and its ancestors. */
  #underThemes({ themed }: Plan): Scope {
    if (!themed || this.facts.themed.has(themed)) return this
    let scope = this.#themed.get(themed)
    if (!scope) {
      const outer = themed.parent ? this.#underThemes(themed.parent) : this
      const around = new Map(outer.facts.themed).set(themed, outer.facts.themes)
      scope = outer.with({ themed: around }, toList(themed.options.theme))
      this.#themed.set(themed, scope)
    }
    return scope
  }
}
