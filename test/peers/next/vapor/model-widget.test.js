import { expect, onTestFinished, test, vi } from 'vitest'
import { createApp, h, nextTick, vaporInteropPlugin } from 'vue'
import { defineTheme, defineType, field, FormRoot, modelWidget, MoneyType, TextType, useForm } from 'vue-form-blocks'
import PairInput from './PairInput.vue'
import PlainInput from './PlainInput.vue'
import WrappedInput from './WrappedInput.vue'

// Vue's build for Node has no Vapor.
vi.mock('vue', () => import('vue/dist/vue.runtime-with-vapor.esm-browser.js'))

const OrderType = defineType({
  name: 'order',
  fields: { price: field(MoneyType, { divisor: 100, min: 100 }), note: field(TextType, { required: false }) },
})

test.each(Object.entries({ PlainInput, WrappedInput, PairInput }))(
  'the Vapor component %s is a widget',
  async (_, component) => {
    const form = useForm(OrderType, { data: { price: 1250 } })
    const themes = [defineTheme({ name: 'vapor', blocks: { money_widget: modelWidget(component) } })]
    const app = createApp(() => h(FormRoot, { form, themes })).use(vaporInteropPlugin)
    app.mount(document.body.appendChild(document.createElement('div')))
    onTestFinished(() => app.unmount())

    const [input, note] = document.querySelectorAll('input')
    async function type(text) {
      input.value = text
      input.dispatchEvent(new Event('input', { bubbles: true }))
      await nextTick()
    }
    expect([input.value, input.name, input.labels[0].textContent]).toEqual(['12.50', 'order[price]', 'Price'])
    expect([...document.querySelectorAll('[id=order_price]')]).toEqual([input])

    form.children.price.focus()
    expect(document.activeElement).toBe(input)
    await type('0.5')
    note.focus()
    await nextTick()
    expect([form.data.price, form.valid]).toEqual([50, false])
    expect([...document.querySelectorAll('[aria-invalid]')]).toEqual([input])

    await type('12.59')
    expect([form.data.price, document.querySelector('[aria-invalid]')]).toEqual([1259, null])
    form.reset()
    await nextTick()
    expect(input.value).toBe('12.50')
  },
)
