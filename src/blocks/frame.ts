import { Fragment, h, type VNode, type VNodeChild } from 'vue'
import { fail } from '../diagnostics/errors.js'
import type { Attributes } from '../type/options.js'
import type { Vars } from '../type/view.js'
import { controlOf, mergeVars, offeredVars, quickVars, type Added, type ViewNode } from '../view/index.js'
import { BlockHost } from './block-host.js'
import { forgetWidget, noteDrawn } from './drawn-in.js'
import { entryControl } from './entry-controls.js'
import { firstFree, lookUp, type Hit } from './look-up.js'
import { displayControl, displayPrefixes, hiddenInputs, isDisplayed, isWithheld } from './read-only.js'
import type { Scope } from './scope.js'
import { tagControl } from './tag-control.js'
import { noteUsed } from './unused-blocks.js'

/** A block of a shipped theme. It is called in its caller's render, and so costs no component. */
export type InlineBlock = (frame: Frame) => VNodeChild

const IDENTITY = ['view', 'part', 'hit', 'scope', 'passed', 'byName'] as const

/** One block at work on one view. */
export class Frame {
  constructor(
    readonly view: ViewNode,
    readonly part: string,
    readonly hit: Hit,
    readonly scope: Scope,
    /** The block that asked for this one. */
    readonly caller: Frame | undefined,
    /** What the call sites passed for this view. */
    readonly passed: Added | undefined,
    readonly byName: boolean,
    readonly vars: Vars,
  ) {}

  get control(): Attributes | undefined {
    const { view, vars, part } = this
    if (part === 'root') return tagControl(view.root, vars)
    if (part === 'display') return displayControl(view, vars, this.passed)
    if (part !== 'widget') return entryControl(view, vars, part)
    // In a FormRoot, the form's id and attributes are the tag's.
    return view === this.scope.facts.root && vars.compound
      ? ((this.passed?.attr as Attributes) ?? {})
      : controlOf(view, this.hit.inline ? vars : quickVars(view, this.passed))
  }

  /** Whether it is the same block, at work on the same view, and reached in the same way. */
  equals(other: Frame | undefined): boolean {
    if (!other || other === this) return !!other
    return (
      IDENTITY.every((key) => this[key] === other[key]) &&
      (this.caller ? this.caller.equals(other.caller) : !other.caller)
    )
  }

  /** Draws a part of this view. Asked for its own part, that is the parent block. */
  draw(part: string, passed?: Added): VNode | null {
    return drawPart(this.view, part, this.scope, this, passed)
  }

  handOn(name: string, passed?: Added): VNode | null {
    return drawNamed(this.view, name, this.scope, this, passed)
  }
}

/** The nearest block at work on a view, or on one part of it. */
export function frameFor(frame: Frame | undefined, view: ViewNode, part?: string): Frame | undefined {
  // The root block is around the whole form: what is in it is not in the form's own row or widget.
  while (frame && !(frame.view === view && (part ? frame.part === part : frame.part !== 'root'))) frame = frame.caller
  return frame
}

function enter(
  view: ViewNode,
  part: string,
  hit: Hit,
  scope: Scope,
  caller?: Frame,
  given?: Added,
  named?: boolean,
): VNode | null {
  const above = caller && frameFor(caller, view, part === 'root' ? part : undefined)
  const passed = given ? mergeVars(above?.passed, given) : above?.passed
  const vars = !hit.inline ? offeredVars(view, passed) : above && !given ? above.vars : quickVars(view, passed)
  const frame = new Frame(view, part, hit, scope, caller, passed, !!named, vars)
  if (part === 'row' && caller?.view !== view) forgetWidget(view)
  if (caller?.view !== view || (caller.scope !== scope && !frameFor(caller, view, part))) noteDrawn(view, part, scope)
  if (process.env.NODE_ENV !== 'production' && named) noteUsed(scope.facts.page, hit)
  if (!hit.inline) return h(BlockHost, { key: part, frame })
  const drawn = (hit.inline as InlineBlock)(frame)
  if (!drawn) return null
  const vnode = typeof drawn === 'object' && !Array.isArray(drawn) ? drawn : h(Fragment, [drawn].flat())
  // With a key, an input stays the same element when a label or an error comes or goes beside it.
  vnode.key ??= part
  return vnode
}

/** Draws the next display block of a read-only view, if one is left. */
function drawDisplay(view: ViewNode, scope: Scope, caller?: Frame, passed?: Added): VNode | null {
  const hit = lookUp(scope.index, displayPrefixes(view), 'display', view, caller)
  if (!hit) return null
  const drawn = enter(view, 'display', hit, scope, caller, passed)
  // The stock block holds the inputs itself, and so stays one element, which `v-show` needs.
  if (hit.inline || frameFor(caller, view, 'display')) return drawn
  return h(Fragment, { key: 'display' }, [drawn, ...hiddenInputs(view, scope)])
}

/** Draws one part of a view with the first block that the look-up finds. */
export function drawPart(view: ViewNode, part: string, scope: Scope, caller?: Frame, passed?: Added): VNode | null {
  scope = scope.enter(view.plan)
  const { prefixes, inherited } = view.plan
  const same = caller && frameFor(caller, view, part)
  if (inherited.mayBeReadonly) {
    if (isWithheld(view, part)) return null
    const display = part === 'widget' && !same && isDisplayed(view, scope) && drawDisplay(view, scope, caller, passed)
    if (display) return display
  }
  const named = same?.byName ? firstFree(scope.named.get(same.hit.name), view, caller) : undefined
  const hit = named ?? lookUp(scope.index, prefixes, part, view, same && caller)
  if (hit) return enter(view, part, hit, scope, caller, passed, !!named)
  // A button has neither, and a row that is written for every view need not know.
  if (part === 'errors' || part === 'help') return null
  return fail('no-block', view.path, prefixes.map((prefix) => `${prefix}_${part}`).reverse(), scope.layers)
}

/** Draws the block of an exact name, from the nearest layer that has it. */
export function drawNamed(view: ViewNode, name: string, scope: Scope, caller?: Frame, passed?: Added): VNode | null {
  scope = scope.enter(view.plan)
  const hit = firstFree(scope.named.get(name), view, caller) ?? fail('no-block', view.path, [name], scope.layers)
  return enter(view, hit.part ?? frameFor(caller, view)?.part ?? 'widget', hit, scope, caller, passed, true)
}
