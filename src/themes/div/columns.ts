// The options `columns` and `span`. They are laid out by `style` attributes, and so need no stylesheet in any theme.
import { h, type VNode } from 'vue'
import { drawPart, type Frame } from '../../blocks/frame.js'
import { hasSpecial } from '../../blocks/look-up.js'
import type { Scope } from '../../blocks/scope.js'
import { ROW, unplacedChildren, type Automatic } from '../../blocks/unplaced.js'
import { warn } from '../../diagnostics/warnings.js'
import { unlessDeclared } from '../../type/chain.js'
import { placeOf } from '../../type/unknown-options.js'
import { addedByTypes, isButton, type ViewNode } from '../../view/index.js'
import type { Look } from '../look.js'
import { present } from '../markup.js'
import { notesOf, repeatedChildren, repeatedInputs, shapeOf } from './rows.js'

const GAP = 'var(--fb-column-gap, 1rem)'

const GRID = `display:flex;flex-wrap:wrap;column-gap:${GAP}`

/** Far above 100% in a narrow container, and below 0 in any other: a container query, which an attribute cannot hold. */
const WHEN_NARROW = '(var(--fb-narrow, 30rem) - 100%) * 9999'

/** A hair less than its share, so that rounding never pushes the last cell of a line into the next. */
const widthOf = (span: number, columns: number): string =>
  span >= columns ? '100%' : `clamp((100% + ${GAP}) * ${span} / ${columns} - ${GAP} - 0.03px, ${WHEN_NARROW}, 100%)`

/** The number of columns that an option gives. There is none where the app has an option or a var of that name. */
function countOf(view: ViewNode, name: 'columns' | 'span'): number | undefined {
  const { plan } = view
  if (plan.options[name] == null) return undefined
  const count = unlessDeclared<number | 'full'>(plan.chain, plan.options, name)
  if (count === undefined || name in (addedByTypes(view) ?? {})) return undefined
  if (count === 'full' && name === 'span') return Infinity
  if (Number.isInteger(count) && +count > 0) return +count
  if (process.env.NODE_ENV !== 'production') warn(view.root.plan.field.type, 'wrong-columns', placeOf(plan), name)
}

const isRepeated = ({ plan }: ViewNode): boolean => plan.prefixes.includes('repeated')

/** The fields of a variant are its union's, and those of a repeated field stand among its siblings. */
function columnsOf(view: ViewNode): number {
  if (isRepeated(view) && view.parent) return columnsOf(view.parent)
  return countOf(view, 'columns') ?? (view.plan.chain.claims ? columnsOf(view.parent!) : 1)
}

/** Whether the stock row of a repeated field can give each of its two rows a cell. */
function isSplit(view: ViewNode, scope: Scope): boolean {
  const { options, prefixes } = view.plan
  if (!isRepeated(view) || options.rowAttr || options.theme || countOf(view, 'span')) return false
  return !hasSpecial(scope.enter(view.plan).index, prefixes, 'row')
}

/** Tells a stock row that it stands in columns. */
const IN_COLUMNS = { inColumns: true }

function cellStyle(view: ViewNode): string {
  const span = countOf(view, 'span')
  // Buttons share a line, and their rows keep them apart.
  if (isButton(view) && !span) return `margin-inline-end:calc(-1 * ${GAP})`
  const isWide = !view.plan.isEntry && shapeOf({ view, vars: view.vars }) === 'section'
  return `flex:none;min-width:0;width:${widthOf(span ?? (isWide ? Infinity : 1), columnsOf(view.parent!))}`
}

/** The cell is around the row, so that a row of the app's or of a library's needs to know nothing of it. */
function drawCell(what: Automatic, view: ViewNode, scope: Scope): ReturnType<Automatic['draw']> {
  if (what === ROW && isSplit(view, scope)) return drawPart(view, 'row', scope, undefined, IN_COLUMNS)
  const row = what.draw(view, scope)
  if (!row || view.plan.prefixes.includes('hidden')) return row
  return h('div', { style: cellStyle(view), hidden: view.vars.rowAttr.hidden }, [row])
}

const cells = new WeakMap<Automatic, Automatic>()

/** The same child, in a cell. */
function inCell(what: Automatic): Automatic {
  if (!cells.has(what)) cells.set(what, { ...what, draw: (view, scope) => drawCell(what, view, scope) })
  return cells.get(what)!
}

/** What is no cell, but takes a whole line. */
const wholeLine = (key: string, content?: VNode[]): VNode => h('div', { key, style: 'width:100%' }, content)

/** Fields do not share a line with buttons. */
function withBreaks(children: VNode[]): VNode[] {
  const buttons = children.map(({ props }) => isButton(props!.view))
  return children.flatMap((child, place) =>
    place && buttons[place] !== buttons[place - 1] ? [wholeLine(`.break-${place}`), child] : child,
  )
}

/** As `unplacedChildren`, in the view's columns if it has some. */
export const childrenInColumns = (frame: Pick<Frame, 'view' | 'scope' | 'passed'>, what = ROW): VNode[] =>
  columnsOf(frame.view) > 1 && !isRepeated(frame.view)
    ? [h('div', { key: '.columns', style: GRID }, withBreaks(unplacedChildren(frame, inCell(what))))]
    : unplacedChildren(frame, what)

/** The rows of a repeated field, as cells among its siblings. */
export function repeatedCells(frame: Frame, look: Look): VNode[] {
  const notes = notesOf(frame, look)
  return present(
    ...repeatedChildren(frame, inCell(ROW)),
    ...repeatedInputs(frame),
    notes && wholeLine('.notes', [notes]),
  )
}
