import { ElDatePickerPanel, ElIcon, ElInput, ElPopover, useLocale } from 'element-plus'
import { defineComponent, h, nextTick, shallowRef, type Component, type VNode } from 'vue'
import { modelWidget, type BlockProps, type View } from '../../index.js'
import { bound } from '../library/blocks.js'
import { dayOf, hasTwelveHours } from '../library/calendar.js'
import * as icons from '../library/icons.js'
import { provideCalendarLocale } from './calendar-locale.js'
import { Clock } from './clock.js'
import { IN_PLACE } from './popup.js'

function timeFormatOf({ locale, options }: View): string {
  const seconds = options.withSeconds ? ':ss' : ''
  return hasTwelveHours(locale) ? `h:mm${seconds} A` : `HH:mm${seconds}`
}

function isOutside(day: Date, { min, max }: BlockProps['vars']): boolean {
  const midnight = new Date(day).setHours(0, 0, 0, 0)
  return midnight < Number(dayOf(min)) || midnight > Number(dayOf(max))
}

const calendarOf = (type: 'date' | 'datetime'): Component =>
  modelWidget(
    ElDatePickerPanel,
    ({ view, vars }) => ({
      type,
      border: false,
      clearable: false,
      showNow: false,
      showFooter: false,
      timeFormat: timeFormatOf(view),
      disabledDate: (day: Date) => isOutside(day, vars),
    }),
    { as: 'date' },
  )

interface Picker {
  panel: Component
  icon: Component
  /** The key of the button's name among Element Plus's words. */
  title: string
  /** The panel's listener for a whole choice. */
  closesOn?: string
}

/**
 * A text box that the field reads, with Element Plus's panel in a popover. ElDatePicker and ElTimePicker read the text
 * themselves, and drop what they cannot read without a word.
 */
function pickerField({ panel, icon, title, closesOn }: Picker): Component {
  const box = defineComponent(
    (props: BlockProps, { attrs }) => {
      provideCalendarLocale(() => props.view.locale)
      const { t } = useLocale()
      const isOpen = shallowRef(false)
      const button = shallowRef<HTMLElement>()

      async function close(): Promise<void> {
        isOpen.value = false
        // The popover gives the focus back to its button first.
        await nextTick()
        props.view.focus()
      }

      function closeByKey(event: KeyboardEvent): void {
        if (event.key !== 'Escape' || !isOpen.value) return
        event.stopPropagation()
        close()
      }

      return () => {
        const { view, vars } = props
        const name = t(title)
        const opener = (): VNode =>
          h(
            'button',
            {
              ref: button,
              type: 'button',
              class: 'fb-ui-icon-button',
              disabled: vars.disabled || !!attrs.readonly,
              'aria-label': name,
              'data-name': vars.fullName,
            },
            [h(ElIcon, () => h(icon))],
          )
        const popover = {
          visible: isOpen.value,
          'onUpdate:visible': (open: boolean) => (isOpen.value = open),
          virtualRef: button.value,
          virtualTriggering: true,
          trigger: 'click',
          role: 'dialog',
          'aria-label': name,
          placement: 'bottom-end',
          width: 'auto',
          popperClass: 'fb-el-popover',
          persistent: false,
          ...IN_PLACE,
        }
        const control = closesOn ? { [closesOn]: close } : {}
        // The calendar focuses the day that was picked, also while it fades out.
        const inside = (): VNode => h('div', { inert: !isOpen.value }, [h(panel, { view, vars, control })])
        return h('div', { class: 'fb-el-picker', onKeydownCapture: closeByKey }, [
          h(ElInput, { validateEvent: false, ...attrs }, { suffix: opener }),
          button.value && h(ElPopover as Component, popover, inside),
        ])
      }
    },
    { name: 'ElementPlusPickerField', props: ['view', 'vars'], inheritAttrs: false },
  )
  return bound(box, 'localText')
}

const dates = { icon: icons.Calendar, title: 'el.datepicker.selectDate' }

export const DateField = pickerField({ ...dates, panel: calendarOf('date'), closesOn: 'onUpdate:modelValue' })
export const DateTimeField = pickerField({ ...dates, panel: calendarOf('datetime') })

export const TimeField = pickerField({
  panel: modelWidget(Clock, ({ view }) => ({ format: timeFormatOf(view) }), { as: 'date' }),
  icon: icons.Clock,
  title: 'el.datepicker.selectTime',
  closesOn: 'onDone',
})
