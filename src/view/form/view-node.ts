import { nextTick } from 'vue'
import { detach } from '../../data/plain.js'
import type { FormOptions } from '../../type/form-options.js'
import type { CollectionView, FormError, ResetOptions, RootView, ValidateOptions, Vars, View } from '../../type/view.js'
import { PENDING } from '../checks/pending.js'
import { TOUCHED } from '../checks/timing.js'
import { validate } from '../checks/validate.js'
import { waitFor } from '../checks/waiting.js'
import { focus, focusFirstError, whenUncovered } from '../controls/focus.js'
import { idOf } from '../controls/ids.js'
import { varsOf } from '../controls/vars.js'
import { changesOf } from '../edits/changes.js'
import { notePatch } from '../edits/early-patch.js'
import { loadKeepingEdits } from '../edits/follow-data.js'
import { applyPatch } from '../edits/patch.js'
import { INVALID, trackRevealed } from '../errors/error-state.js'
import { allErrorsOf, errorsOf } from '../errors/form-errors.js'
import { setServerErrors } from '../errors/server-errors.js'
import { builderOf, type NodeClass } from '../tree/build.js'
import { assign, reset } from '../tree/editing.js'
import { TreeNode } from '../tree/node.js'
import { textOf } from '../tree/text.js'

/** A view as the rest of the library has it: a node of the tree, with the public members of every room. */
export interface ViewNode extends TreeNode, Omit<View, keyof TreeNode> {
  readonly id: string
  readonly formOptions: FormOptions
  readonly parent: ViewNode | null
  readonly root: RootNode
  readonly nodes: ViewNode[]
  readonly list: ViewNode[]
  readonly children: Readonly<Record<string, ViewNode>> | readonly ViewNode[]
  child(key: string): ViewNode | undefined
  get(path: string): ViewNode
  [Symbol.iterator](): Generator<ViewNode>
}

export interface RootNode extends ViewNode, Omit<RootView, keyof ViewNode> {}

export interface CollectionNode extends ViewNode, Pick<CollectionView, 'canAdd' | 'canRemove' | 'remove' | 'move'> {
  readonly kept: ViewNode[]
  add(data?: unknown): ViewNode
  insert(index: number, data?: unknown): ViewNode
}

export const isViewNode = (given: unknown): given is ViewNode => given instanceof TreeNode

/** Gives a kind of node the members of a view that the tree does not have. Each hands on to the room that owns it. */
function withViewMembers(Node: NodeClass): NodeClass {
  abstract class Extended extends Node implements Omit<ViewNode, keyof TreeNode> {
    get formOptions(): FormOptions {
      return this.tree.options
    }

    get data(): unknown {
      return this.read()
    }

    set data(data: unknown) {
      assign(this, data)
    }

    reset(data?: unknown, options?: ResetOptions): void {
      if (options?.keepEdits !== true) reset(this, data)
      else if (data !== undefined) loadKeepingEdits(this, data)
    }

    snapshot(): unknown {
      return detach(this.submitted())
    }

    get changes(): unknown {
      return changesOf(this)
    }

    patch(changes: unknown): void {
      applyPatch(this, changes)
      notePatch(this, changes)
    }

    get text(): string {
      return textOf(this)
    }

    get errors(): FormError[] {
      return errorsOf(this)
    }

    get allErrors(): FormError[] {
      return allErrorsOf(this)
    }

    get valid(): boolean {
      return !INVALID.isWithin(this)
    }

    get revealed(): boolean {
      return trackRevealed(this)
    }

    setErrors(errors: unknown): void {
      setServerErrors(this, errors)
    }

    get touched(): boolean {
      return TOUCHED.isWithin(this)
    }

    get pending(): boolean {
      return PENDING.isWithin(this)
    }

    validate(options?: ValidateOptions): Promise<boolean> {
      const { epoch } = this
      return validate(this, (valid) => {
        if (valid || options?.focus !== true || this.epoch !== epoch) return valid
        return nextTick(() => focusFirstError(this)).then(() => false)
      })
    }

    waitFor<Result>(promise?: PromiseLike<Result>, settled?: (outcome: PromiseSettledResult<Result>) => void): void {
      waitFor(this, promise, settled)
    }

    get id(): string {
      return idOf(this)
    }

    get vars(): Vars {
      return varsOf(this)
    }

    focus(): void {
      whenUncovered(this, () => focus(this))
    }
  }
  return Extended as unknown as NodeClass
}

export const buildView = builderOf(withViewMembers)
