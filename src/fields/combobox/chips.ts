import { h, shallowRef, watch, type FunctionalComponent, type Ref, type VNode } from 'vue'
import { FormBlock } from '../../components/form-block.js'
import { say } from '../../locale/message.js'
import { comboboxMessages } from '../../locale/messages/combobox.js'
import { coreMessages } from '../../locale/messages/core.js'
import type { Vars, View } from '../../type/view.js'
import { useDress } from './dress.js'
import { isLocked } from './text-box.js'
import { nameOfBox } from './use-combobox.js'

/** A tag, a chosen option, or one that is offered: what the blocks for their content get as `vars.item`. */
interface Item {
  label: string
  data?: unknown
}

/** The stock content of a chip or an option. */
export const ItemLabel: FunctionalComponent<{ vars: Vars }> = ({ vars }) => (vars.item as Item).label

interface Source {
  /** The name of the block that draws a chip's content. */
  block: string
  items(): readonly Item[]
  remove(index: number): void
  box: Ref<HTMLInputElement | undefined>
}

interface Chips {
  draw(canRemove?: boolean): VNode | null
  /** What a screen reader is told of the last change. */
  news: Ref<string>
}

/** The list of tags, or of chosen options, that stands above a text box. */
export function useChips(props: { view: View; vars: Vars }, { block, items, remove, box }: Source): Chips {
  const dress = useDress()
  const news = shallowRef('')

  watch(
    () => items().map(({ label }) => label),
    (now, before) => {
      // Data that loads, or a label that arrives, is not the user's doing.
      if (now.length === before.length || !box.value?.matches(':focus')) return
      const [more, fewer] = now.length > before.length ? [now, before] : [before, now]
      const label = more.filter((each) => !fewer.includes(each)).join(', ')
      news.value = props.view.translate(say(comboboxMessages, more === now ? 'chipAdded' : 'chipRemoved', { label }))
    },
  )

  function removeButton({ label }: Item, index: number, isEnabled: boolean): VNode {
    const own = {
      type: 'button',
      'aria-label': props.view.translate(say(coreMessages, 'removeEntry', { label })),
      'data-name': props.vars.fullName,
      disabled: !isEnabled,
      // Leaving the box would make a chip of its text, and move this button from under the pointer.
      onMousedown: (event: Event) => event.preventDefault(),
      onClick() {
        box.value?.focus()
        remove(index)
      },
    }
    return h('button', { ...dress('chip-remove'), ...own }, '×')
  }

  function draw(canRemove = true): VNode | null {
    const { view, vars } = props
    const chips = items().map((item, index) =>
      h('li', dress('chip'), [
        // A name in another script must not reorder what stands around it.
        h('bdi', [h(FormBlock, { view, name: block, vars: { item } })]),
        removeButton(item, index, canRemove && !isLocked(vars)),
      ]),
    )
    // Safari drops the role of a list that has no bullets.
    return chips.length ? h('ul', { ...dress('chips'), role: 'list', 'aria-label': nameOfBox(vars) }, chips) : null
  }

  return { draw, news }
}
