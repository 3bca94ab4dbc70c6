import { flushPromises, mount } from '@vue/test-utils'
import { h } from 'vue'
import { defineTheme, defineType, field, FormRoot, modelWidget, TextType, useForm } from 'vue-form-blocks'

/** Draws a form whose field `x` has the component as its widget, and then a stock field. */
export function drawWith(component, x, { data, props, as, idProp, locale, global } = {}) {
  const blocks = { _f_x_widget: modelWidget(component, props, { as, idProp }) }
  const themes = [defineTheme({ name: 'test', blocks })]
  const FormType = defineType({ name: 'f', fields: { x, next: field(TextType, { required: false }) } })
  let form
  function setup() {
    form = useForm(FormType, { data: { x: data }, locale })
    return () => h(FormRoot, { form, themes })
  }
  const wrapper = mount({ setup }, { attachTo: document.body, global })
  const emit = async (value) => {
    wrapper.findComponent(component).vm.$emit('update:modelValue', value)
    await flushPromises()
  }
  const given = (name = 'modelValue') => wrapper.findComponent(component).props(name)
  return { form, wrapper, view: form.get('x'), emit, given }
}

/** A component that takes these types, and whose test emits for it. */
export const taking = (type, more) => ({
  props: { modelValue: type, ...more },
  emits: ['update:modelValue'],
  template: '<input>',
})

export async function focus(element) {
  element.focus()
  await flushPromises()
}
