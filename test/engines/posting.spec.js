/* global form, saved, one */
import { writeFileSync } from 'node:fs'
import { expect } from '@playwright/test'
import { POLLING } from './driver/tab.js'
import { test } from './driver/test.js'

const postsReach = (site, count) => expect.poll(() => site.posts.length, POLLING).toBe(count)

const order = ({ TextType }, action) => ({ fields: { name: TextType }, data: { name: 'Ann' }, action })

/** However slow the machine is, the page then finds that no time has passed between two clicks. */
function stopClock() {
  window.time = Date.now()
  Date.now = () => window.time
}

/** Posts what `toFormData()` gives and then the form itself, and returns the two as the server read them. */
async function postBothWays(tab, site) {
  await tab.run(async () => {
    const body = form.toFormData()
    // It has the button only while a submit is running.
    body.append('f[save]', '')
    await fetch('/done', { method: 'POST', body })
  })
  await tab.click('#f_save')
  await tab.arriveAt('/done')
  return site.posts
}

test('a native post of untouched optional fields sends what toFormData() does', async ({ tab, site }) => {
  await tab.show(({ field, CheckboxType, ChoiceType, ColorType, DateType, FileType, RangeType, TextType }) => ({
    action: '/done',
    required: false,
    fields: {
      range: RangeType,
      color: ColorType,
      file: FileType,
      box: CheckboxType,
      select: field(ChoiceType, { choices: ['a'] }),
      radios: field(ChoiceType, { choices: ['a'], expanded: true }),
      date: DateType,
      text: TextType,
    },
  }))
  const [fetched, posted] = await postBothWays(tab, site)
  expect(posted).toEqual(fetched)
  expect(Object.fromEntries(posted)).toMatchObject({ 'f[range]': '', 'f[color]': '' })
})

test('a native post of data that its controls cannot hold sends what toFormData() does', async ({ tab, site }) => {
  await tab.show(({ field, ChoiceType, RangeType, TextareaType, TextType }) => ({
    action: '/done',
    method: 'PUT',
    csrfToken: 'token',
    fields: {
      range: field(RangeType, { min: 0, max: 10, step: 5 }),
      line: TextType,
      lines: TextareaType,
      authors: field(ChoiceType, { choices: ['a', 'b', 'c'], multiple: true }),
      editors: field(ChoiceType, { choices: ['a', 'b', 'c'], multiple: true, expanded: true }),
    },
    data: { range: 7, line: 'one\ntwo', lines: 'one\ntwo', authors: ['c', 'a'], editors: ['b', 'a'] },
  }))
  const [fetched, posted] = await postBothWays(tab, site)
  const withoutButton = (entries) => entries.filter(([name]) => name !== 'f[save]')
  expect(withoutButton(posted)).toEqual(withoutButton(fetched))
  const valuesOf = (name) => posted.filter(([each]) => each === name).map(([, value]) => value)
  expect(['f[range]', 'f[authors][]', 'f[editors][]'].map(valuesOf)).toEqual([['7'], ['c', 'a'], ['b', 'a']])
})

for (const inFrame of [false, true]) {
  test(`a slider that is clicked in its middle has that value${inFrame ? ', in an iframe' : ''}`, async ({ tab }) => {
    await tab.show(
      ({ field, RangeType }, inFrame) => ({ fields: { it: field(RangeType, { min: 0, max: 2 }) }, inFrame }),
      inFrame,
    )
    await tab.click('#f_it')
    await tab.expect(() => form.data.it).toBe(1)
  })
}

test('a native post has the file that was chosen, and what was understood of typed text', async ({ tab, site }) => {
  const path = test.info().outputPath('notes.txt')
  writeFileSync(path, 'Hello')
  await tab.show(({ FileType, MoneyType }) => ({ action: '/done', fields: { file: FileType, price: MoneyType } }))
  await tab.engine.chooseFile('#f_file', path)
  await tab.click('#f_price')
  await tab.type('12.5')
  await tab.press('Enter')
  await tab.arriveAt('/done')
  expect(site.posts.map(Object.fromEntries)).toEqual([
    { 'f[file]': { file: 'notes.txt', text: 'Hello' }, 'f[price]': '12.50', 'f[save]': '' },
  ])
})

test('a file that an iframe made is taken', async ({ tab }) => {
  await tab.show(({ FileType }) => ({ fields: { file: FileType }, inFrame: true }))
  await tab.run(() => {
    const { DataTransfer, File } = frames[0]
    const transfer = new DataTransfer()
    transfer.items.add(new File(['Hello'], 'notes.txt'))
    one('#f_file').files = transfer.files
    one('#f_file').dispatchEvent(new Event('change', { bubbles: true }))
  })
  await tab.expect(() => form.toFormData().get('f[file]')?.name).toBe('notes.txt')
})

test('two clicks post once, and the form posts again after Back', async ({ tab, site }) => {
  await tab.show(order, '/slow')
  await tab.run(stopClock)
  await tab.click('#f_save')
  await postsReach(site, 1)
  // A driver runs no script in a page that is being left, so the mouse stays where it is.
  await tab.engine.mouseDown()
  await tab.engine.mouseUp()
  site.answer()
  await tab.arriveAt('/slow')
  expect(site.posts).toHaveLength(1)

  await tab.back()
  await tab.click('#f_save')
  await postsReach(site, 2)
  await tab.arriveAt('/slow')
})

test('a form posts again after a download', async ({ tab, site }) => {
  await tab.show(order, '/download')
  await tab.run(stopClock)
  await tab.click('#f_save')
  await postsReach(site, 1)
  await tab.run(() => (window.time += 2000))
  await tab.click('#f_save')
  await postsReach(site, 2)
})

test('a button with formnovalidate skips the checks, in a field or written by hand', async ({ tab }) => {
  await tab.show(({ field, SubmitType, TextType }) => ({
    fields: { name: TextType, draft: field(SubmitType, { attr: { formnovalidate: true } }) },
    template: '<FormRoot :form><button id="later" formnovalidate>Later</button></FormRoot>',
  }))
  for (const button of ['#f_draft', '#later', '#f_save']) await tab.click(button)
  await tab.expect(() => [form.submitCount, saved]).toEqual([3, [{ name: null }, { name: null }]])
})
