import { CheckboxType, defineType, field, FlowType, TextType } from 'vue-form-blocks'
import { all, draw } from './draw.js'

const step = (key, options, own) => field(defineType({ fields: { [key]: field(TextType, own) } }), options)

/** Three steps of one field each. The second is skipped by a checkbox that shows on all. */
export const checkoutType = ({ parent = FlowType, name, city, card, fields, options } = {}) =>
  defineType({
    name: 'checkout',
    parent,
    options,
    fields: {
      pickUp: field(CheckboxType, { required: false }),
      contact: step('name', {}, name),
      address: step('city', { when: ({ parent }) => !parent.data.pickUp }, city),
      payment: step('card', { inheritData: true }, card),
      ...fields,
    },
  })

export const FILLED = { contact: { name: 'Ada' }, address: { city: 'Bath' }, card: '42' }

export const drawCheckout = ({ type, ...settings } = {}) => draw(checkoutType(type), settings)

export const shown = (selector) => all(selector).filter((element) => !element.closest('[hidden]'))

export const shownTexts = (selector) => shown(selector).map(({ textContent }) => textContent)

export const button = (text) => shown('button').find(({ textContent }) => textContent === text)

export const focused = () => document.activeElement.id || document.activeElement.textContent
