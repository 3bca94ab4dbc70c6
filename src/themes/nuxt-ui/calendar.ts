import { CalendarDate, Time } from '@internationalized/date'
import UCalendar from '@nuxt/ui/components/Calendar.vue'
import UInputTime from '@nuxt/ui/components/InputTime.vue'
import { h, type Component, type FunctionalComponent, type VNode } from 'vue'
import type { BlockProps } from '../../index.js'
import { bound } from '../library/blocks.js'
import { dayOf, firstDayOf, withTimeOf } from '../library/calendar.js'

interface Props extends BlockProps {
  modelValue: Date | null
}

const calendarDateOf = (date?: Date | null): CalendarDate | undefined =>
  date ? new CalendarDate(date.getFullYear(), date.getMonth() + 1, date.getDate()) : undefined

/** A calendar, with a clock under it if `hasClock`. Nuxt UI holds dates of its own kind, which know no zone. */
export function calendarOf(hasClock: boolean): Component {
  const Panel: FunctionalComponent<Props, ['update:modelValue']> = ({ view, vars, modelValue: date }, { emit }) => {
    const { locale } = view
    const pickDay = (day: CalendarDate): void => emit('update:modelValue', withTimeOf(new Date(`${day}T12:00`), date))

    function pickTime(time?: Time): void {
      if (time) emit('update:modelValue', new Date(`${calendarDateOf(date ?? new Date())}T${time}`))
    }

    const clock = (): VNode =>
      h(UInputTime, {
        locale,
        granularity: view.options.withSeconds ? 'second' : 'minute',
        modelValue: date ? new Time(date.getHours(), date.getMinutes(), date.getSeconds()) : undefined,
        'onUpdate:modelValue': pickTime,
      })

    const calendar = h(UCalendar, {
      locale,
      weekStartsOn: firstDayOf(locale),
      preventDeselect: true,
      minValue: calendarDateOf(dayOf(vars.min)),
      maxValue: calendarDateOf(dayOf(vars.max)),
      modelValue: calendarDateOf(date) ?? null,
      'onUpdate:modelValue': pickDay,
    })
    return h('div', { class: 'fb-nu-calendar' }, [calendar, hasClock && clock()])
  }
  Panel.props = ['view', 'vars', 'modelValue']
  Panel.emits = ['update:modelValue']
  return bound(Panel, 'date')
}
