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

function piecesOf(view: ViewNode, part: string): Piece[] {
  if (part === 'widget') return ['row']
  // A whole form's row has its errors in it.
  if (part === 'row') return view.parent ? ['row'] : ['row', 'errors']
  return /^(rest|add|remove|move)$/.test(part) || (part === 'errors' && !view.parent) ? [part as Piece] : []
}

/**
 * Says that the calling component places a part of a view by hand, for as long as it is on the page.
 * It returns a function to call in each render, which follows a change of view.
 */
export function useClaim(context: Context, part: string, first: ViewNode): (view: ViewNode) => void {
  let claimed: ViewNode | undefined
  let releases: (() => void)[] = []
  let isAway = isDeactivated(currentInstance())

  function claim(view: ViewNode | undefined): void {
    for (const release of releases) release()
    releases = []
    if (!view?.plan || isAway) return
    const { frame, scope } = context
    const inside = depthInside(view, frame)
    // Drawing a view inside its own blocks is not placing it.
    const pieces = piecesOf(view, part).filter((piece) =>
      piece === 'row' ? inside < view.plan.depth : !frameFor(frame, view, part),
    )
    releases = pieces.map((piece) => scope.facts.page.claim(view, piece, inside))
  }
  const setAway = (away: boolean) => (): void => {
    if (isAway === away) return
    isAway = away
    claim(claimed)
  }

  claim((claimed = first))
  onBeforeUnmount(setAway(true))
  onDeactivated(setAway(true))
  onActivated(setAway(false))
  return (view) => {
    if (view !== claimed) claim((claimed = view))
  }
}
