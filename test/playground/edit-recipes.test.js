import { flushPromises, mount } from '@vue/test-utils'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { h, ref } from 'vue'
import { formPlugin } from 'vue-form-blocks'
import { RouterView } from 'vue-router'
import { pluginsAround } from '../../playground/shell/recipe-plugins.ts'
import { all, byId, click, type } from '../support/draw.js'
import { jsonIn, textOf } from './mount-example.js'

/** Opens a recipe at an address. `props` gives what its parent passes. */
async function open(name, { at = '/', props } = {}) {
  const recipe = await import(`../../playground/recipes/${name}.vue`)
  const plugins = pluginsAround({ render: () => h(recipe.default, props?.()) })
  await plugins.router.push(at)
  const global = { plugins: [formPlugin, ...Object.values(plugins)] }
  const wrapper = mount(RouterView, { attachTo: document.body, global })
  await flushPromises()
  return { ...plugins, wrapper }
}

const press = (text) => click(all('button, a').find((each) => each.textContent === text))
const values = () => all('input, select').map(({ value }) => value)

async function typeKeys(id, keys) {
  for (const key of keys) await type(id, byId(id).value + key)
}

afterEach(() => {
  vi.restoreAllMocks()
  localStorage.clear()
})

test('a refetch fills the other fields, and a save leaves the form clean', async () => {
  await open('QueryRefetch')
  expect(values()).toEqual(['Dark mode', '1'])
  await typeKeys('idea_title', ' now ')
  await press('Refetch')
  expect([values(), jsonIn('output')]).toEqual([['Dark mode now ', '2'], { title: 'Dark mode now' }])
  await click('idea_save')
  expect(jsonIn('output')).toEqual({})
  await press('Refetch')
  expect([byId('idea_title').value.trim(), byId('idea_votes').value]).toEqual(['Dark mode now', '3'])
})

test("a store gets each edit, and the form gets an action's change and a new state", async () => {
  const { pinia } = await open('PiniaStore')
  await type('settings_font', 'Fira ')
  await press('Zoom in')
  expect([values(), pinia.state.value.editor.settings]).toEqual([['Fira ', '15'], { font: 'Fira', size: 15 }])
  pinia.state.value.editor.settings = { font: 'Lato', size: 9 }
  await flushPromises()
  expect(values()).toEqual(['Lato', '9'])
})

test("a parent's v-model gets a new object for each edit, and its own change shows", async () => {
  const first = Object.freeze({ contents: 'Books', weight: null })
  const parcel = ref(first)
  const props = () => ({ modelValue: parcel.value, 'onUpdate:modelValue': (next) => (parcel.value = next) })
  await open('DefineModel', { props })
  await typeKeys('parcel_weight', '1.50')
  expect(parcel.value).toEqual({ contents: 'Books', weight: 1.5 })
  parcel.value.contents = 'Maps'
  await flushPromises()
  expect(values()).toEqual(['Maps', '1.50'])
})

describe('a filter in the URL', () => {
  const ticked = () => all(':checked').map(({ value }) => value)
  const shown = () => [textOf('output'), byId('shop_filter_q').value, ticked()]
  const tick = (value) => click(all(`[value=${value}]`)[0])

  /** Holds each navigation back, as a guard that loads something does. */
  function slowDown(router) {
    const waiting = []
    const stop = router.beforeResolve(() => new Promise((resolve) => waiting.push(resolve)))
    return async () => {
      stop()
      for (const resolve of waiting) resolve()
      await flushPromises()
    }
  }

  test.each([
    ['/?tags=new', '', ['new']],
    ['/?q=tea&tags=new&tags=sale&inStock=true', 'tea', ['new', 'sale', '1']],
    ['/?q=tea&q=cups&inStock=false&tags', 'tea', []],
  ])('%s fills the form, and is left as it is', async (at, ...filled) => {
    await open('UrlFilter', { at })
    expect(shown()).toEqual([at, ...filled])
  })

  test('holds only what is set, and keeps the keys that are no field', async () => {
    await open('UrlFilter', { at: '/?sort=price' })
    await typeKeys('shop_filter_q', 'green tea')
    await click('shop_filter_inStock')
    expect(shown()).toEqual(['/?sort=price&q=green+tea&inStock=true', 'green tea', ['1']])
    await type('shop_filter_q', '')
    await click('shop_filter_inStock')
    expect(shown()).toEqual(['/?sort=price', '', []])
  })

  test('loses no key while the router lags', async () => {
    const { router } = await open('UrlFilter')
    const catchUp = slowDown(router)
    await typeKeys('shop_filter_q', 'green ')
    expect(shown()).toEqual(['/', 'green ', []])
    await catchUp()
    await typeKeys('shop_filter_q', 'tea')
    expect(shown()).toEqual(['/?q=green+tea', 'green tea', []])
  })

  test('follows Back and Forward', async () => {
    const { router } = await open('UrlFilter')
    await typeKeys('shop_filter_q', 'tea')
    await tick('new')
    await tick('sale')
    await press('Back')
    expect(shown()).toEqual(['/?q=tea&tags=new', 'tea', ['new']])
    await press('Back')
    expect(shown()).toEqual(['/?q=tea', 'tea', []])
    router.forward()
    await flushPromises()
    expect(shown()).toEqual(['/?q=tea&tags=new', 'tea', ['new']])
  })

  test('follows Back after a change that was taken back before the router had it', async () => {
    const { router } = await open('UrlFilter')
    await tick('new')
    const catchUp = slowDown(router)
    await tick('new')
    await tick('new')
    await catchUp()
    await press('Back')
    await press('Back')
    expect(shown()).toEqual(['/', '', []])
  })
})

test('leaving asks only while there is something unsaved', async () => {
  const confirm = vi.spyOn(window, 'confirm').mockReturnValue(false)
  const unloads = () => dispatchEvent(new Event('beforeunload', { cancelable: true }))
  const { router } = await open('LeaveGuard')
  expect(unloads()).toBe(true)
  await type('memo_subject', 'Dinner')
  await press('Go elsewhere')
  expect([router.currentRoute.value.path, values(), unloads()]).toEqual(['/', ['Dinner'], false])
  await click('memo_save')
  await press('Go elsewhere')
  expect([router.currentRoute.value.path, confirm.mock.calls.length]).toEqual(['/elsewhere', 1])

  confirm.mockReturnValue(true)
  await press('Back to the form')
  await type('memo_subject', 'Supper')
  await press('Go elsewhere')
  expect([router.currentRoute.value.path, unloads()]).toEqual(['/elsewhere', true])
})

test('a draft comes back without the password and the file, and goes once it is sent', async () => {
  const { wrapper } = await open('SavedDraft')
  await type('application_name', 'Ada')
  await type('application_password', 'secret')
  Object.defineProperty(byId('application_portrait'), 'files', { value: [new File(['x'], 'me.png')] })
  byId('application_portrait').dispatchEvent(new Event('change'))
  await flushPromises()
  expect({ ...localStorage }).toEqual({ 'application-draft': '{"name":"Ada"}' })
  wrapper.unmount()
  await open('SavedDraft')
  expect(values()).toEqual(['Ada', '', ''])
  await type('application_password', 'secret')
  await click('application_send')
  expect({ ...localStorage }).toEqual({ 'application-draft': '{}' })
})

test('a pick of a country clears the region, and a load does not', async () => {
  await open('DependentSelects')
  await press('Load another')
  expect(values()).toEqual(['France', 'Provence'])
  await type('origin_country', 'Italy')
  expect(values()).toEqual(['Italy', ''])
  expect([...byId('origin_region').options].map(({ value }) => value)).toEqual(['', 'Sicily', 'Tuscany'])
})
