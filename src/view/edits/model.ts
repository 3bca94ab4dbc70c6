import { isRef, toRaw, type Ref } from 'vue'
import { detach, isBlank, isPlain, isRecord, same, spread } from '../../data/plain.js'
import { fail } from '../../diagnostics/errors.js'
import { unlessDeclared } from '../../type/chain.js'
import { readKey } from '../../type/path.js'
import type { Plan } from '../../type/plan.js'
import { afterRender, observe, untracked, type Observer } from '../../vue/internals.js'
import { batch } from '../tree/batch.js'
import { assign, reset } from '../tree/editing.js'
import type { Changes, TreeListener } from '../tree/events.js'
import { isSubForm } from '../tree/group.js'
import type { TreeNode } from '../tree/node.js'
import { fieldsOf, hasShape } from '../tree/shared-keys.js'
import { UPDATE } from '../tree/write.js'
import { differences, Echoes } from './echoes.js'

/** A form's `model` option. */
export function modelOf(plan: Plan, data: unknown): Ref<unknown> | undefined {
  const model = unlessDeclared<Ref<unknown>>(plan.chain, plan.options, 'model')
  if (model === undefined) return undefined
  if (!isRef(model)) fail('wrong-option', '', 'model', 'a writable ref, such as defineModel() gives')
  if (data !== undefined) fail('wrong-option', '', 'model', 'given in place of "data", and not with it')
  return model
}

const isTexts = (value: unknown): value is (string | null)[] =>
  Array.isArray(value) && value.every((item) => item === null || typeof item === 'string')

/** A URL's query gives a list of one as its item, and a list for any key that someone has repeated. */
export function withLists(plan: Plan, value: unknown): unknown {
  if (!isRecord(value)) return value
  const lists = fieldsOf(plan).flatMap((field): [string, unknown][] => {
    const [key] = field.dataPath
    const item = readKey(value, key)
    if (isBlank(item) || hasShape(field, item)) return []
    if (isTexts(item)) return field.dataPath.length === 1 && hasShape(field, item[0]) ? [[key, item[0]]] : []
    return typeof item !== 'object' && hasShape(field, [item]) ? [[key, [item]]] : []
  })
  return lists.length ? { ...value, ...Object.fromEntries(lists) } : value
}

/** Keeps a form and a writable ref in step. */
class ModelLink {
  readonly #root: TreeNode
  readonly #model: Ref<unknown>
  readonly #echoes = new Echoes()
  readonly #observer: Observer
  /** The model's value when it was last read, and a copy of it. */
  #value: unknown
  #copy: unknown
  #isStale = false
  #hasHadValue: boolean
  /** The form has changed since it last wrote. */
  #isAhead = false
  #shown: Changes | undefined

  constructor(root: TreeNode, model: Ref<unknown>) {
    this.#root = root
    this.#model = model
    const read = (): void => {
      this.#value = toRaw(model.value)
      const { value } = model
      // A record may be of a class, which `detach` would neither copy nor look into.
      const isInstance = !!value && typeof value === 'object' && !isPlain(value)
      this.#copy = detach(isInstance && isSubForm(root) ? spread(value) : value)
    }
    this.#observer = observe(read, () => this.#notice())
    this.#hasHadValue = this.#value != null
  }

  /** A new object is shown at once. Writes in place may be the steps of a sort, so they wait for the last. */
  #notice(): void {
    const wasStale = this.#isStale
    this.#isStale = true
    if (untracked(() => toRaw(this.#model.value)) !== this.#value) this.catchUp()
    else if (!wasStale) afterRender(() => this.catchUp())
  }

  catchUp(): void {
    if (!this.#isStale) return
    const previous = this.#copy
    this.#isStale = false
    this.#observer.run()
    try {
      if (!same(this.#copy, previous) || this.#echoes.areAwaited) untracked(() => this.#show(previous))
    } catch (error) {
      this.#root.tree.report(error)
    }
  }

  #show(previous: unknown): void {
    const root = this.#root
    const value = withLists(root.plan, this.#copy)
    if (value != null && !this.#hasHadValue) {
      this.#hasHadValue = true
      return this.#withoutWritingBack(() => reset(root, value))
    }
    // An `onEdit` may write to the model before that has the edit.
    const others = this.#isAhead ? differences(value, previous, previous) : this.#echoes.beyondEcho(value, previous)
    if (others && !Object.keys(others).length) return
    const data = others ? { ...(root.copy() as object), ...others } : (value ?? undefined)
    this.#withoutWritingBack(() => assign(root, data, UPDATE))
  }

  /** What the form goes on to derive from the model's data is written back. That data itself is not. */
  #withoutWritingBack(show: () => void): void {
    batch(this.#root.tree, (changes) => {
      show()
      this.#shown = changes
    })
  }

  hear(changes: Changes): void {
    if (changes !== this.#shown && (changes.edits.length || changes.loads.length)) this.#isAhead = true
  }

  write(): void {
    if (this.#isAhead) this.catchUp()
    if (!this.#isAhead) return
    this.#isAhead = false
    const data = detach(this.#root.submitted())
    if (!this.#echoes.areAwaited && same(data, this.#copy)) return
    this.#hasHadValue = true
    this.#echoes.expect(detach(data))
    this.#model.value = data
  }

  stop(): void {
    this.#isStale = false
    this.#observer.stop()
  }
}

const links = new WeakMap<TreeNode, ModelLink>()

export function linkModel(root: TreeNode, model: Ref<unknown>): void {
  links.set(root, new ModelLink(root, model))
}

export const modelListener: TreeListener = {
  starting: (root) => links.get(root)?.catchUp(),
  changed: (root, changes) => links.get(root)?.hear(changes),
  settled: (root) => links.get(root)?.write(),
  ended(root) {
    links.get(root)?.stop()
    links.delete(root)
  },
}
