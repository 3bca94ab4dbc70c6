import { defineComponent, h, mergeProps, shallowRef, type Component, type FunctionalComponent, type VNode } from 'vue'
import { useLocale } from 'vuetify'
import { VBtn } from 'vuetify/components/VBtn'
import { VColorPicker } from 'vuetify/components/VColorPicker'
import { VDatePicker } from 'vuetify/components/VDatePicker'
import { VLocaleProvider } from 'vuetify/components/VLocaleProvider'
import { VMenu } from 'vuetify/components/VMenu'
import { VSheet } from 'vuetify/components/VSheet'
import { VTextField } from 'vuetify/components/VTextField'
import { VTimePicker } from 'vuetify/components/VTimePicker'
import type { BlockProps, ModelWidgetOptions } from '../../index.js'
import { bound } from '../library/blocks.js'
import { dayOf, hasTwelveHours, withTimeOf } from '../library/calendar.js'
import { Field } from './field.js'

interface PanelProps extends BlockProps {
  modelValue: Date | null
}

interface Picker {
  /** What the text box holds. */
  as: ModelWidgetOptions['as']
  panel: Component
  /** The key of the button's name among Vuetify's messages. */
  title: string
  icon(props: BlockProps): object
  /** Whether one pick is the whole choice. */
  closesOnPick?: boolean
}

/**
 * A text box that the field reads, with Vuetify's picker in a menu. VDateInput reads the text itself: it drops half a
 * date, and turns the 31st of February into a day in March.
 */
function pickerField({ as, panel, title, icon, closesOnPick }: Picker): Component {
  const box = defineComponent(
    (props: BlockProps, { attrs }) => {
      const isOpen = shallowRef(false)
      const { t, messages } = useLocale()

      function close(): void {
        isOpen.value = false
        props.view.focus()
      }

      function menuContent(): VNode {
        const { view, vars } = props
        const { locale } = view
        // Vuetify's words are registered by language, and its dates need the whole tag.
        const words = {
          ...messages.value,
          [locale]: messages.value[locale] ?? messages.value[locale.split('-')[0]] ?? {},
        }
        const control = closesOnPick ? { onPicked: close } : {}
        return h(VSheet, { role: 'dialog', 'aria-label': t(title) }, () =>
          h(VLocaleProvider, { locale, messages: words }, () => h(panel, { view, vars, control })),
        )
      }

      function menu(): VNode {
        const { vars } = props
        const button = {
          class: 'fb-v-opener',
          variant: 'text',
          density: 'comfortable',
          size: 'small',
          disabled: vars.disabled || !!attrs.readonly,
          'aria-label': t(title),
          'aria-haspopup': 'dialog',
          // A button cannot hold a dialog.
          'aria-owns': null,
          'data-name': vars.fullName,
          onMousedown: stop,
        }
        return h(
          VMenu,
          {
            closeOnContentClick: false,
            location: 'bottom end',
            modelValue: isOpen.value,
            'onUpdate:modelValue': (open: boolean) => (isOpen.value = open),
          },
          {
            activator: (slot: { props: Record<string, unknown> }) =>
              h(VBtn, mergeProps(slot.props, button, { ...icon(props) })),
            default: menuContent,
          },
        )
      }

      return () => h(Field, { is: VTextField, view: props.view, ...attrs }, { 'append-inner': menu })
    },
    { name: 'VuetifyPickerField', props: ['view', 'vars'], inheritAttrs: false },
  )
  return bound(box, as)
}

/** A press in a field would move the focus to its text box. */
const stop = (event: Event): void => event.stopPropagation()

type Panel = FunctionalComponent<PanelProps, ['update:modelValue', 'picked']>

function panel(draw: (props: PanelProps, pick: (date: Date) => void) => VNode): Panel {
  const component: Panel = (props, { emit }) =>
    draw(props, (date) => {
      emit('update:modelValue', date)
      emit('picked')
    })
  return Object.assign(component, { props: ['view', 'vars', 'modelValue'], emits: ['update:modelValue', 'picked'] })
}

function calendar({ vars, modelValue }: PanelProps, pick: (date: Date) => void): VNode {
  return h(VDatePicker, {
    hideHeader: true,
    showAdjacentMonths: true,
    color: 'primary',
    min: dayOf(vars.min),
    max: dayOf(vars.max),
    modelValue,
    'onUpdate:modelValue': (day: unknown) => pick(withTimeOf(day as Date, modelValue)),
  })
}

function clock({ view, modelValue }: PanelProps, pick: (date: Date) => void): VNode {
  function onUpdate(time: string | null): void {
    if (!time) return
    const [hours, minutes, seconds = 0] = time.split(':').map(Number)
    const date = new Date(modelValue ?? Date.now())
    date.setHours(hours, minutes, seconds, 0)
    pick(date)
  }
  return h(VTimePicker, {
    title: '',
    format: hasTwelveHours(view.locale) ? 'ampm' : '24hr',
    useSeconds: !!view.options.withSeconds,
    color: 'primary',
    modelValue,
    'onUpdate:modelValue': onUpdate,
  })
}

const dates = { as: 'localText', title: '$vuetify.datePicker.title', icon: () => ({ icon: '$calendar' }) } as const

/** Vuetify has no alias for a clock, and the app's icon set is not known. */
const CLOCK = 'svg:M12 2a10 10 0 1 0 0 20a10 10 0 1 0 0-20M12 4a8 8 0 1 1 0 16a8 8 0 1 1 0-16M11 7v6h6v-2h-4V7z'

export const DateField = pickerField({ ...dates, panel: bound(panel(calendar), 'date'), closesOnPick: true })

export const TimeField = pickerField({
  as: 'localText',
  title: '$vuetify.timePicker.title',
  icon: () => ({ icon: CLOCK }),
  panel: bound(panel(clock), 'date'),
})

export const DateTimeField = pickerField({
  ...dates,
  panel: bound(
    panel((...given) => h('div', { class: 'fb-v-pickers' }, [calendar(...given), clock(...given)])),
    'date',
  ),
})

const swatchOf = ({ vars }: BlockProps): string | undefined =>
  /^#[\da-f]{6}$/.test(vars.data as string) ? (vars.data as string) : undefined

const Palette: FunctionalComponent<BlockProps> = (props) =>
  h(VColorPicker, {
    modes: ['hex'],
    mode: 'hex',
    hideInputs: true,
    modelValue: swatchOf(props),
    'onUpdate:modelValue': (color: unknown) => (props.view.value = color),
  })
Palette.props = ['view', 'vars', 'control']

export const ColorField = pickerField({
  as: 'text',
  panel: Palette,
  title: '$vuetify.open',
  icon: (props) => ({ icon: true, variant: 'flat', border: true, color: swatchOf(props) }),
})
