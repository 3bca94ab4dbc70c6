import type { Attributes } from '../../type/options.js'
import type { View } from '../../type/view.js'
import { isComposing } from '../is-composing.js'
import { movesOf } from './has-steps.js'

/** The inputs in which Enter does something other than to submit. */
const KEEPS_ENTER = /^(button|submit|reset|image|file|color)$/

/** A browser would press the form's first submit button, which need not be the flow's. */
function takeEnter(flow: View, event: KeyboardEvent): unknown {
  const input = event.target as HTMLInputElement
  if (event.key !== 'Enter' || input.tagName !== 'INPUT' || KEEPS_ENTER.test(input.type)) return
  if (event.defaultPrevented || isComposing(event)) return
  const moves = movesOf(flow)
  if (!moves.position.isLast.value) {
    event.preventDefault()
    return moves.next()
  }
  const finish = [...flow].find(({ key }) => key === 'finishButton')
  const button = finish && (input.form?.elements.namedItem(finish.vars.id) as HTMLElement | null)
  if (!button) return
  event.preventDefault()
  button.click()
}

/** Before the last step a submit means Next, unless its button says that it means something else. */
function takeSubmit(flow: View, event: SubmitEvent): unknown {
  const moves = movesOf(flow)
  const hasOwnMeaning = event.submitter?.matches('[name], [formnovalidate], [formmethod], [formaction]')
  if (event.defaultPrevented || event.target !== event.currentTarget) return
  if (hasOwnMeaning || moves.position.isLast.value) return
  event.preventDefault()
  return moves.next()
}

/** They go on the `<form>` of a flow that is a whole form, and on the wrapper of any other. */
export const flowListeners = (flow: View): Attributes => ({
  // Vue hands a rejection of what a listener returns to the app's error handler.
  onKeydown: (event: KeyboardEvent) => takeEnter(flow, event),
  onSubmit: (event: SubmitEvent) => takeSubmit(flow, event),
})
