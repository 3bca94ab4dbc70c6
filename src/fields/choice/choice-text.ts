import { listOf } from '../../locale/list.js'
import { say } from '../../locale/message.js'
import { choiceMessages } from '../../locale/messages/choice.js'
import type { View } from '../../type/view.js'
import { sourceOf } from './choice-source.js'
import { labelOf } from './choice-views.js'

/** A saved value that is not on offer still shows. The app's `choiceLabel` knows only its choices, so it is not asked. */
function strayText(data: unknown): string {
  if (typeof data !== 'object') return String(data ?? '')
  const { label, name, title, id } = (data ?? {}) as Record<string, unknown>
  return String(label ?? name ?? title ?? id ?? '')
}

/** The labels of what is chosen. */
export function choiceText(data: unknown, view: View): string {
  const { list, state } = sourceOf(view)
  if (state.value === 'loading') return view.translate(say(choiceMessages, 'loading'))
  const texts = (view.options.multiple ? (data as unknown[]) : [data]).map((item) => {
    const choice = list.value.byData(item)
    return choice ? labelOf(view, choice.label) : strayText(item)
  })
  return listOf(texts, view.locale)
}
