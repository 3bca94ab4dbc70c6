import { ElDatePickerPanel, ElIcon, ElInput, ElPopover, ElTimePicker, useLocale } from 'element-plus'
import { defineComponent, h, shallowRef, type Component, type VNode } from 'vue'
import { modelWidget, type BlockProps, type View } from '../../index.js'
import { bound } from '../library/blocks.js'
import { provideCalendarLocale } from './calendar-locale.js'
import { Calendar } from './icons.js'
import { IN_PLACE } from './popup.js'

function timeFormatOf({ locale, options }: View): string {
  const { hour12 } = new Intl.DateTimeFormat(locale, { hour: 'numeric' }).resolvedOptions()
  const seconds = options.withSeconds ? ':ss' : ''
  return hour12 ? `h:mm${seconds} A` : `HH:mm${seconds}`
}

/** `min` and `max` are in ISO 8601, which starts with the day. */
function isOutside(day: Date, { min, max }: BlockProps['vars']): boolean {
  const midnight = (limit: unknown): Date => new Date(`${String(limit).split('T')[0]}T00:00`)
  return (!!min && day < midnight(min)) || (!!max && new Date(day).setHours(0, 0, 0, 0) > +midnight(max))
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
              class: 'fb-el-opener',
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
