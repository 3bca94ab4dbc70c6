// A yup object, run one key at a time. A key's rules get the rest of the object as proxies, which cast a sibling when
// it is read. So a piece follows just the fields that its refs, conditions and tests have looked at.
import { detach } from '../../data/plain.js'
import type { Data } from '../../data/put.js'
import { andThen, type Eventually } from '../../data/thenable.js'
import type { RawError } from '../../type/constraint.js'
import { answerOf } from '../../validation/run-yup.js'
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
  validateCast,
  validateKey,
  withLabels,
  type YupSchema,
} from '../../validation/yup-internals.js'
import type { KeyedData, Split } from '../../view/index.js'

type Source = Pick<KeyedData, 'keys' | 'has' | 'read'>

const holds = (source: Source, key: string | symbol): key is string => typeof key === 'string' && source.has(key)

const AS_OBJECT: ProxyHandler<Source> = {
  get: (source, key) => (holds(source, key) ? source.read(key) : Reflect.get({}, key)),
  has: (source, key) => holds(source, key) || key in {},
  ownKeys: (source) => source.keys(),
  getOwnPropertyDescriptor: (source, key) =>
    holds(source, key) ? { value: source.read(key), enumerable: true, configurable: true, writable: true } : undefined,
}

/** A plain object to its reader, whose keys are worked out on demand. */
const lazyObject = ({ keys, has, read }: Source): Data => new Proxy({ keys, has, read }, AS_OBJECT) as never

/** What all the runs of one form's schema share. */
interface Shared {
  schema: YupSchema
  data: KeyedData
  /** Each key's place in the order of casting. */
  turns: ReadonlyMap<string, number>
  /** What each key's last run was given, and made of that. The object's own tests get these. */
  givens: Map<string, unknown>
  casts: Map<string, unknown>
  /** The keys whose rules cannot do with proxies. */
  eagerKeys: Set<string>
}

/** The object as one run of some of its rules sees it. */
class Run {
  readonly #shared: Shared
  readonly #givens: Map<string, unknown>
  readonly #casts: Map<string, unknown>
  readonly #original: Data
  readonly #options: object
  readonly #objectOf: typeof lazyObject

  /** With `reuses`, it works out no key that has had a run of its own. With `isEager`, rules get no proxy. */
  constructor(shared: Shared, { reuses, isEager }: { reuses?: boolean; isEager?: boolean }) {
    const { keys, has } = shared.data
    this.#shared = shared
    this.#givens = reuses ? new Map(shared.givens) : new Map()
    this.#casts = reuses ? new Map(shared.casts) : new Map()
    this.#objectOf = isEager ? (source) => ({ ...lazyObject(source) }) : lazyObject
    this.#original = this.#objectOf({ keys, has, read: (key) => this.#given(key) })
    this.#options = optionsWithin(shared.schema, this.#original)
  }

  testKey(key: string, subject: Subject): Eventually<RawError[]> {
    const { schema, givens, casts } = this.#shared
    const parent = this.#objectOf({
      keys: () => this.#castKeys(),
      has: (other) => this.#isKept(other),
      read: (other) => this.#cast(other),
    })
    const place = { key, parent, originalParent: this.#original, options: this.#options }
    return answerOf((done) => {
      givens.set(key, this.#given(key))
      casts.set(key, this.#cast(key))
      validateKey(partOf(schema, key)!, place, (path) => subject.labelAt(path), done)
    })
  }

  /** Such a test may read any key, or hand the value on. So it gets a real object, and a copy that it may change. */
  testObject(ownTests: YupSchema, subject: Subject): Eventually<RawError[]> {
    const value = Object.fromEntries(this.#castKeys().map((key) => [key, detach(this.#cast(key))]))
    const schema = withLabels(ownTests, () => subject.label)
    return answerOf((done) => validateCast(schema, value, this.#original, subject.siblingsOf(value), done))
  }

  #copy(key: string): unknown {
    return detach(this.#shared.data.read(key), true)
  }

  /** A key's value as yup is given it: what `restoreNulls` would make of it in the whole object. */
  #given(key: string): unknown {
    if (!this.#givens.has(key)) {
      const part = this.#shared.data.has(key) ? partOf(this.#shared.schema, key) : undefined
      const siblings = isConditional(part) ? this.#siblingsWhileRestoring(key) : undefined
      this.#givens.set(key, part ? restoreNulls(part, this.#copy(key), siblings) : this.#copy(key))
    }
    return this.#givens.get(key)
  }

  /** The keys with conditions get their nulls back last, in the order of the data. */
  #siblingsWhileRestoring(key: string): object {
    const { schema, data } = this.#shared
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
    const { schema, turns } = this.#shared
    const part = partOf(schema, key)
    if (!part) return this.#isKept(key) ? this.#given(key) : undefined
    const has = (other: string): boolean => turns.get(other)! < turns.get(key)! && this.#isKept(other)
    const earlier = lazyObject({ keys: () => [...turns.keys()].filter(has), has, read: (other) => this.#cast(other) })
    const cast = castKey(part, key, this.#given(key), earlier, this.#options)
    this.#casts.set(key, cast)
    return cast
  }

  /** Whether the cast object has a key. Those of the schema's own that come out `undefined` are left out. */
  #isKept(key: string): boolean {
    const { schema, data } = this.#shared
    return partOf(schema, key) ? this.#cast(key) !== undefined : data.has(key) && !settingsOf(schema).noUnknown
  }

  /** yup keeps the object that it was given if casting changes nothing. Else it makes one in its own order. */
  #castKeys(): string[] {
    const { data, turns } = this.#shared
    const given = data.keys()
    const all = [...turns.keys(), ...given.filter((key) => !turns.has(key))]
    const isAsGiven = (key: string): boolean =>
      this.#isKept(key) === data.has(key) && this.#cast(key) === this.#given(key)
    return all.every(isAsGiven) ? given : all.filter((key) => this.#isKept(key))
  }
}

/** `structuredClone` and `postMessage` refuse a proxy. A rule that hands them its parent runs again with real objects. */
function testKey(shared: Shared, key: string, subject: Subject): Eventually<RawError[]> {
  const run = (isEager: boolean): Eventually<RawError[]> => new Run(shared, { isEager }).testKey(key, subject)
  function retry(error: unknown): Eventually<RawError[]> {
    if ((error as Error | undefined)?.name !== 'DataCloneError') throw error
    shared.eagerKeys.add(key)
    return run(true)
  }
  if (shared.eagerKeys.has(key)) return run(true)
  try {
    const errors = run(false)
    return Array.isArray(errors) ? errors : errors.catch(retry)
  } catch (error) {
    return retry(error)
  }
}

export function splitByKey(schema: YupSchema, data: KeyedData): Split | undefined {
  if (!takesKeysAsGiven(schema)) return undefined
  const keys = runOrderOf(schema)
  const turns = new Map(keys.map((key, turn) => [key, turn]))
  const shared = { schema, data, turns, givens: new Map(), casts: new Map(), eagerKeys: new Set<string>() }
  const compare = errorOrderOf(schema)
  const hasRules = (key: string): boolean => !!partOf(schema, key) && !isYupRef(partOf(schema, key))
  const pieces = keys.filter(hasRules).map((key) => ({
    field: data.fields.get(key),
    run: (subject: Subject) => andThen(testKey(shared, key, subject), (errors) => errors.sort(compare)),
  }))
  const ownTests = ownTestsOf(schema)
  return {
    pieces,
    compare,
    rest: ownTests && ((subject) => new Run(shared, { reuses: true }).testObject(ownTests, subject)),
  }
}
