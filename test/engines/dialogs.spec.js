/* global saved, one, errors */
import { expect } from '@playwright/test'
import { test } from './driver/test.js'

async function openDialog(tab, options) {
  await tab.show(
    ({ TextType }, options) => ({
      fields: { name: TextType },
      template: `<dialog><FormRoot :form>
        <FormRow :view="form.children.name" />
        <button id="ok" value="ok">OK</button>
        <button id="cancel" value="cancel" formmethod="dialog">Cancel</button>
      </FormRoot></dialog>`,
      ...options,
    }),
    options,
  )
  await tab.run(() => one('dialog').showModal())
}

const outcome = () => ({ open: one('dialog').open, returned: one('dialog').returnValue, saved })

for (const [state, name] of Object.entries({ valid: 'Ann', invalid: null })) {
  test(`a Cancel button closes the dialog of a form that is ${state}, and saves nothing`, async ({ tab }) => {
    await openDialog(tab, { data: { name } })
    await tab.click('#cancel')
    await tab.expect(outcome).toEqual({ open: false, returned: 'cancel', saved: [] })
  })
}

for (const [way, options, sent] of [
  ['with no handler', { action: '' }, []],
  ['after its handler', {}, [{ name: 'Bo' }]],
]) {
  test(`a form whose method is "dialog" closes it with the button's value, ${way}`, async ({ tab }) => {
    await openDialog(tab, { method: 'dialog', ...options })
    await tab.click('#ok')
    await tab.expect(() => errors()).toHaveLength(1)
    expect(await tab.run(outcome)).toMatchObject({ open: true })
    await tab.click('#f_name')
    await tab.type('Bo')
    await tab.click('#ok')
    await tab.expect(outcome).toEqual({ open: false, returned: 'ok', saved: sent })
  })
}
