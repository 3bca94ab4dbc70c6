import { dayjs, PICKER_BASE_INJECTION_KEY, TimePickPanel } from 'element-plus'
import { defineComponent, h, onMounted, provide, shallowRef, type Component } from 'vue'

/** The panel of ElTimePicker, without its box. It says `done` for OK and for Cancel, which puts the time back. */
export const Clock: Component = defineComponent(
  (props: { modelValue: Date | null; format: string }, { emit }) => {
    provide(PICKER_BASE_INJECTION_KEY, { props })
    // The panel notes that the field was empty only when it is shown after it is set up.
    const visible = shallowRef(false)
    onMounted(() => (visible.value = true))
    const now = dayjs().startOf('minute')

    function onPick(time: dayjs.Dayjs | null, staysOpen: boolean): void {
      emit('update:modelValue', time?.toDate() ?? null)
      if (!staysOpen) emit('done')
    }

    return () => {
      const parsedValue = props.modelValue ? dayjs(props.modelValue) : now
      const { format } = props
      return h(TimePickPanel as Component, { format, parsedValue, visible: visible.value, actualVisible: true, onPick })
    }
  },
  {
    name: 'ElementPlusClock',
    props: ['modelValue', 'format'],
    emits: ['update:modelValue', 'done'],
    inheritAttrs: false,
  },
)
