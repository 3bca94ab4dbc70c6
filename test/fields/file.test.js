import { flushPromises } from '@vue/test-utils'
import { expect, test } from 'vitest'
import { FileType, useForm } from 'vue-form-blocks'
import { drawField, messagesOf } from '../support/choose.js'
import { all, byId } from '../support/draw.js'

const file = (name, size = 1, type = '') => new File([new Uint8Array(size)], name, { type })

async function pick(...files) {
  Object.defineProperty(byId('f_x'), 'files', { value: files, configurable: true })
  byId('f_x').dispatchEvent(new Event('change'))
  await flushPromises()
}

test('a chosen file is the data, and is in the form data', async () => {
  const { form } = drawField(FileType, { accept: ['.pdf', 'image/*'] })
  expect([all('form')[0].enctype, byId('f_x').accept]).toEqual(['multipart/form-data', '.pdf,image/*'])
  expect([form.data.x, await form.validate()]).toEqual([null, false])
  const report = file('report.pdf')
  await pick(report)
  expect((await form.submit()).data.x).toBe(report)
  expect(form.toFormData().get('f[x]')).toBe(report)
})

test('multiple gives an array', async () => {
  const { form } = drawField(FileType, { multiple: true })
  expect([form.data.x, byId('f_x').multiple]).toEqual([[], true])
  await pick(file('a'), file('b'), file('c'))
  form.data.x.splice(1, 1)
  expect([...form.toFormData()].map(([key, { name }]) => `${key} ${name}`)).toEqual(['f[x][] a', 'f[x][] c'])
})

test('a cancelled picker keeps the file', async () => {
  const { view } = drawField(FileType)
  await pick(file('a'))
  await pick()
  expect(view.data.name).toBe('a')
})

test.each([
  [false, '/uploads/a.png'],
  [false, { id: 4, url: '/uploads/a.png' }],
  [true, ['/uploads/a.png']],
])('a stored file fills the field and goes back as it came (%#)', async (multiple, data) => {
  const { form } = drawField(FileType, { multiple, accept: '.pdf', maxSize: 1 }, { data })
  await pick()
  expect(await form.submit()).toEqual({ valid: true, data: { x: data } })
  expect([[...form.toFormData()], byId('f_x').required]).toEqual([[], false])
})

test.each([
  [1500, 1500, '1.5 kB'],
  [900, 900, '900 bytes'],
  ['200k', 200_000, '200 kB'],
  ['2M', 2_000_000, '2 MB'],
  ['1.5 MB', 1_500_000, '1.5 MB'],
  ['1Mi', 1_048_576, '1 MiB'],
])('maxSize %s allows %i bytes and no more', async (maxSize, bytes, shown) => {
  const { form } = drawField(FileType, { maxSize, multiple: true })
  await pick(file('fits', bytes), file('<b>{limit}', bytes + 1))
  expect(byId('f_x_errors').textContent).toBe(`“<b>{limit}” is too large. The limit is ${shown}.`)
  await pick(file('fits', bytes))
  expect(messagesOf(form)).toEqual([])
})

test.each([
  ['.pdf, .tar.gz', 'A.PDF', '', true],
  ['.pdf, .tar.gz', 'a.tar.gz', '', true],
  ['.pdf', 'a.pdf.exe', 'application/pdf', false],
  ['image/*', 'a', 'image/png', true],
  ['image/*', 'a', '', false],
  ['text/CSV', 'a', 'text/csv;charset=utf-8', true],
  ['*/*', 'a', '', true],
])('accept "%s" and the file %s of type "%s"', async (accept, name, type, valid) => {
  expect(await useForm(FileType, { accept, data: file(name, 1, type) }).validate()).toBe(valid)
})

test('a wrong file waits for the submit under validateOn: submit', async () => {
  const { form } = drawField(FileType, { accept: '.pdf' }, { form: { validateOn: 'submit' } })
  await pick(file('a.txt'))
  expect(messagesOf(form)).toEqual([])
  await form.submit()
  expect(messagesOf(form)).toEqual(['“a.txt” is not a type of file that is allowed: .pdf.'])
})

test('a drop zone can set the value, but not to text or to too many files', () => {
  const form = useForm(FileType)
  form.value = file('a')
  expect([form.data.name, form.valid]).toEqual(['a', true])
  for (const value of ['C:\\fakepath\\b', [file('b'), file('c')]]) {
    form.value = value
    expect([form.data.name, form.valid]).toEqual(['a', false])
  }
})

test.each(['big', '2X', -1, NaN])('maxSize %s is refused', (maxSize) => {
  expect(() => useForm(FileType, { maxSize })).toThrow(/"maxSize" must be/)
})
