// How a user works the controls that differ from theme to theme. A theme joins the suite with a line at the end.

/** The element that takes the clicks for a control, which may itself be out of sight. */
export async function press(page, control) {
  await control.evaluate((element) => element.scrollIntoView({ block: 'center', behavior: 'instant' }))
  const { x, y, width, height } = await control.evaluate((element) => element.getBoundingClientRect().toJSON())
  await page.mouse.click(x + width / 2, y + height / 2)
}

export const native = {
  /** Picks an option of a select. Where several can be chosen, it adds one. */
  async choose(page, control, label) {
    const option = control.getByRole('option', { name: label, exact: true })
    const kept = await control.evaluate((select) =>
      select.multiple ? [...select.selectedOptions].map(({ value }) => value) : [],
    )
    await control.selectOption([...kept, await option.getAttribute('value')].map((value) => ({ value })))
  },
  clear: (page, control) => control.selectOption(''),
  /** Changes the colour to red. */
  recolor: (page, control) => control.fill('#ff0000'),
  /** Opens the calendar of a date's row, and returns the button of a day. A native one is the browser's. */
  openCalendar: undefined,
  /** Picks an hour of the morning in the clock of a time's row, which stands at the hour before. */
  pickHour: undefined,
  /** Whether it lays rows out in `columns`. */
  hasColumns: true,
  /** What axe finds in a library's own markup: each rule, with a selector for the elements that it is about. */
  ownFaults: {},
}

/** A select that opens a list of `option`s. */
export const listBox = {
  async choose(page, control, label) {
    await press(page, control)
    await page.getByRole('option', { name: label, exact: true }).click()
    await page.keyboard.press('Escape')
    await page.getByRole('listbox').waitFor({ state: 'hidden' })
  },
  clear: (page, control) => control.press('Backspace'),
}

const vuetify = {
  ...native,
  ...listBox,
  async openCalendar(page, row) {
    await row.getByRole('button').press('Enter')
    return (day) =>
      page
        .locator('.v-date-picker-month__day:not(.v-date-picker-month__day--adjacent) button')
        .filter({ hasText: new RegExp(`^\\s*${day}\\.?\\s*$`) })
  },
  async pickHour(page, row, hour) {
    await row.getByRole('button').click()
    // The dial takes the clicks for its numbers. Hovering waits until it stands still.
    await page.locator('.v-time-picker-clock').hover()
    await page.locator('.v-time-picker-clock__item').getByText(hour, { exact: true }).click({ force: true })
  },
  ownFaults: {},
}

const elementPlus = {
  ...native,
  ...listBox,
  async recolor(page, control) {
    await control.press('Enter')
    await page.locator('.el-color-dropdown input, .el-color-picker-panel input').fill('#ff0000')
    await page.getByRole('button', { name: 'OK' }).click()
  },
  async openCalendar(page, row) {
    await row.getByRole('button').press('Enter')
    return (day) => row.locator('td:not(.prev-month, .next-month)').filter({ hasText: new RegExp(`^${day}$`) })
  },
  async pickHour(page, row, hour) {
    await row.getByRole('button').click()
    await row.getByText(hour, { exact: true }).first().click()
    await row.getByRole('button', { name: 'OK' }).click()
  },
  ownFaults: { 'aria-tooltip-name': '.el-select__popper' },
}

const primeVue = {
  ...native,
  ...listBox,
  async choose(page, control, label) {
    await control.press('ArrowDown')
    await page.getByRole('listbox').getByRole('option', { name: label, exact: true }).click()
    await page.keyboard.press('Escape')
    await page.locator('.fb-p-list').waitFor({ state: 'detached' })
  },
  async openCalendar(page, row) {
    await row.getByRole('button').press('Enter')
    return (day) => page.locator(`td[aria-label="${day}"]:not([data-p-other-month=true]) > .p-datepicker-day`)
  },
  async pickHour(page, row) {
    await row.getByRole('button').click()
    await page.getByRole('button', { name: 'Next Hour' }).press('Enter')
  },
  ownFaults: {
    'aria-allowed-attr': '.p-datepicker-day',
    'label-content-name-mismatch': '.p-datepicker-select-month, .p-datepicker-select-year',
    'nested-interactive': '.p-autocomplete-input-chip',
  },
}

/** By the keys of the playground's looks. */
export const drivers = {
  div: native,
  table: { ...native, hasColumns: false },
  bootstrap5: native,
  'bootstrap5-horizontal': { ...native, hasColumns: false },
  tailwind: native,
  daisyui: native,
  vuetify,
  'element-plus': elementPlus,
  primevue: primeVue,
}
