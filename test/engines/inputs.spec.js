/* global form, saved, one, all, errors */
import { expect } from '@playwright/test'
import { test } from './driver/test.js'

const INCOMPLETE = 'Complete this value, or clear it.'

const optionalField = (kit, [type, data, options]) => ({
  fields: { it: kit.field(kit[type], { required: false, ...options }) },
  data: { it: data },
})

const isHalfFilled = () => one('#f_it').validity.badInput

for (const [type, data, keys, mended] of [
  ['DateType', '2026-02-28', '03', '2026-03-28'],
  ['TimeType', '09:30', '10', '10:30'],
  ['DateTimeType', '2026-02-28T09:30', '03', '2026-03-28T09:30'],
]) {
  test(`Backspace in one part of a saved ${type} keeps the other parts, and refuses the submit`, async ({ tab }) => {
    await tab.show(optionalField, [type, data])
    await tab.enter('#f_it')
    await tab.press('Backspace')
    await tab.click('#f_save')
    await tab.expect(() => errors()).toEqual([INCOMPLETE])
    expect(await tab.run(() => saved)).toEqual([])

    await tab.enter('#f_it')
    await tab.type(keys)
    await tab.click('#f_save')
    await tab.expect(() => saved).toEqual([{ it: mended }])
  })

  test(`a reset empties a half-filled ${type}`, async ({ tab }) => {
    await tab.show(optionalField, [type, null])
    await tab.enter('#f_it')
    await tab.type(keys)
    await tab.expect(isHalfFilled).toBe(true)
    await tab.run(() => form.reset())
    await tab.expect(isHalfFilled).toBe(false)
    await tab.click('#f_save')
    await tab.expect(() => saved).toEqual([{ it: null }])
  })
}

test("a date keeps its other parts inside a component of the app's, too", async ({ tab }) => {
  await tab.show(({ DateType }) => ({
    fields: { it: DateType },
    data: { it: '2026-02-28' },
    components: { Boxed: { inheritAttrs: false, template: '<span><input v-bind="$attrs"></span>' } },
    template: '<FormRoot :form><template #date_widget="{ control }"><Boxed v-bind="control" /></template></FormRoot>',
  }))
  await tab.enter('#f_it')
  await tab.press('Backspace')
  await tab.type('03')
  await tab.expect(() => form.data.it).toBe('2026-03-28')
})

test('a reset brings a saved date back after one part was deleted', async ({ tab }) => {
  await tab.show(optionalField, ['DateType', '2026-02-28'])
  await tab.enter('#f_it')
  await tab.press('Backspace')
  await tab.run(() => form.reset())
  await tab.expect(() => one('#f_it').value).toBe('2026-02-28')
})

test('a date is typed key by key, and emptied part by part', async ({ tab, engineName }) => {
  await tab.show(optionalField, ['DateType', null])
  await tab.enter('#f_it')
  // The others go on to the next part when one is full.
  const next = engineName === 'webkit' ? ['Tab'] : []
  await tab.press(...'02', ...next, ...'28', ...next, ...'1985')
  await tab.expect(() => form.data.it).toBe('1985-02-28')
  await tab.enter('#f_it')
  await tab.press('Backspace', 'Tab', 'Backspace', 'Tab', 'Backspace')
  await tab.click('#f_save')
  await tab.expect(() => saved).toEqual([{ it: null }])
})

test('letters in a native number input are told to be no number, until a reset', async ({ tab }) => {
  await tab.show(optionalField, ['NumberType', null, { html5: true }])
  await tab.enter('#f_it')
  // Chromium lets no letter in but the "e" of an exponent.
  await tab.type('12e')
  await tab.click('#f_save')
  await tab.expect(() => errors()).toEqual([expect.stringContaining('number')])
  await tab.run(() => form.reset())
  await tab.expect(isHalfFilled).toBe(false)
})

test('a decimal comma in an English number input is dropped by Chromium, and refused elsewhere', async ({
  tab,
  engineName,
}) => {
  await tab.show(optionalField, ['NumberType', null, { html5: true }])
  await tab.enter('#f_it')
  await tab.type('1,5')
  await tab.click('#f_save')
  await tab
    .expect(() => [one('#f_it').value, saved, errors().length])
    .toEqual(engineName === 'chromium' ? ['15', [{ it: 15 }], 0] : ['', [], 1])
})

test('a week is typed part by part, or as its hint shows where the input is a plain box', async ({
  tab,
  engineName,
}) => {
  await tab.show(optionalField, ['WeekType', null])
  const [type, hint] = await tab.run(() => [one('#f_it').type, one('#f_it').placeholder])
  expect(type).toBe(engineName === 'firefox' ? 'text' : 'week')
  expect(hint).toMatch(/^\d{4}-W\d\d$/)
  await tab.run(() => one('#f_it').focus())
  await tab.type(type === 'text' ? '2026-W09' : '092026')
  await tab.click('#f_save')
  // WebKitGTK's week input takes no keys, and stays empty.
  const week = engineName === 'webkit' ? null : '2026-W09'
  await tab.expect(() => [one('#f_it').value || null, saved]).toEqual([week, [{ it: week }]])
})

test('radios keep their dots when entries are moved, inserted and removed', async ({ tab }) => {
  await tab.show(({ defineType, field, ChoiceType, CollectionType }) => {
    const entryType = defineType({ fields: { ok: field(ChoiceType, { choices: ['y', 'n'], expanded: true }) } })
    return {
      fields: { rows: field(CollectionType, { entryType, allowAdd: true, allowDelete: true, allowMove: true }) },
      data: { rows: [{ ok: 'y' }, { ok: 'y' }, { ok: 'y' }] },
    }
  })
  await tab.click('#f_rows_1_ok_1')
  for (const [step, dots] of [
    [() => form.children.rows.move(0, 1), 'nyy'],
    [() => form.children.rows.insert(0, { ok: 'y' }), 'ynyy'],
    [() => form.data.rows.reverse(), 'yyny'],
    [() => form.children.rows.remove(0), 'yny'],
  ]) {
    await tab.run(`() => { (${step})() }`)
    await tab.expect(() => all(':checked').map(({ value }) => value)).toEqual([...dots])
  }
})

test('what the browser fills in again after Back is what is sent', async ({ tab, engineName }) => {
  await tab.show(({ field, CheckboxType, ChoiceType, TextType, TextareaType }) => {
    // A page with this listener is not kept in memory by Chromium or Firefox, so Back loads it anew.
    addEventListener('unload', () => {})
    const choice = (options) => field(ChoiceType, { choices: ['a', 'b'], required: false, ...options })
    const [on, off, line] = [CheckboxType, CheckboxType, TextType].map((type) => field(type, { required: false }))
    return {
      fields: {
        on,
        off,
        radios: choice({ expanded: true }),
        line,
        lines: field(TextareaType, { required: false }),
        select: choice(),
      },
      data: { off: true, radios: 'a' },
    }
  })
  for (const id of ['on', 'off', 'radios_1', 'line']) await tab.click(`#f_${id}`)
  await tab.press('x', 'Tab', 'y', 'Tab', 'b')
  await tab.go('/elsewhere')
  await tab.back()

  const shown = await tab.run(() => ({
    on: one('#f_on').checked,
    off: one('#f_off').checked,
    radios: one('[type=radio]:checked').value,
    ...Object.fromEntries(['line', 'lines', 'select'].map((key) => [key, one(`#f_${key}`).value || null])),
  }))
  // Firefox fills in no control that a script drew.
  expect(shown.on).toBe(engineName !== 'firefox')
  await tab.click('#f_save')
  await tab.expect(() => saved).toEqual([shown])
})

test('text that a password manager announces with "change" alone is sent', async ({ tab }) => {
  await tab.show(optionalField, ['PasswordType', 'old'])
  await tab.run(() => {
    one('#f_it').value = 'filled'
    one('#f_it').dispatchEvent(new Event('change', { bubbles: true }))
  })
  await tab.click('#f_save')
  await tab.expect(() => saved).toEqual([{ it: 'filled' }])
})
