import { onScopeDispose, shallowReactive, watch } from 'vue'
import { oncePer } from '../../data/once-per.js'
import { same } from '../../data/plain.js'
import { isThenable } from '../../data/thenable.js'
import type { View } from '../../type/view.js'
import { ChoiceList, identityOf } from '../choice/choice-list.js'
import { sourceOf } from '../choice/choice-source.js'
import { isObject, offersOf } from '../choice/offers.js'
import type { Offer } from '../choice/options.js'
import { heldBy } from './held.js'
import type { AutocompleteOptions } from './options.js'
import { Search } from './search.js'

/** What is known of data that a field holds, or has held. */
interface Known {
  data: unknown
  offer: Offer
  isResolving?: boolean
}

/**
 * A label must not arrive between a server render and its hydration, and for that long `waitFor` keeps a view pending.
 * It gets a promise that is settled already, so that no submit waits for a label.
 */
function afterHydration(view: View): Promise<unknown> {
  if (!view.pending) view.waitFor(Promise.resolve())
  return new Promise((resolve) => watch(() => view.pending, resolve, { once: true, flush: 'sync' }))
}

/** The choices of a field that has a `search`: those that it was given, those last found, and those that it holds. */
class RemoteChoices {
  readonly search: Search
  readonly #options: AutocompleteOptions
  readonly #known = shallowReactive(new Map<string, Known>())
  readonly #lifetime = new AbortController()
  /** The offers that the list was last made of, but for those that it has only because they are held. */
  #offered = new Map<string, Offer>()
  #hydrated: Promise<unknown> | undefined

  constructor(readonly view: View) {
    this.search = new Search(view)
    this.#options = view.options as AutocompleteOptions
  }

  /** What is held is always on offer, which is what makes a saved value valid. */
  offers(given: readonly Offer[] = []): Offer[] {
    // By key, as two copies of a record that differ in some property would make the list post positions.
    const all = [...given, ...this.search.answer.value.offers]
    const offers = new Map(all.map((offer) => [this.#keyOf(offer.data), offer]))
    this.#offered = new Map(offers)
    for (const data of heldBy(this.view)) {
      const key = this.#keyOf(data)
      if (!offers.has(key)) offers.set(key, this.#knownOf(data)?.offer ?? { data })
    }
    return [...offers.values()]
  }

  isResolving(data: unknown): boolean {
    return !!this.#knownOf(data)?.isResolving
  }

  /** Finds the labels of what the field holds, for as long as the current scope lasts. */
  follow(): void {
    const learn = (held: unknown[]): void => held.forEach((data) => this.#knownOf(data) ?? this.#learn(data))
    watch(() => heldBy(this.view), learn, { immediate: true, flush: 'sync' })
    onScopeDispose(() => {
      this.search.stop()
      this.#lifetime.abort()
    })
  }

  #keyOf(data: unknown): string {
    return identityOf(data, this.#options) ?? JSON.stringify(data)
  }

  /** A record that comes again with other properties may have another label. */
  #knownOf(data: unknown): Known | undefined {
    const known = this.#known.get(this.#keyOf(data))
    return known && (!isObject(data) || same(known.data, data) || same(known.offer.data, data)) ? known : undefined
  }

  #learn(data: unknown): void {
    const key = this.#keyOf(data)
    // Reading the list brings `#offered` up to date.
    const offer = sourceOf(this.view).list.value && this.#offered.get(key)
    const answer = offer ? undefined : this.#resolve(data)
    if (!isThenable(answer)) {
      this.#known.set(key, { data, offer: offer ?? this.#offerFrom(answer, data) })
      return
    }
    const waiting = { data, offer: { data }, isResolving: true }
    this.#known.set(key, waiting)
    this.#hydrated ??= afterHydration(this.view)
    Promise.allSettled([answer, this.#hydrated]).then(([outcome]) => {
      const found = outcome.status === 'fulfilled' ? outcome.value : undefined
      if (this.#known.get(key) === waiting) this.#known.set(key, { data, offer: this.#offerFrom(found, data) })
    })
  }

  /** A value whose label cannot be had is still the value, and shows as it is. */
  #resolve(data: unknown): unknown {
    try {
      return this.#options.resolve?.(data as never, { signal: this.#lifetime.signal })
    } catch (error) {
      return Promise.reject(error)
    }
  }

  /** Of a choice that stands for the data in another form, only the label is taken, so that an edit keeps the form. */
  #offerFrom(found: unknown, data: unknown): Offer {
    if (!isObject(found)) return { data, label: found ?? undefined }
    const offers = offersOf([found].flat(), this.#options)
    const match = offers.find((each) => this.#keyOf(each.data) === this.#keyOf(data))
    if (match && isObject(match.data) && isObject(data)) return match
    const named = match ?? (Array.isArray(found) ? undefined : offers[0])
    return { data, label: named && new ChoiceList([named], this.#options).choices[0].label }
  }
}

/** Undefined for a field that only filters its `choices`. */
export const remoteOf = /* @__PURE__ */ oncePer((view: View) =>
  view.options.search ? new RemoteChoices(view) : undefined,
)
