// What every test page loads. The functions that a test runs in the page use these globals.
import * as vue from 'vue'
import * as library from 'vue-form-blocks'

const { defineType, formPlugin, useForm, SubmitType } = library

let home = document

/** Warnings and uncaught errors, any of which fails the test. */
const complaints = []
console.warn = console.error = (...words) => complaints.push(words.join(' '))
addEventListener('error', ({ message }) => complaints.push(message))
addEventListener('unhandledrejection', ({ reason }) => complaints.push(String(reason)))

/** The data of each call of `onSubmit`. */
const saved = []

/**
 * Draws a form called `f`, of some fields and a `save` button. It posts natively if its options have an `action`.
 * The other options are those of `useForm`.
 */
function show({ fields, template = '<FormRoot :form />', components, inFrame, ...options }) {
  document.body.insertAdjacentHTML('beforeend', '<p id="outside">Outside the form</p>')
  if (inFrame) {
    const frame = Object.assign(document.createElement('iframe'), { width: 600, height: 400 })
    home = document.body.appendChild(frame).contentDocument
  }
  const type = defineType({ name: 'f', fields: { ...fields, save: SubmitType } })
  const onSubmit = 'action' in options ? undefined : (data) => saved.push(data)
  const setup = () => ({ form: (window.form = useForm(type, { onSubmit, ...options })) })
  const app = vue.createApp({ template, components, setup }).use(formPlugin)
  app.mount(home.body.appendChild(document.createElement('main')))
}

const one = (selector) => home.querySelector(selector) ?? document.querySelector(selector)

function pointOn(selector, across) {
  const element = one(selector)
  const { left, top, width, height } = element.getBoundingClientRect()
  const frame = element.ownerDocument.defaultView.frameElement?.getBoundingClientRect() ?? { left: 0, top: 0 }
  return [frame.left + left + width * across, frame.top + top + height / 2].map(Math.round)
}

Object.assign(window, {
  kit: { ...vue, ...library },
  show,
  saved,
  complaints,
  pointOn,
  one,
  all: (selector) => [...home.querySelectorAll(selector)],
  errors: () => [...home.querySelectorAll('[role=alert]')].map(({ textContent }) => textContent).filter(Boolean),
})
