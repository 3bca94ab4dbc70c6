import { h, type VNode } from 'vue'
import { partsOf } from '../blocks/block-names.js'
import { drawnIn } from '../blocks/drawn-in.js'
import { explainBlock, type BlockCandidate } from '../blocks/explain-block.js'
import { isReadonly, lineage, type ViewNode } from '../view/index.js'

/** A slot that draws what is drawn now, to start from. */
function slotFor(block: string, part: string): string {
  const component = part === 'display' ? 'FormWidget' : `Form${part[0].toUpperCase()}${part.slice(1)}`
  return `<template #${block}="{ view }">\n  <${component} ${part === 'root' ? ':form="view"' : ':view'} />\n</template>`
}

function partOf(view: ViewNode, part: string, copy: (slot: string) => void): VNode {
  const candidates = explainBlock(view, part)
  const winner = candidates.find(({ found }) => found)
  const layer = (candidate: BlockCandidate): VNode =>
    h(
      candidate === winner ? 'strong' : candidate.found ? 'span' : 's',
      candidate.layer + (candidate === winner ? ' (wins)' : ''),
    )
  const blocks = [...new Set(candidates.map(({ block }) => block))].map((block) =>
    h('li', [
      h(
        'button',
        { type: 'button', title: 'Copy a slot of this name', onClick: () => copy(slotFor(block, part)) },
        block,
      ),
      ...candidates.filter((candidate) => candidate.block === block).map(layer),
    ]),
  )
  return h('details', { key: part, open: part === 'row' || part === (isReadonly(view) ? 'display' : 'widget') }, [
    h('summary', `${part}: ${winner ? `${winner.block}, from ${winner.layer}` : 'no block'}`),
    h('ol', blocks),
  ])
}

/** For each part, every candidate in order. A layer that lacks the block is struck out. */
export const blocksOf = (view: ViewNode, copy: (slot: string) => void): VNode[] =>
  lineage(view).some(drawnIn)
    ? partsOf(view.plan).map((part) => partOf(view, part, copy))
    : [h('p', 'This view is not drawn, so it has no blocks yet.')]
