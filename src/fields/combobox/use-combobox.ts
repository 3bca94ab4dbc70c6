import { computed, h, onDeactivated, shallowRef, watch, type Ref, type VNode, type VNodeChild } from 'vue'
import { say } from '../../locale/message.js'
import { comboboxMessages } from '../../locale/messages/combobox.js'
import type { Attributes } from '../../type/options.js'
import type { Vars, View } from '../../type/view.js'
import { isComposing } from '../is-composing.js'
import type { Option } from './matching.js'
import { ComboboxPopup, optionId } from './popup.js'
import { isLocked } from './text-box.js'

/** What a widget tells its combobox. */
interface Source {
  options(): readonly Option[]
  /** Why there is nothing, or nothing yet. With neither this nor options, no list shows. */
  note?(): string | undefined
  chosen?(): ReadonlySet<string>
  content?(option: Option): VNodeChild
  pick(option: Option): void
}

export interface Combobox {
  /** The text box. */
  box: Ref<HTMLInputElement | undefined>
  isOpen: Readonly<Ref<boolean>>
  /** The option that the arrow keys are on. */
  active: Readonly<Ref<Option | undefined>>
  close(): void
  /** For the text box. A key that it has used is `defaultPrevented`. */
  attributes(): Attributes
  popup(): VNode | null
  /** What a screen reader is told of the list. */
  summary(): string
}

const PAGE = 10

/** The WAI-ARIA combobox with a list, in which nothing is selected until the user moves to it. */
export function useCombobox(props: { view: View; vars: Vars }, source: Source): Combobox {
  const box = shallowRef<HTMLInputElement>()
  const isWanted = shallowRef(false)
  // By its value, so that the keys stay on it when the options around it change.
  const activeValue = shallowRef<string>()
  const options = computed(source.options)
  const isOpen = computed(
    () => isWanted.value && !isLocked(props.vars) && (options.value.length > 0 || !!source.note?.()),
  )
  const place = computed(() =>
    isOpen.value && activeValue.value !== undefined
      ? options.value.findIndex(({ value }) => value === activeValue.value)
      : -1,
  )
  const active = computed(() => (place.value < 0 ? undefined : options.value[place.value]))
  const listId = (): string => `${props.vars.id}-list`

  function close(): void {
    isWanted.value = false
    activeValue.value = undefined
  }
  onDeactivated(close)
  // Not every browser sends `blur` when it disables the focused control.
  watch(() => isLocked(props.vars), close)

  function pick(option: Option): void {
    if (!option.attr?.disabled) source.pick(option)
  }

  /** A single step goes round at the ends, and a page stops there. */
  function move(step: number): void {
    const { length } = options.value
    const from = place.value < 0 && step < 0 ? length : place.value
    const to = Math.abs(step) === 1 ? (from + step + length) % length : Math.max(0, Math.min(length - 1, from + step))
    activeValue.value = options.value[to]?.value
  }

  function onArrow({ key, altKey }: KeyboardEvent): void {
    const wasOpen = isOpen.value
    isWanted.value = true
    if (altKey) return key === 'ArrowUp' ? close() : undefined
    const chosen = wasOpen || props.vars.multiple ? undefined : source.chosen?.()
    const current = chosen && options.value.find(({ value }) => chosen.has(value))
    if (current) activeValue.value = current.value
    else move(key === 'ArrowUp' ? -1 : 1)
  }

  function onKeydown(event: KeyboardEvent): void {
    const { key } = event
    if (isComposing(event) || isLocked(props.vars) || event.defaultPrevented) return
    // These move the caret, and so hand the keys back to the text.
    if (/^(Home|End|ArrowLeft|ArrowRight)$/.test(key)) activeValue.value = undefined
    if (key === 'ArrowDown' || key === 'ArrowUp') onArrow(event)
    else if (!isOpen.value) return
    else if (key === 'PageDown' || key === 'PageUp') move(key === 'PageUp' ? -PAGE : PAGE)
    else if (key === 'Enter' && active.value) pick(active.value)
    else if (key === 'Escape') {
      close()
      // A dialog around the field would close too.
      event.stopPropagation()
    } else return
    event.preventDefault()
  }

  function openAfresh(): void {
    isWanted.value = true
    activeValue.value = undefined
  }

  return {
    box,
    isOpen,
    active,
    close,
    attributes: () => ({
      role: 'combobox',
      'aria-autocomplete': 'list',
      'aria-expanded': isOpen.value,
      'aria-controls': isOpen.value ? listId() : undefined,
      'aria-activedescendant': active.value && optionId(listId(), place.value),
      onKeydown,
      onInput: openAfresh,
      onClick: openAfresh,
      onBlur: close,
    }),
    popup: () =>
      isOpen.value
        ? h(ComboboxPopup, {
            id: listId(),
            label: nameOfBox(props.vars),
            box: box.value!,
            options: options.value,
            active: place.value,
            chosen: source.chosen?.(),
            multiple: props.vars.multiple,
            note: source.note?.(),
            content: source.content,
            pick,
          })
        : null,
    summary() {
      if (!isOpen.value) return ''
      const count = options.value.length
      return source.note?.() ?? props.view.translate(say(comboboxMessages, 'matchCount', { count }))
    },
  }
}

export const nameOfBox = ({ label, attr, name }: Vars): string => label || (attr['aria-label'] as string) || name
