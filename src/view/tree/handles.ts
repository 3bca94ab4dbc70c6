// What `form.data` hands out for an object or a list is a handle. While it stands in a place, it shows and edits the
// form. When an assignment puts something else there, it keeps what it held, as an object of `reactive()` would.
import { toRaw } from 'vue'
import { isMutator } from '../../data/mutators.js'
import { readKey } from '../../type/path.js'
import { FLAGS, isFlag } from '../../vue/internals.js'
import { PerView } from './per-view.js'
import { Signal } from './signals.js'

/** What a copy of live data knows beyond its keys. */
export interface Provenance {
  /** The view that held this data when it was copied. */
  readonly view?: object
  readonly handle?: Handle
  /** The values of a sub-form's inactive and unmapped fields, which only a sub-form of the same `kind` can take. */
  readonly unseen?: { readonly kind: object; readonly values: ReadonlyMap<number, unknown> }
  /** It is submitted as `null`, and is an object only while it is live. */
  readonly isAbsent?: boolean
}

export const provenances = new WeakMap<object, Provenance>()

export const provenanceOf = (data: unknown): Provenance | undefined => provenances.get(toRaw(data) as object)

/** What a place needs of the view that it is in. */
interface Holder {
  readonly tree: object
  readonly removed: boolean
  readonly parent: Holder | null
  readonly provenance: Provenance
}

const isGone = (view: Holder | null): boolean => !!view && (view.removed || isGone(view.parent))

const handles = new WeakMap<object, Handle>()

export const handleOf = (data: unknown): Handle | undefined => handles.get(toRaw(data) as object)

/** A handle has moved, or was written while it stood nowhere; a place has another handle. */
const CHANGED = new Signal()

export class Handle {
  /** The proxy that the app gets. */
  value!: object
  /** Where it stands, or stood last. */
  #place: Place
  /** What it held when it left its place. */
  #kept: { data: object; provenance: Provenance } | undefined
  /** The place that it was assigned to while it stood in another. It goes there when it has to leave: that is a swap. */
  #heir: Place | undefined

  constructor(place: Place) {
    this.#place = place
    this.renew()
  }

  /** Where it stands. */
  get place(): Place | undefined {
    return this.#kept ? undefined : this.#place
  }

  get provenance(): Provenance {
    return { ...this.#kept?.provenance, view: undefined, handle: this }
  }

  get #data(): object {
    CHANGED.track(this)
    return this.#kept?.data ?? this.#place.live
  }

  /** Hands out a new proxy from now on. The old ones go on working. */
  renew(): void {
    const isList = Array.isArray(this.#place.live)
    this.value = new Proxy(isList ? [] : {}, {
      get: (_, key) => {
        if (typeof key === 'string' && isFlag(key))
          return key === FLAGS.isReactive || (isList && key === FLAGS.isShallow) || undefined
        if (isList && isMutator(key)) this.#returnIfMissed()
        return Reflect.get(this.#data, key)
      },
      set: (_, key, value) => this.#write((data) => Reflect.set(data, key, value)),
      deleteProperty: (_, key) => this.#write((data) => Reflect.deleteProperty(data, key)),
      has: (_, key) => Reflect.has(this.#data, key),
      ownKeys: () => Reflect.ownKeys(this.#data),
      getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(this.#data, key),
    })
    handles.set(this.value, this)
  }

  #write(change: (data: object) => boolean): boolean {
    this.#returnIfMissed()
    const done = change(this.#kept?.data ?? this.#place.live)
    if (this.#kept) CHANGED.trigger(this)
    return done
  }

  /** An assignment of equal data wakes nobody, so a component may still write to the handle that was replaced. */
  #returnIfMissed(): void {
    if (this.#kept && this.#place.lostUnnoticed(this)) this.#enter(this.#place)
  }

  #enter(place: Place): void {
    this.place?.release(this)
    this.#place = place
    this.#kept = this.#heir = undefined
    place.receive(this)
    CHANGED.trigger(this)
  }

  /** It was assigned to a place. */
  follow(place: Place): void {
    if (this.#kept || isGone(this.#place.holder)) this.#enter(place)
    else this.#heir = place
  }

  /** Goes to the place that it was assigned to, if that still waits for it. Says whether it did. */
  passOn(): boolean {
    const heir = this.#heir
    if (!heir?.awaits(this) || isGone(heir.holder)) return false
    this.#enter(heir)
    return true
  }

  leave(): void {
    if (this.passOn()) return
    const place = this.#place
    const { live } = place
    this.#kept = { data: Array.isArray(live) ? [...live] : { ...live }, provenance: place.provenance }
    place.release(this)
  }
}

/** For each form, the places whose handle has changed while their readers have not been told. */
const unannounced = new PerView<object, Set<Place>>(() => new Set())

/** Where an object or a list is in a form's data. */
export class Place {
  /** The last is handed out. */
  #handles: Handle[] = []
  #lost: Handle[] = []
  #assigned: Handle | undefined
  #nested: Map<string, Place> | undefined

  /** `live` reads and edits the form. A place that `isNested` is an object on a property path, which has no view. */
  constructor(
    readonly holder: Holder,
    readonly live: object,
    readonly isNested = false,
  ) {}

  get handle(): Handle | undefined {
    return this.#handles.at(-1)
  }

  get provenance(): Provenance {
    return this.isNested ? {} : this.holder.provenance
  }

  read(): object {
    CHANGED.track(this)
    if (!this.handle) this.#handles.push(new Handle(this))
    return this.handle!.value
  }

  /** The place of an object or a list under a key. */
  nested(key: string, isList: boolean, makeLive: (place: () => Place) => object): Place {
    let place = (this.#nested ??= new Map()).get(key)
    if (!place || Array.isArray(place.live) !== isList) {
      place = new Place(
        this.holder,
        makeLive(() => place!),
        true,
      )
      this.#nested.set(key, place)
    }
    return place
  }

  /** Call it before data is assigned, while the place still holds the old. */
  assign(data: unknown): void {
    const handle = provenanceOf(data)?.handle
    if (handle?.place === this) return
    for (const each of this.#handles) each.leave()
    this.#assigned = handle
    handle?.follow(this)
    this.#nested?.forEach((_, key) => this.assignNested(key, readKey(data, key)))
  }

  assignNested(key: string, data: unknown): void {
    this.#nested?.get(key)?.assign(data)
  }

  /** Its view was removed. */
  passOn(): void {
    for (const handle of this.#handles) handle.passOn()
  }

  awaits(handle: Handle): boolean {
    return this.#assigned === handle
  }

  lostUnnoticed(handle: Handle): boolean {
    return this.#lost.includes(handle)
  }

  receive(handle: Handle): void {
    this.#handles = [...this.#handles, handle]
    unannounced.of(this.holder.tree).add(this)
  }

  release(handle: Handle): void {
    this.#handles = this.#handles.filter((each) => each !== handle)
    this.#lost.push(handle)
    unannounced.of(this.holder.tree).add(this)
  }

  /** Wakes those who hold a handle that has left its place. It waits for a change, so that an equal write wakes nobody. */
  static announce(tree: object): void {
    const waiting = unannounced.find(tree)
    if (!waiting?.size) return
    const places = [...waiting]
    waiting.clear()
    for (const place of places) place.#lost = []
    for (const place of places) CHANGED.trigger(place)
  }
}
