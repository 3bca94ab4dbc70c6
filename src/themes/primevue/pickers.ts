import ColorPicker from 'primevue/colorpicker'
import { usePrimeVue, type PrimeVueLocaleOptions } from 'primevue/config'
import InputGroup from 'primevue/inputgroup'
import InputGroupAddon from 'primevue/inputgroupaddon'
import InputText from 'primevue/inputtext'
import Popover, { type PopoverMethods } from 'primevue/popover'
import { defineComponent, h, shallowRef, type Component, type FunctionalComponent, type VNode } from 'vue'
import type { BlockProps, ModelWidgetOptions, Vars } from '../../index.js'
import { bound, widget } from '../library/blocks.js'
import { Calendar, Clock } from '../library/icons.js'
import { button, QUIET } from './buttons.js'
import { panelOf } from './calendar.js'
import { stateOf } from './state.js'

interface Picker {
  /** What the text box holds. */
  as: ModelWidgetOptions['as']
  panel: Component
  icon(vars: Vars): Component
  /** The name of the button, from PrimeVue's words. Without one it is the field's label. */
  title?(words?: PrimeVueLocaleOptions): string | undefined
  /** Whether one pick is the whole choice. */
  closesOnPick?: boolean
}

/** Where the keys start in a calendar. PrimeVue would take its first cell, even a disabled one. */
const STARTS = ['[aria-selected=true]', '[data-p-today=true] > [aria-disabled=false]', '[aria-disabled=false]']

/**
 * A text box that the field reads, with PrimeVue's picker in a popover. DatePicker's own box drops text that it cannot
 * read without a word, and ColorPicker's cannot be used by keyboard.
 */
function pickerField({ as, panel, icon, title, closesOnPick }: Picker): Component {
  const box = defineComponent(
    (props: BlockProps, { attrs }) => {
      const { config } = usePrimeVue()
      const popover = shallowRef<PopoverMethods>()
      const content = shallowRef<HTMLElement>()
      const isOpen = shallowRef(false)

      function enter(): void {
        isOpen.value = true
        const days = [...(content.value?.querySelectorAll<HTMLElement>('td > [aria-disabled]') ?? [])]
        const start = STARTS.map((wanted) => days.find((day) => day.matches(wanted))).find(Boolean) ?? content.value
        for (const day of days) day.tabIndex = day === start ? 0 : -1
        // By its name the field knows that the focus has not left it.
        start?.setAttribute('data-name', props.vars.fullName)
        start?.focus({ preventScroll: true })
      }

      function close(): void {
        popover.value?.hide()
        props.view.focus()
      }

      return () => {
        const { view, vars } = props
        const name = title?.(config.locale) ?? (vars.label || vars.name)
        const opener = {
          disabled: vars.disabled || !!attrs.readonly,
          'aria-label': name,
          'aria-haspopup': 'dialog',
          'aria-expanded': isOpen.value,
          'data-name': vars.fullName,
          onClick: (event: Event) => popover.value?.toggle(event),
        }
        const control = closesOnPick ? { 'onUpdate:modelValue': close } : {}
        const inside = (): VNode =>
          h('div', { ref: content, class: 'fb-p-panel', tabindex: -1 }, [h(panel, { view, vars, control })])
        const dialog = {
          ref: popover,
          class: 'fb-p-popover',
          'aria-label': name,
          onShow: enter,
          onHide: () => (isOpen.value = false),
        }
        return h('div', { class: 'fb-p-picker' }, [
          h(InputGroup, () => [
            h(InputText, { ...stateOf(attrs), ...attrs }),
            h(InputGroupAddon, () => button({ ...QUIET, icon: icon(vars) }, opener)),
          ]),
          h(Popover, dialog, inside),
        ])
      }
    },
    { name: 'PrimeVuePickerField', props: ['view', 'vars'], inheritAttrs: false },
  )
  return bound(box, as)
}

const dates = { as: 'localText', icon: () => Calendar, title: (words) => words?.chooseDate } satisfies Partial<Picker>

export const DateField = pickerField({ ...dates, panel: bound(panelOf('calendar'), 'date'), closesOnPick: true })
export const DateTimeField = pickerField({ ...dates, panel: bound(panelOf('calendar', 'clock'), 'date') })
export const TimeField = pickerField({ as: 'localText', icon: () => Clock, panel: bound(panelOf('clock'), 'date') })

const colorOf = ({ data }: Vars): string | undefined => (/^#[\da-f]{6}$/i.test(`${data}`) ? `${data}` : undefined)

const swatchOf =
  (vars: Vars): FunctionalComponent =>
  () =>
    h('span', { class: 'fb-p-swatch', style: { background: colorOf(vars) } })

/** ColorPicker gives its digits without the `#`. */
const Palette = widget(({ view, vars }) =>
  h(ColorPicker, {
    inline: true,
    modelValue: colorOf(vars),
    'onUpdate:modelValue': (hex: string) => (view.value = `#${hex}`),
  }),
)

export const ColorField = pickerField({ as: 'text', panel: Palette, icon: swatchOf })
