import UButton from '@nuxt/ui/components/Button.vue'
import UColorPicker from '@nuxt/ui/components/ColorPicker.vue'
import UPopover from '@nuxt/ui/components/Popover.vue'
import { defineComponent, h, shallowRef, type Component, type FunctionalComponent, type VNode } from 'vue'
import type { BlockProps, ModelWidgetOptions, Vars } from '../../index.js'
import { bound, widget } from '../library/blocks.js'
import { Calendar, Clock } from '../library/icons.js'
import { calendarOf } from './calendar.js'
import { textBox } from './inputs.js'
import { keepWhileOpen } from './state.js'

interface Picker {
  /** What the text box holds. */
  as: ModelWidgetOptions['as']
  panel: Component
  icon(vars: Vars): VNode
  /** Whether one pick is the whole choice. */
  closesOnPick?: boolean
}

/** The popover would focus its first button, which goes back a year. */
function startAtDay(event: Event): void {
  const day = (event.target as Element).querySelector<HTMLElement>('td [tabindex="0"]')
  if (!day) return
  event.preventDefault()
  day.focus({ preventScroll: true })
}

/**
 * A text box that the field reads, with Nuxt UI's picker in a popover. UInputDate and UInputTime say nothing of half a
 * value, which would so be lost without a word, and UColorPicker cannot be used by keyboard.
 */
function pickerField({ as, panel, icon, closesOnPick }: Picker): Component {
  const box = defineComponent(
    (props: BlockProps & { modelValue: string }, { attrs }) => {
      const isOpen = shallowRef(false)

      function close(): void {
        isOpen.value = false
      }

      function returnToBox(event: Event): void {
        event.preventDefault()
        // After a click on another control, the focus stays there.
        const { activeElement, body } = document
        if (activeElement === body || activeElement?.closest('.fb-nu-popover')) props.view.focus()
      }

      return () => {
        const { view, vars } = props
        const opener = {
          color: 'neutral',
          variant: 'link',
          size: 'sm',
          square: true,
          class: 'fb-nu-opener',
          disabled: vars.disabled || !!attrs.readonly,
          'aria-label': vars.label || vars.name,
          'data-name': vars.fullName,
          onFocusout: keepWhileOpen,
        }
        const popover = {
          open: isOpen.value,
          'onUpdate:open': (open: boolean) => (isOpen.value = open),
          // UInputTime cancels the Escape key, for which the popover would stay open.
          content: { align: 'end', onOpenAutoFocus: startAtDay, onCloseAutoFocus: returnToBox, onEscapeKeyDown: close },
          ui: { content: 'fb-nu-popover' },
        }
        const control = closesOnPick ? { 'onUpdate:modelValue': close } : {}
        const trailing = (): VNode =>
          h(UPopover, popover, {
            default: () => h(UButton, opener, () => icon(vars)),
            content: () => h(panel, { view, vars, control }),
          })
        return textBox({ ...attrs, value: props.modelValue }, { trailing })
      }
    },
    { name: 'NuxtUiPickerField', props: ['view', 'vars', 'modelValue'], inheritAttrs: false },
  )
  return bound(box, as)
}

const dates = { as: 'localText', icon: () => h(Calendar, { class: 'fb-nu-icon' }) } as const

export const DateField = pickerField({ ...dates, panel: calendarOf(false), closesOnPick: true })
export const DateTimeField = pickerField({ ...dates, panel: calendarOf(true) })

/** Nuxt UI has no clock to pick from. */
const TimeBox: FunctionalComponent<BlockProps & { modelValue: string }> = ({ modelValue }, { attrs }) =>
  textBox({ ...attrs, value: modelValue }, { trailing: () => h(Clock, { class: 'fb-nu-icon' }) })
TimeBox.props = ['view', 'vars', 'modelValue']
TimeBox.inheritAttrs = false

export const TimeField = bound(TimeBox, 'localText')

const colorOf = ({ data }: Vars): string | undefined => (/^#[\da-f]{6}$/i.test(`${data}`) ? `${data}` : undefined)

const Palette = widget(({ view, vars }) =>
  h(UColorPicker, {
    modelValue: colorOf(vars),
    'onUpdate:modelValue': (hex: string) => (view.value = hex.toLowerCase()),
  }),
)

export const ColorField = pickerField({
  as: 'text',
  panel: Palette,
  icon: (vars) => h('span', { class: 'fb-nu-swatch', style: { background: colorOf(vars) } }),
})
