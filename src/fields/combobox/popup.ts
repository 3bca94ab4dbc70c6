import {
  defineComponent,
  h,
  mergeProps,
  nextTick,
  onBeforeUnmount,
  onMounted,
  onUpdated,
  shallowRef,
  watch,
  type VNode,
  type VNodeChild,
} from 'vue'
import { anchor, type Anchor } from './anchor.js'
import { useDress } from './dress.js'
import type { Option } from './matching.js'

/** Only a stretch of a long list is drawn. It grows by this many options when it is scrolled to either end. */
const STRETCH = 50
const NEAR_END = 120

interface Props {
  id: string
  label: string
  box: HTMLElement
  options: readonly Option[]
  /** The place of the option that the arrow keys are on, or -1. */
  active: number
  /** The values that are chosen, where the list is that of a choice. */
  chosen?: ReadonlySet<string>
  multiple?: boolean
  /** Why there is nothing, or nothing yet. */
  note?: string
  content?(option: Option): VNodeChild
  pick(option: Option): void
}

export const optionId = (listId: string, index: number): string => `${listId}-${index}`

/** The open list of a combobox. The focus stays in the text box. */
export const ComboboxPopup = defineComponent(
  (props: Props) => {
    const dress = useDress()
    const popup = shallowRef<HTMLElement>()
    const list = shallowRef<HTMLElement>()
    const hovered = shallowRef<Option>()
    const start = shallowRef(0)
    const end = shallowRef(STRETCH)

    function showActive(): void {
      const scroller = list.value
      const option = scroller?.querySelector<HTMLElement>('[data-active]')
      if (!scroller || !option) return
      // `scrollIntoView` would scroll the page too.
      const top = props.active ? option.offsetTop : 0
      const least = option.offsetTop + option.offsetHeight - scroller.clientHeight
      scroller.scrollTop = Math.min(top, Math.max(least, scroller.scrollTop))
    }

    watch(
      () => [props.options, props.active] as const,
      ([options, active], before) => {
        const isOtherList = options !== before?.[0] && active < 0
        if (isOtherList && list.value) list.value.scrollTop = 0
        if (isOtherList || (active >= 0 && (active < start.value || active >= end.value))) {
          start.value = Math.max(0, active - STRETCH / 2)
          end.value = start.value + STRETCH
        }
        nextTick(showActive)
      },
      { immediate: true },
    )

    async function drawMore(): Promise<void> {
      const scroller = list.value!
      const { scrollTop, scrollHeight, clientHeight } = scroller
      if (scrollHeight - scrollTop - clientHeight < NEAR_END && end.value < props.options.length) end.value += STRETCH
      else if (scrollTop < NEAR_END && start.value) {
        start.value = Math.max(0, start.value - STRETCH)
        await nextTick()
        scroller.scrollTop = scrollTop + scroller.scrollHeight - scrollHeight
      }
    }

    let anchored: Anchor | undefined
    onMounted(() => {
      anchored = anchor(popup.value!, props.box)
      showActive()
    })
    onUpdated(() => anchored?.update())
    onBeforeUnmount(() => anchored?.release())

    function drawOption(option: Option, index: number): VNode {
      const { disabled, ...attr } = option.attr ?? {}
      const isActive = index === props.active
      const isChosen = !!props.chosen?.has(option.value)
      const own = {
        key: `option ${option.value}`,
        id: optionId(props.id, index),
        role: 'option',
        // Where one option is chosen, the pattern has the selection follow the arrow keys.
        'aria-selected': props.multiple ? isChosen : isActive,
        'aria-disabled': disabled ? true : undefined,
        'aria-posinset': index + 1,
        'aria-setsize': props.options.length,
        'data-active': isActive ? '' : undefined,
        onMousemove: () => (hovered.value = option),
        onClick: () => props.pick(option),
      }
      const state = isActive ? 'active-option' : option === hovered.value && 'hovered-option'
      return h('div', mergeProps(attr, dress('option', state, !!disabled && 'disabled-option'), own), [
        h('div', [props.content?.(option) ?? option.label]),
        ...(isChosen ? [tick()] : []),
      ])
    }

    function drawStretch(): VNode[] {
      const runs: { group?: string; options: VNode[] }[] = []
      for (const [offset, option] of props.options.slice(start.value, end.value).entries()) {
        if (!runs.length || runs.at(-1)!.group !== option.group) runs.push({ group: option.group, options: [] })
        runs.at(-1)!.options.push(drawOption(option, start.value + offset))
      }
      return runs.flatMap(({ group, options }) => {
        if (group === undefined) return options
        const heading = h('div', { key: 'heading', ...dress('option-group'), 'aria-hidden': 'true' }, group)
        return h('div', { key: `group ${group}`, role: 'group', 'aria-label': group }, [heading, ...options])
      })
    }

    return () => {
      const frame = {
        ref: popup,
        style: { display: 'flex', flexDirection: 'column', overflow: 'hidden' },
        // A press would take the focus from the text box, and a click would reach a label around the field.
        onMousedown: (event: Event) => event.preventDefault(),
        onClick: (event: Event) => event.preventDefault(),
        onMouseleave: () => (hovered.value = undefined),
      }
      const listbox = {
        ref: list,
        id: props.id,
        role: 'listbox',
        'aria-label': props.label,
        'aria-multiselectable': props.multiple || undefined,
        // Browsers make a tab stop of whatever scrolls.
        tabindex: -1,
        style: { position: 'relative', overflowY: 'auto', overscrollBehavior: 'contain', overflowAnchor: 'none' },
        onScroll: drawMore,
      }
      return h('div', mergeProps(dress('popup'), frame), [
        h('div', listbox, drawStretch()),
        props.note ? h('div', dress('popup-note'), props.note) : null,
      ])
    }
  },
  {
    name: 'ComboboxPopup',
    props: ['id', 'label', 'box', 'options', 'active', 'chosen', 'multiple', 'note', 'content', 'pick'],
  },
)

const tick = (): VNode =>
  h('svg', { viewBox: '0 0 16 16', width: 16, height: 24, 'aria-hidden': 'true', style: { flex: 'none' } }, [
    h('path', { d: 'm3 8.5 3.5 3.5 6.5-8', fill: 'none', stroke: 'currentColor', 'stroke-width': 2 }),
  ])
