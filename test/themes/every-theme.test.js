import { flushPromises } from '@vue/test-utils'
import { describe, expect, onTestFinished, test } from 'vitest'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { defineType, divTheme, formPlugin, FormRoot, useForm } from 'vue-form-blocks'
import { all, byId, draw } from '../support/draw.js'
import { builtInTypes, everyType } from './every-type.js'
import { descriptionOf, faultsOfMarkup, groupsAround, nameOf, readOut } from './reading.js'
import { themes } from './themes.js'

const options = { csrfToken: 'secret', method: 'PUT' }
const VARIANTS = {
  labelled: { help: 'Some help.' },
  unlabelled: { help: 'Some help.', label: false, rowAttr: { lang: 'en' } },
}

const hasErrors = ({ vars }) => !vars.blockPrefixes.includes('button')

const refuse = (form) =>
  form.setErrors({
    '': 'The form is refused.',
    ...Object.fromEntries([...form].filter(hasErrors).map(({ path }) => [path, `${path} is refused.`])),
  })

const state = () => ({ read: readOut(), posted: [...new FormData(all('form')[0])].map(String) })

async function drawRefused(theme, variant, template) {
  const drawn = draw(everyType(VARIANTS[variant]), { options, template, plugin: { themes: [theme] } })
  refuse(drawn.form)
  await flushPromises()
  return drawn
}

const inDivTheme = {}
async function expected(variant) {
  if (!inDivTheme[variant]) {
    const { wrapper } = await drawRefused(divTheme, variant)
    inDivTheme[variant] = state()
    wrapper.unmount()
  }
  return inDivTheme[variant]
}

test('the form under test has all 45 types', () => expect(builtInTypes).toHaveLength(45))

describe.each(themes)('$name', (theme) => {
  describe.each(Object.keys(VARIANTS))('%s', (variant) => {
    test('names every control and group, and ties each to its help and errors', async () => {
      const { form } = await drawRefused(theme, variant)
      const read = readOut()
      expect(read.filter(({ name }) => !name)).toEqual([])
      expect(read.flatMap(({ description }) => description.filter((text) => /^no element/.test(text)))).toEqual([])
      expect(faultsOfMarkup()).toEqual([])

      for (const view of [...form].filter(hasErrors)) {
        if (view.key === 'aHidden') continue
        const element = byId(view.vars.id) ?? byId(`${view.vars.id}_first`)
        const heard = [element, ...groupsAround(element)].flatMap(descriptionOf)
        expect(heard, view.path).toEqual(expect.arrayContaining(['Some help.', `${view.path} is refused.`]))
      }
      const alerts = all('[role=alert]').flatMap((alert) => [...alert.children].map((line) => line.textContent))
      expect(alerts.toSorted()).toEqual(form.allErrors.map(({ message }) => message).toSorted())
    })

    test('reads and posts as the base theme does, also as the rest of a form', async () => {
      const base = await expected(variant)
      await drawRefused(theme, variant, '<FormRoot :form><h2>Title</h2></FormRoot>')
      expect(state()).toEqual(base)
      expect(faultsOfMarkup()).toEqual([])
      expect(base.posted).toEqual(expect.arrayContaining(['_method,PUT', 'all[_token],secret', 'all[tags][1],two']))
    })

    test('is the same from the server, and hydrates in place', async () => {
      // These work another way until a script runs, and have tests of their own for that.
      const fields = { aAutocomplete: null, chips: null, aTags: null, words: null }
      const type = defineType({ name: 'all', parent: everyType(VARIANTS[variant]), fields })
      const { form, wrapper } = draw(type, { options, plugin: { themes: [theme] } })
      refuse(form)
      await flushPromises()
      const base = state()
      wrapper.unmount()
      const setup = () => {
        const form = useForm(type, options)
        refuse(form)
        return () => h(FormRoot, { form })
      }
      const createApp = () => createSSRApp({ setup }).use(formPlugin, { themes: [theme] })
      const page = document.body.appendChild(document.createElement('div'))
      page.innerHTML = await renderToString(createApp())
      expect(state()).toEqual(base)
      expect(faultsOfMarkup()).toEqual([])

      const elements = all('form *')
      const app = createApp()
      app.mount(page)
      onTestFinished(() => app.unmount())
      await flushPromises()
      expect(elements.filter((element) => !element.isConnected)).toEqual([])
    })
  })

  test('says what a control is called, and in which groups', async () => {
    await drawRefused(theme, 'labelled')
    const said = (id) => [...groupsAround(byId(id)), byId(id)].map(nameOf).join(' > ')
    expect(said('all_aText')).toBe('A text')
    expect(said('all_aCheckbox')).toBe('A checkbox')
    expect(said('all_radios_1')).toBe('Radios > Large')
    expect(said('all_tags_1')).toBe('Tags > Tags 2')
    expect(said('all_places_1_street')).toBe('Places > Places 2 > Street')
    expect(said('all_fixed_0_street')).toBe('Fixed > Fixed 1 > Street')
    expect(said('all_dateSelects_month')).toMatch(/^Date selects > .*month/i)
    expect(descriptionOf(byId('all_aMoney'))).toContain('€')
    for (const id of ['all_radios', 'all_dateSelects', 'all_aForm', 'all_tags']) {
      expect(groupsAround(byId(id)).at(-1).querySelector(':scope > legend'), id).not.toBeNull()
    }
  })

  test('disables every control of a disabled form', () => {
    draw(everyType(), { options: { disabled: true }, plugin: { themes: [theme] } })
    expect(all(':is(input, select, textarea, button:not([role=tab])):enabled').map(({ id }) => id)).toEqual([])
  })
})
