import { REDRAW, Signal, type ViewNode } from '../view/index.js'

/** What can be placed by hand, and is then not drawn again. A widget counts as its row. */
export type Piece = 'row' | 'rest' | 'errors' | 'add' | 'remove' | 'move'

interface Claim {
  piece: Piece
  /** The depth of the nearest view that it was placed from inside of, or -1. */
  inside: number
}

const PLACED = new Signal()
const REST = new Signal()

/** A field's row follows REDRAW anyway, which saves a ref for each. */
const signalOf = (view: ViewNode, piece: Piece): Signal => (piece === 'rest' ? REST : view.isLeaf ? REDRAW : PLACED)

/** What has been placed by hand in one app. */
export class Page {
  readonly #claims = new WeakMap<ViewNode, Claim[]>()
  #later: Promise<void> | undefined

  constructor(readonly isServer: boolean) {}

  /** Returns the function that gives the claim up. */
  claim(view: ViewNode, piece: Piece, inside: number): () => void {
    const claim = { piece, inside }
    const set = (claims: Claim[]): void => {
      this.#claims.set(view, claims)
      signalOf(view, piece).trigger(view)
    }
    set([...(this.#claims.get(view) ?? []), claim])
    return () => set(this.#claims.get(view)!.filter((each) => each !== claim))
  }

  /** Whether a piece is placed. With `outside`, only by something that does not depend on that view being drawn. */
  has(view: ViewNode, piece: Piece, outside?: ViewNode): boolean {
    signalOf(view, piece).track(view)
    const depth = outside ? outside.plan.depth : Infinity
    return !!this.#claims.get(view)?.some((claim) => claim.piece === piece && claim.inside < depth)
  }

  /** Whether a view needs no row: it is placed or left out, or all that is in it is. */
  covers(view: ViewNode, except?: ReadonlySet<ViewNode>, top = view): boolean {
    const outside = view === top ? undefined : top
    if (except?.has(view) || this.has(view, 'row', outside)) return true
    if (view.isLeaf && !view.plan.chain.parts) return false
    if (this.has(view, 'rest', top)) return true
    let isEmpty = true
    for (const child of view) {
      if (!this.covers(child, except, top)) return false
      isEmpty = false
    }
    return !isEmpty || this.has(view, 'add', top)
  }

  /** On the server: resolves once all that does not wait has been drawn. */
  later(): Promise<void> {
    return (this.#later ??= new Promise((resolve) => setTimeout(() => resolve((this.#later = undefined)))))
  }
}
