import { onActivated, onBeforeUnmount, onDeactivated } from 'vue'
import type { Context } from '../blocks/block-host.js'
import { frameFor, type Frame } from '../blocks/frame.js'
import type { Piece } from '../blocks/page.js'
import { lineage, type ViewNode } from '../view/index.js'
import { currentInstance, isDeactivated } from '../vue/internals.js'

/** The depth of the nearest ancestor of `view`, or of itself, that a block at work belongs to. */
function depthInside(view: ViewNode, frame: Frame | undefined): number {
  const drawing = new Set<ViewNode>()
  for (; frame; frame = frame.caller) {
    if (frame.part === 'root') continue
    const { page } = frame.scope.facts
    // What is placed outside every block is drawn whether or not its ancestors are.
    lineage(frame.view).some((each) => drawing.add(each) && page.has(each, 'row', each.root))
  }
  return lineage(view).find((each) => drawing.has(each))?.plan.depth ?? -1
}

const PLACEABLE = new Set(['rest', 'add', 'remove', 'move'])

function piecesOf(view: ViewNode, part: string): Piece[] {
  if (part === 'widget') return ['row']
  // A whole form's row has its errors in it.
  if (part === 'row') return view.parent ? ['row'] : ['row', 'errors']
  return PLACEABLE.has(part) || (part === 'errors' && !view.parent) ? [part as Piece] : []
}

/** Says that the component in whose `setup` it is made places a part of a view by hand, while it is on the page. */
export class Claim {
  readonly #instance = currentInstance()!
  #view: ViewNode | undefined
  #releases: (() => void)[] | undefined
  /** It is undefined until there is something to claim. The parts inside a view's own row never have anything. */
  #isAway: boolean | undefined

  constructor(
    readonly context: Context,
    readonly part: string,
    view: ViewNode,
  ) {
    this.follow(view)
  }

  /** Call it in each render, as the view may have changed. */
  follow(view: ViewNode): void {
    if (view === this.#view) return
    this.#view = view
    this.#renew()
  }

  #renew(): void {
    this.#releases?.forEach((release) => release())
    this.#releases = undefined
    const view = this.#view
    if (!view?.plan) return
    const { frame, scope } = this.context
    // Drawing a view inside its own blocks is not placing it.
    const pieces = piecesOf(view, this.part).filter(
      (piece) => !frameFor(frame, view, piece === 'row' ? undefined : this.part),
    )
    if (!pieces.length) return
    if (this.#isAway === undefined) this.#followPresence()
    if (this.#isAway) return
    const inside = depthInside(view, frame)
    this.#releases = pieces
      .filter((piece) => piece !== 'row' || inside < view.plan.depth)
      .map((piece) => scope.facts.page.claim(view, piece, inside))
  }

  #followPresence(): void {
    const instance = this.#instance
    const setAway = (isAway: boolean) => (): void => {
      if (this.#isAway === isAway) return
      this.#isAway = isAway
      this.#renew()
    }
    this.#isAway = isDeactivated(instance)
    onBeforeUnmount(setAway(true), instance)
    onDeactivated(setAway(true), instance)
    onActivated(setAway(false), instance)
  }
}
