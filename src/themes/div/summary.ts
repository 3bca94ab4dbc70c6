import { h } from 'vue'
import { entryName } from '../../blocks/entry-controls.js'
import type { InlineBlock } from '../../blocks/frame.js'
import { say } from '../../locale/message.js'
import { coreMessages } from '../../locale/messages/core.js'
import { focus, focusErrors, holdersIn, lineage, whenUncovered, type ViewNode } from '../../view/index.js'
import type { Look } from '../look.js'
import { under } from '../markup.js'

/** Tells the street of one address from that of the next. An entry's name has its collection's in it. */
const trailOf = (holder: ViewNode): string =>
  lineage(holder)
    .filter(
      (view) =>
        view.parent && (view === holder || view.plan.isEntry || (!view.plan.entry && !view.isField && view.vars.label)),
    )
    .reverse()
    .map(entryName)
    .join(' › ')

function goTo(holder: ViewNode, event: Event): void {
  // Also when the field is off the page, since a router would take the hash for a route.
  event.preventDefault()
  whenUncovered(holder, () => {
    // Focus alone may leave the label just out of sight.
    if (holder.parent ? focus(holder) || focusErrors(holder) : focusErrors(holder) || focus(holder)) {
      document.activeElement!.scrollIntoView?.({ block: 'center' })
    }
  })
}

export const summary =
  (look: Look): InlineBlock =>
  ({ view, vars }) => {
    const items = holdersIn(view).flatMap((holder) =>
      holder.errors.map(({ message }) => {
        const link = { href: `#${holder.id}`, class: look('summary-link'), onClick: goTo.bind(null, holder) }
        return h('li', [h('a', link, holder.parent ? `${trailOf(holder)}: ${message}` : message)])
      }),
    )
    if (!items.length) return null
    const title = view.translate(say(coreMessages, 'summary', { count: items.length }))
    // No alert: each error is one already, and would be read out twice.
    const own = { class: look('summary'), role: 'group', 'aria-label': title, tabindex: -1 }
    return h('div', under(own, vars.summaryAttr), [
      h('p', { class: look('summary-title') }, title),
      h('ul', { class: look('summary-list') }, items),
    ])
  }
