// One suite for every theme, in German and west of UTC. Each page is drawn on a server, and then hydrates.
import { expect, test } from '@playwright/test'
import { press } from './drivers.js'
import { brokenIds, rowTexts, violations } from './reading.js'
import { dates, displayed, picked, saved, shown, typed } from './records.js'

const REQUIRED = 'Dieses Feld ist erforderlich.'
const NO_MATCHES = 'Nichts gefunden.'

const controlOf = (page, key) => page.locator(`#all_${key}`)
const rowOf = (page, key) => page.locator(`[data-row=${key}]`)
const button = (page, name) => page.getByRole('button', { name, exact: true })
const set = (page, changes) => page.evaluate((changes) => void Object.assign(window.made.state, changes), changes)
const dataOf = (table) => Object.fromEntries(Object.entries(table).map(([key, [, data]]) => [key, data]))

async function submit(page, name = 'Save') {
  await set(page, { submitted: undefined })
  await button(page, name).click()
  const outcome = () =>
    page.evaluate(
      () => window.made.state.submitted ?? window.made.form.allErrors.map(({ path, message }) => `${path}: ${message}`),
    )
  await expect.poll(outcome).toEqual(expect.any(String))
  return JSON.parse(await outcome())
}

async function retype(page, control, text) {
  await control.focus()
  await page.keyboard.press('ControlOrMeta+a')
  await page.keyboard.type(text)
}

async function expectRows(page, parts) {
  const holding = (part) => (typeof part === 'string' ? expect.stringContaining(part) : expect.stringMatching(part))
  await expect
    .poll(() => rowTexts(page))
    .toMatchObject(Object.fromEntries(Object.entries(parts).map(([key, part]) => [key, holding(part)])))
}

/** Changes every field as a user does, and returns the data that this should make. */
async function editAll(page, driver) {
  const { keyboard } = page
  const control = (key) => controlOf(page, key)
  const label = (key, text) => rowOf(page, key).locator('label', { hasText: text })

  for (const [key, [text]] of Object.entries(typed)) await retype(page, control(key), text)
  for (const [key, [text, data]] of Object.entries(dates)) {
    // The order of a native input's parts is that of the browser's own language.
    if (await control(key).evaluate(({ type }) => type !== 'text')) await control(key).fill(data)
    else await retype(page, control(key), text)
    await keyboard.press('Tab')
  }
  await control('range').press('ArrowRight')
  await driver.recolor(page, control('color'))
  for (const [key, [text]] of Object.entries(picked)) await driver.choose(page, control(key), text)
  await driver.choose(page, control('several'), 'Groß')
  await driver.choose(page, control('dateParts_month'), 'April')
  await retype(page, control('interval_days'), '5')
  await label('radios', 'Klein').click()
  await label('boxes', 'Groß').click()

  for (const [key, query, option] of [
    ['filtered', 'Mit', 'Mittel'],
    ['person', 'Gr', 'Grace'],
  ]) {
    await press(page, control(key))
    await retype(page, control(key), query)
    await page.locator('[role=option]:visible', { hasText: option }).click()
    await control('text').focus()
    // A list that is still closing would take the next click. PrimeVue's chips are options too.
    await expect(page.locator('[role=option]:not([class*=p-autocomplete-][class*=chip]):visible')).toHaveCount(0)
  }
  await button(page, 'alt entfernen').click()
  await retype(page, control('tags'), 'neu,mehr\nhalb')
  for (const key of ['file', 'upload'])
    await control(key).setInputFiles({ name: 'neu.txt', mimeType: 'text/plain', buffer: Buffer.from('Neu') })
  for (const key of ['repeated_first', 'repeated_second']) await retype(page, control(key), 'zwei')

  await button(page, 'Zu List hinzufügen').click()
  await expect(control('list_2')).toBeFocused()
  await keyboard.type('c')
  await button(page, 'List 3 nach oben verschieben').click()
  await button(page, 'List 1 entfernen').click()
  await retype(page, control('map_0_value'), 'blau')
  await button(page, 'Zu Map hinzufügen').click()
  await keyboard.type('a.b')
  await keyboard.press('Tab')
  await keyboard.type('c')
  await driver.choose(page, control('union_kind'), 'Note')
  await retype(page, control('union_body'), 'Hallo')
  await page.getByRole('tab', { name: 'To' }).click()
  await retype(page, control('tabs_to_street'), 'Weg')

  return {
    ...saved,
    ...dataOf({ ...typed, ...picked, ...dates }),
    range: 5,
    color: '#ff0000',
    several: ['s', 'l'],
    dateParts: '2026-04-01',
    interval: 'P1Y2M5D',
    radios: 's',
    boxes: ['s', 'l'],
    filtered: ['s', 'm'],
    person: 2,
    tags: ['neu', 'mehr', 'halb'],
    file: 'neu.txt',
    upload: 'neu.txt',
    repeated: 'zwei',
    list: ['c', 'b'],
    map: { farbe: 'blau', 'a.b': 'c' },
    union: { kind: 'note', body: 'Hallo' },
    tabs: { from: { street: 'Hin' }, to: { street: 'Weg' } },
  }
}

/** The rows whose label is tied to one control. */
const LABELLED = Object.keys(saved).filter(
  (key) => !/^(dateParts|interval|radios|boxes|repeated|list|map|union|tabs|hidden)$/.test(key),
)

/** A click on the label of these would open a dialog of the browser's. */
const OPENS_DIALOG = /^(file|upload|color)$/

function failOnConsoleOutput() {
  let noise
  test.beforeEach(({ page }) => {
    noise = []
    // Chromium's own hints are verbose.
    page.on('console', (message) => message.type() === 'verbose' || noise.push(message.text().slice(0, 400)))
    page.on('pageerror', (error) => noise.push(error.stack))
  })
  test.afterEach(() => expect(noise, 'console output, such as a hydration mismatch').toEqual([]))
}

/**
 * Declares the tests of one theme. `open(page, { form, dark })` loads that `suiteForm` from a server, in German, and
 * waits until it has hydrated and `window.made` is set.
 */
export function testTheme(title, driver, open) {
  test.describe(title, () => {
    test.use({
      locale: 'de-DE',
      timezoneId: 'America/Los_Angeles',
      actionTimeout: 15_000,
      contextOptions: { reducedMotion: 'reduce' },
    })
    failOnConsoleOutput()

    test('each type shows its saved value, takes keys and clicks, and submits the right data', async ({ page }) => {
      await open(page, { form: 'saved' })
      await expectRows(page, shown)
      expect(await submit(page)).toEqual(saved)
      const edited = await editAll(page, driver)
      expect(await submit(page)).toEqual(edited)

      for (const key of ['checkbox', 'toggle']) await rowOf(page, key).locator('label', { hasText: /\w/ }).click()
      await expect(rowOf(page, 'toggle').getByRole('switch')).not.toBeChecked()
      expect(await page.evaluate(() => [window.made.form.data.checkbox, window.made.form.data.toggle])).toEqual([
        false,
        false,
      ])
      await button(page, 'Undo').click()
      await page.getByRole('tab', { name: 'From' }).click()
      await expectRows(page, shown)

      if (!driver.pickHour) return
      await driver.pickHour(page, rowOf(page, 'time'), '10')
      await expect(controlOf(page, 'time')).toHaveValue('10:30')
      expect(await page.evaluate(() => window.made.form.data.time)).toBe('10:30')
    })

    test('each error shows once, a submit and a label give the focus, and a slot wins', async ({ page }) => {
      await open(page, { form: 'empty' })
      await button(page, 'Save').click()
      await expect(controlOf(page, 'text')).toBeFocused()
      await expect(controlOf(page, 'text')).toHaveAccessibleName(/^Text\W*$/)
      await expect(controlOf(page, 'text')).toHaveAccessibleDescription(`Wie im Laden. ${REQUIRED}`)

      const texts = await rowTexts(page)
      const errors = await page.evaluate(() => window.made.form.allErrors.map(({ path, message }) => [path, message]))
      expect(errors.map(([path]) => path)).toEqual(expect.arrayContaining(LABELLED))
      for (const [path, message] of errors)
        expect(texts[path.split('.')[0]].split(message).length - 1, path).toBe(
          path.startsWith('repeated') ? errors.filter(([each]) => each.startsWith('repeated')).length : 1,
        )
      const faulty = await page.evaluate(
        (keys) =>
          keys.filter((key) => {
            window.made.form.get(key).focus()
            const { id, ariaInvalid, attributes } = document.activeElement
            return (
              id !== `all_${key}` ||
              ariaInvalid !== 'true' ||
              !attributes['aria-describedby'].value.includes(`${id}_errors`)
            )
          }),
        LABELLED,
      )
      expect(faulty, 'controls that take no focus, or are not tied to their errors').toEqual([])
      await controlOf(page, 'text').focus()
      expect(await brokenIds(page)).toEqual([])
      expect(await violations(page, driver.ownFaults)).toEqual([])

      await set(page, { hasSlot: true })
      await expect(page.locator('[data-own]')).toHaveAccessibleName(/^Text\W*$/)
      await expect(rowOf(page, 'text').getByText(REQUIRED)).toHaveCount(1)

      // From the last to the first, as a list that opens covers the rows below it.
      for (const key of LABELLED.filter((each) => !OPENS_DIALOG.test(each)).reverse()) {
        await press(page, rowOf(page, key).locator(`label[for=all_${key}]`, { hasText: /\w/ }).first())
        await expect(controlOf(page, key), key).toBeFocused()
        await page.keyboard.press('Escape')
      }
      await page.keyboard.type('Eigen')
      expect(await page.evaluate(() => window.made.form.data.text)).toBe('Eigen')
    })

    test('disabled and read-only hold, in the dark at 360 pixels', async ({ page }) => {
      await page.setViewportSize({ width: 360, height: 740 })
      await open(page, { form: 'saved', dark: true })
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
      expect(await violations(page, driver.ownFaults)).toEqual([])
      const usable = page.locator(
        'form :is(input, select, textarea, button, [tabindex="0"]):not(:disabled, [aria-disabled=true], [type=hidden], [role^=tab])',
      )
      const listed = () => usable.evaluateAll((all) => all.map((element) => element.cloneNode().outerHTML))

      await set(page, { disabled: true })
      await expect.poll(listed).toEqual([])
      for (const key of ['select', 'toggle', 'range', 'checkbox']) await press(page, controlOf(page, key))
      await expectRows(page, shown)

      await set(page, { disabled: false, readonly: true })
      await expect.poll(listed).toEqual([expect.stringContaining('all_other')])
      await expectRows(page, displayed)
      expect(await brokenIds(page)).toEqual([])
    })

    test('rows share a line where there is room, and a search is worked by keys in our words', async ({ page }) => {
      await open(page, { form: 'steps' })
      const topsOf = (...keys) => Promise.all(keys.map(async (key) => (await rowOf(page, key).boundingBox()).y))
      const [select, date, size] = await topsOf('select', 'date', 'size')
      expect([select === date, size > date]).toEqual([driver.hasColumns, true])

      await press(page, controlOf(page, 'size'))
      await retype(page, controlOf(page, 'size'), 'xy')
      await expect(page.getByText(NO_MATCHES).filter({ visible: true }).first()).toBeVisible()
      await retype(page, controlOf(page, 'size'), 'gross')
      await expect(page.locator('[role=option]:visible')).toHaveText(['Groß'])
      expect(await violations(page, driver.ownFaults)).toEqual([])
      await page.keyboard.press('ArrowDown')
      await page.keyboard.press('Enter')
      await expectRows(page, { size: 'Groß' })
      await expect.poll(() => page.evaluate(() => window.made.form.data.size)).toBe('l')
      expect(await page.evaluate(() => window.made.form.allErrors), 'Enter submitted nothing').toEqual([])

      await page.setViewportSize({ width: 360, height: 740 })
      const [above, below] = await topsOf('select', 'date')
      expect(below).toBeGreaterThan(above)
    })

    test('a flow moves in steps, a choice can be taken back, and a calendar gives the day that was picked', async ({
      page,
    }) => {
      await open(page, { form: 'steps' })
      await driver.clear(page, controlOf(page, 'select'))

      if (driver.openCalendar) {
        await retype(page, controlOf(page, 'date'), '31.02.2026')
        await controlOf(page, 'trip_from_street').focus()
        await expect(controlOf(page, 'date')).toHaveAttribute('aria-invalid', 'true')
        await expect(controlOf(page, 'date')).toHaveValue('31.02.2026')
        await retype(page, controlOf(page, 'date'), '10.3.26')
        const day = await driver.openCalendar(page, rowOf(page, 'date'))
        await expect(page.getByRole('dialog')).toContainText(/Mär/)
        expect(await violations(page, driver.ownFaults)).toEqual([])
        expect(
          await day(1).evaluate((element) =>
            element.matches(':disabled, .disabled, [data-disabled], [aria-disabled=true]'),
          ),
        ).toBe(true)
        await day(15).click()
        await expect(controlOf(page, 'date')).toHaveValue('15.03.2026')
        await expect(controlOf(page, 'date')).toBeFocused()
      } else await controlOf(page, 'date').fill('2026-03-15')

      await button(page, 'Weiter').click()
      await expect(controlOf(page, 'trip_from_street')).toBeFocused()
      await page.keyboard.type('Hin\n')
      await expect(page.locator('[aria-current=step], [aria-current=true]')).toContainText('To')
      expect(await violations(page, driver.ownFaults)).toEqual([])
      await page.getByRole('button', { name: 'From' }).click()
      await button(page, 'Weiter').press('Enter')
      await controlOf(page, 'trip_to_street').fill('Her')
      expect(await submit(page, 'Abschließen')).toEqual({
        select: null,
        date: '2026-03-15',
        size: 's',
        trip: { from: { street: 'Hin' }, to: { street: 'Her' } },
      })
    })
  })
}
