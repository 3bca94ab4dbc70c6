import { usePrimeVue } from 'primevue/config'
import DatePicker from 'primevue/datepicker'
import { computed, defineComponent, h, type Component, type VNode } from 'vue'
import type { BlockProps } from '../../index.js'
import { dayOf, firstDayOf, hasTwelveHours, monthNames, weekdayNames, withTimeOf } from '../library/calendar.js'

/** DatePicker has no prop for its locale, and reads the app's `$primevue`. This one is given a copy of that. */
const LocalPicker = defineComponent({
  name: 'DatePicker',
  extends: DatePicker as object,
  props: { settings: Object },
  computed: {
    $primevue(): unknown {
      return this.settings
    },
  },
}) as Component

/** The form's months and days, under PrimeVue's keys. Other words stay the app's. */
const namesIn = (locale: string): object => ({
  monthNames: monthNames(locale, 'long'),
  monthNamesShort: monthNames(locale, 'short'),
  dayNames: weekdayNames(locale, 'long'),
  dayNamesMin: weekdayNames(locale, 'short'),
})

interface Props extends BlockProps {
  modelValue: Date | null
}

/** A calendar, a clock or both. They are two pickers, as one with both turns 12 AM into noon when a day is picked. */
export const panelOf = (...parts: ('calendar' | 'clock')[]): Component =>
  defineComponent(
    (props: Props, { emit }) => {
      const { config } = usePrimeVue()
      const settings = computed(() => {
        const { locale } = props.view
        const firstDayOfWeek = firstDayOf(locale) ?? config.locale?.firstDayOfWeek
        return { config: { ...config, locale: { ...config.locale, ...namesIn(locale), firstDayOfWeek } } }
      })
      const pick = (date: Date): void => emit('update:modelValue', date)
      const pickDay = (day: Date): void => pick(withTimeOf(day, props.modelValue))

      function picker(part: 'calendar' | 'clock'): VNode {
        const { view, vars, modelValue } = props
        const own =
          part === 'calendar'
            ? {
                minDate: dayOf(vars.min),
                maxDate: dayOf(vars.max),
                selectOtherMonths: true,
                'onUpdate:modelValue': pickDay,
              }
            : {
                timeOnly: true,
                hourFormat: hasTwelveHours(view.locale) ? '12' : '24',
                showSeconds: !!view.options.withSeconds,
                'onUpdate:modelValue': pick,
              }
        return h(LocalPicker, { inline: true, settings: settings.value, modelValue, ...own })
      }

      return () => h('div', { class: 'fb-p-calendar' }, parts.map(picker))
    },
    { name: 'PrimeVueCalendar', props: ['view', 'vars', 'modelValue'], emits: ['update:modelValue'] },
  )
