// A yup object, run one key at a time. A key's rules get the rest of the object as proxies, which cast a sibling when
// it is read. So a piece follows just the fields that its refs, conditions and tests have looked at.
import { detach } from '../../data/plain.js'
import { andThen, type Eventually } from '../../data/thenable.js'
import type { RawError } from '../../type/constraint.js'
import { answerOf, runYup } from '../../validation/run-yup.js'
import type { Subject } from '../../validation/subject.js'
import { castSiblings, isConditional, restoreNulls } from '../../validation/yup-data.js'
import {
  castKey,
  errorOrderOf,
  isYupRef,
  optionsWithin,
  ownTestsOf,
  partOf,
  runOrderOf,
  settingsOf,
  takesKeysAsGiven,
  validateKey,
  type YupSchema,
} from '../../validation/yup-internals.js'
import type { KeyedData, Split } from '../../view/index.js'

type Data = Record<string, unknown>

/** A plain object to its reader, whose keys are worked out on demand. */
const lazyObject = (source: Pick<KeyedData, 'keys' | 'has' | 'read'>): Data =>
  new Proxy(
    {},
    {
      get: (target, key) => (typeof key === 'string' && source.has(key) ? source.read(key) : Reflect.get(target, key)),
      has: (target, key) => (typeof key === 'string' && source.has(key)) || key in target,
      ownKeys: () => source.keys(),
      getOwnPropertyDescriptor: (_, key) =>
        typeof key === 'string' && source.has(key)
          ? { value: source.read(key), enumerable: true, configurable: true, writable: true }
          : undefined,
    },
  )

/** The object as one run of one key sees it. */
class KeyRun {
  readonly #givens = new Map<string, unknown>()
  readonly #casts = new Map<string, unknown>()
  readonly #original: Data
  readonly #options: object

  constructor(
    readonly schema: YupSchema,
    readonly data: KeyedData,
    /** Each key's place in the order of casting. */
    readonly turns: ReadonlyMap<string, number>,
  ) {
    this.#original = lazyObject({ ...data, read: (key) => this.#given(key) })
    this.#options = optionsWithin(schema, this.#original)
  }

  validate(key: string, subject: Subject): Eventually<RawError[]> {
    const parent = this.#castObject(
      () => true,
      () => this.#castKeys(),
    )
    const place = { key, parent, originalParent: this.#original, options: this.#options }
    return answerOf((done) => validateKey(partOf(this.schema, key)!, place, (path) => subject.labelAt(path), done))
  }

  #copy(key: string): unknown {
    return detach(this.data.read(key), true)
  }

  /** A key's value as yup is given it: what `restoreNulls` would make of it in the whole object. */
  #given(key: string): unknown {
    if (!this.#givens.has(key)) {
      const part = this.data.has(key) ? partOf(this.schema, key) : undefined
      const siblings = isConditional(part) ? this.#siblingsWhileRestoring(key) : undefined
      this.#givens.set(key, part ? restoreNulls(part, this.#copy(key), siblings) : this.#copy(key))
    }
    return this.#givens.get(key)
  }

  /** The keys with conditions get their nulls back last, in the order of the data. */
  #siblingsWhileRestoring(key: string): object {
    const { schema, data } = this
    function isRestored(other: string): boolean {
      if (!isConditional(partOf(schema, other))) return true
      const keys = data.keys()
      return keys.indexOf(other) < keys.indexOf(key)
    }
    const read = (other: string): unknown => (isRestored(other) ? this.#given(other) : this.#copy(other))
    return castSiblings(schema, lazyObject({ ...data, read }))
  }

  #cast(key: string): unknown {
    if (this.#casts.has(key)) return this.#casts.get(key)
    const { schema, turns } = this
    const part = partOf(schema, key)
    if (!part) return settingsOf(schema).noUnknown ? undefined : this.#given(key)
    const earlier = this.#castObject(
      (other) => turns.get(other)! < turns.get(key)!,
      () => [...turns.keys()],
    )
    this.#casts.set(key, castKey(part, key, this.#given(key), earlier, this.#options))
    return this.#casts.get(key)
  }

  /** An object of some keys, cast. Those of the schema's own that come out `undefined` are left out. */
  #castObject(includes: (key: string) => boolean, candidates: () => string[]): Data {
    const has = (key: string): boolean => includes(key) && this.#isKept(key)
    return lazyObject({ has, keys: () => candidates().filter(has), read: (key) => this.#cast(key) })
  }

  #isKept(key: string): boolean {
    const { schema, data } = this
    return partOf(schema, key) ? this.#cast(key) !== undefined : data.has(key) && !settingsOf(schema).noUnknown
  }

  /** yup keeps the object that it was given if casting changes nothing. Else it makes one in its own order. */
  #castKeys(): string[] {
    const { data } = this
    const given = data.keys()
    const all = [...new Set([...this.turns.keys(), ...given])]
    const isAsGiven = (key: string): boolean =>
      this.#isKept(key) === data.has(key) && this.#cast(key) === this.#given(key)
    return all.every(isAsGiven) ? given : all
  }
}

export function splitByKey(schema: YupSchema, data: KeyedData): Split | undefined {
  if (!takesKeysAsGiven(schema)) return undefined
  const keys = runOrderOf(schema)
  const turns = new Map(keys.map((key, turn) => [key, turn]))
  const compare = errorOrderOf(schema)
  const hasRules = (key: string): boolean => !!partOf(schema, key) && !isYupRef(partOf(schema, key))
  const pieces = keys.filter(hasRules).map((key) => ({
    field: data.fields.get(key),
    run: (subject: Subject) =>
      andThen(new KeyRun(schema, data, turns).validate(key, subject), (errors) => errors.sort(compare)),
  }))
  const ownTests = ownTestsOf(schema)
  return { pieces, compare, rest: ownTests && ((subject) => runYup(ownTests, subject)) }
}
