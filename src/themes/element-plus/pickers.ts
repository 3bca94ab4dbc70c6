import { ElDatePickerPanel, ElIcon, ElInput, ElPopover, ElTimePicker, useLocale } from 'element-plus'
import { defineComponent, h, shallowRef, type Component, type VNode } from 'vue'
import { modelWidget, type BlockProps, type View } from '../../index.js'
import { bound } from '../library/blocks.js'
import { dayOf, hasTwelveHours } from '../library/calendar.js'
import { Calendar } from '../library/icons.js'
import { provideCalendarLocale } from './calendar-locale.js'
import { IN_PLACE } from './popup.js'

function timeFormatOf({ locale, options }: View): string {
  const seconds = options.withSeconds ? ':ss' : ''
  return hasTwelveHours(locale) ? `h:mm${seconds} A` : `HH:mm${seconds}`
}

function isOutside(day: Date, { min, max }: BlockProps['vars']): boolean {
  const midnight = new Date(day).setHours(0, 0, 0, 0)
  return midnight < Number(dayOf(min)) || midnight > Number(dayOf(max))
}

/**
 * A text box that the field reads, with Element Plus's calendar in a popover. ElDatePicker reads the text itself,
 * and drops what it cannot read without a word.
 */
function pickerField(type: 'date' | 'datetime'): Component {
  const Panel = modelWidget(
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
  ) as Component

  const box = defineComponent(
    (props: BlockProps, { attrs }) => {
      provideCalendarLocale(() => props.view.locale)
      const { t } = useLocale()
      const isOpen = shallowRef(false)
      const button = shallowRef<HTMLElement>()

      function close(): void {
        isOpen.value = false
        props.view.focus()
      }

      function closeByKey(event: KeyboardEvent): void {
        if (event.key !== 'Escape' || !isOpen.value) return
        event.stopPropagation()
        close()
      }

      return () => {
        const { view, vars } = props
        const name = t('el.datepicker.selectDate')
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
            [h(ElIcon, () => h(Calendar))],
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
        const control = type === 'date' ? { 'onUpdate:modelValue': close } : {}
        return h('div', { class: 'fb-el-picker', onKeydownCapture: closeByKey }, [
          h(ElInput, { validateEvent: false, ...attrs }, { suffix: opener }),
          button.value && h(ElPopover as Component, popover, () => h(Panel, { view, vars, control })),
        ])
      }
    },
    { name: 'ElementPlusPickerField', props: ['view', 'vars'], inheritAttrs: false },
  )
  return bound(box, 'localText')
}

export const DateField = pickerField('date')
export const DateTimeField = pickerField('datetime')

export const TimeField: Component = modelWidget(
  ElTimePicker,
  ({ view }) => ({
    ...IN_PLACE,
    format: timeFormatOf(view),
    class: 'fb-el-time',
    persistent: false,
    validateEvent: false,
  }),
  { as: 'date' },
)
