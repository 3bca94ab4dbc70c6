import { fail } from '../diagnostics/errors.js'
import { humanize } from '../locale/humanize.js'
import type { Chain, ChainOf } from './chain.js'
import { assertFields, joinPath, toField } from './field.js'
import { liveOptions, mergeOptions } from './merge-options.js'
import type { GivenOptions } from './options.js'
import { keysOf } from './path.js'
import type { Theme } from './theme.js'
import type { Field, Type } from './type.js'
import { warnOfUnknownOptions } from './unknown-options.js'

const NONE: never[] = []

/** What a plan's ancestors decide for it, unless it says so itself. */
interface Inherited extends Pick<GivenOptions, 'validateOn' | 'debounce' | 'validationGroups'> {
  /** Whether it or an ancestor has a `when` or a `disabled` option. Most have neither, and need never ask. */
  conditional?: boolean
  disableable?: boolean
  /** The same for `readonly`. */
  mayBeReadonly?: boolean
}

function inherit(
  above: Inherited,
  { validateOn, debounce, validationGroups, when, disabled, readonly }: GivenOptions,
): Inherited {
  return {
    validateOn: validateOn ?? above.validateOn,
    debounce: debounce ?? above.debounce,
    validationGroups: validationGroups ?? above.validationGroups,
    conditional: when !== undefined || above.conditional,
    disableable: !!disabled || above.disableable,
    mayBeReadonly: !!readonly || above.mayBeReadonly,
  }
}

/** Plans share a list where they can, and so share a scope. */
const stackLayers = (around?: readonly Theme[], own?: readonly Theme[]): readonly Theme[] | undefined =>
  around && own ? [...around.filter((layer) => !own.includes(layer)), ...own] : (own ?? around)

/** The plan that a plan's children are named after: itself, unless it is a variant. */
const ownerOf = (plan: Plan): Plan => (plan.chain.claims ? ownerOf(plan.parent!) : plan)

/** One place in a form, before it has data: all that is the same for each entry of a collection. */
export class Plan {
  readonly chain: Chain
  readonly options: GivenOptions
  /** The block prefixes, the least specific first. */
  readonly prefixes: string[]
  readonly depth: number
  /** The nearest plan, this one included, that has a `theme` option. */
  readonly themed: Plan | undefined
  /** The blocks that its types bring, and those of the plans around it, the farthest first. */
  readonly typeLayers: readonly Theme[] | undefined
  /** The options that are refs or getters. */
  readonly live: string[]
  readonly inherited: Inherited
  #children: Plan[] | undefined
  readonly #entryField: Field | undefined
  #entry: Plan | undefined
  #multipart: boolean | undefined
  #humanized: string | undefined
  #dataPath: string[] | undefined

  constructor(
    readonly chainOf: ChainOf,
    readonly field: Field,
    readonly key: string,
    readonly parent?: Plan,
    readonly isEntry?: boolean,
  ) {
    const chain = (this.chain = chainOf(field.type))
    let options = mergeOptions(chain.options, field.options)
    let live = liveOptions(options, field.options, chain.live)
    for (const normalize of chain.normalize) {
      const replaced = normalize(options)
      options = { ...options, ...replaced }
      live = liveOptions(options, replaced, live)
    }
    this.options = options
    this.live = live
    const prefixes = (this.prefixes = chain.prefixes.slice())
    if (isEntry) prefixes.splice(Math.max(chain.ownPlace, 1), 0, 'collection_entry')
    this.#entryField = chain.entry && toField(chain.entry(options), parent ? joinPath(parent.path, key) : '', 'entry')
    // A type that brings blocks may have some for a collection of it, as a union has for the add buttons.
    const listed = this.#entryField && chainOf(this.#entryField.type)
    if (listed?.layers) prefixes.push(...listed.prefixes.slice(1).map((prefix) => `${prefix}_collection`))
    if (options.blockPrefix) prefixes.push(options.blockPrefix)
    const owner = parent && ownerOf(parent)
    const above = owner?.key ? owner.prefixes.at(-1) : ''
    prefixes.push(`${above}_${isEntry ? key : options.blockName || key}`)
    this.depth = parent ? parent.depth + 1 : 0
    this.themed = options.theme ? this : parent?.themed
    this.typeLayers = stackLayers(stackLayers(parent?.typeLayers, listed?.layers), chain.layers)
    this.inherited = inherit(parent?.inherited ?? {}, options)
    if (process.env.NODE_ENV !== 'production') warnOfUnknownOptions(this)
  }

  get path(): string {
    return this.parent ? joinPath(ownerOf(this.parent).path, this.key) : ''
  }

  get multipart(): boolean {
    return (this.#multipart ??= this.some(({ options }) => options.multipart))
  }

  get humanized(): string {
    return (this.#humanized ??= humanize(this.key))
  }

  /** The plans of its fields, in the order in which they are drawn. */
  get children(): Plan[] {
    if (this.#children) return this.#children
    if (!this.chain.fields.length) return NONE
    const merged = new Map<string, Type | Field>()
    for (const source of this.chain.fields) {
      const fields = typeof source === 'function' ? source(this.options) : source
      if (fields !== source) assertFields(fields, this.path)
      for (const key of Object.keys(fields)) {
        if (fields[key]) merged.set(key, fields[key])
        else merged.delete(key)
      }
    }
    return (this.#children = Array.from(merged, ([key, field]) => this.below(key, field)).sort(
      (a, b) => (b.options.priority ?? 0) - (a.options.priority ?? 0),
    ))
  }

  /** The plan of a collection's entries. It is made on demand, so a type can contain itself. */
  get entry(): Plan | undefined {
    return (this.#entry ??= this.#entryField && this.below('entry', this.#entryField, true))
  }

  /** Whether it is an object of fields. */
  get isGroup(): boolean {
    return !this.chain.entry && (!!this.options.compound || this.children.length > 0)
  }

  /** Whether a `fields` function runs in it. Such a plan may hold state, so it serves one view only. */
  get isPersonal(): boolean {
    return this.chain.fields.some((source) => typeof source === 'function') || this.children.some((c) => c.isPersonal)
  }

  /** Where its data is in its parent's. */
  get dataPath(): string[] {
    const path = this.options.propertyPath
    const keys = (this.#dataPath ??= path ? [...keysOf(path)] : [this.key])
    return path && keys.includes('__proto__') ? fail('refused-key', this.path, '__proto__') : keys
  }

  below(key: string, given: unknown, isEntry?: boolean): Plan {
    return new Plan(this.chainOf, toField(given, this.path, key), key, this, isEntry)
  }

  /**
   * Whether it or a plan below it passes. A recursive type would not end the search, and one that contains itself in
   * several places multiplies at each level. So it goes six collections deep, and no deeper once a level has grown large.
   */
  some(test: (plan: Plan) => unknown): boolean {
    let lists: Plan[] = []
    function visit(plan: Plan): boolean {
      if (plan.chain.entry && !plan.chain.lazyEntry) lists.push(plan)
      return !!test(plan) || plan.children.some(visit)
    }
    if (visit(this)) return true
    for (let depth = 0; depth < 6 && (depth < 2 || lists.length <= 100); depth++) {
      const entries = lists.map((list) => list.entry!)
      lists = []
      if (entries.some(visit)) return true
    }
    return false
  }
}
