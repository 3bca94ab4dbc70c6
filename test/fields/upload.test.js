import { flushPromises } from '@vue/test-utils'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { defineType, field, FileType, FormRoot, UploadType, useForm } from 'vue-form-blocks'
import de from 'vue-form-blocks/locales/de'
import { all, byId, click, draw, errorsOf } from '../support/draw.js'

const typeWith = (options, type = UploadType) => defineType({ fields: { x: field(type, options) } })
const drawUpload = (options, x, plugin) => draw(typeWith(options), { options: { data: { x } }, plugin })
const file = (name, type = 'text/plain') => new File(['12345'], name, { type, lastModified: 1 })
const listed = () => all('[role=listitem]').map((item) => item.querySelector('bdi').textContent)
const removeButton = (name) => all(`[aria-label="Remove ${name}"]`)[0]

/** jsdom has no picker. The browser tests use a real one, and drop files. */
async function pick(...files) {
  Object.defineProperty(byId('form_x'), 'files', { value: files, configurable: true, writable: true })
  byId('form_x').dispatchEvent(new Event('change'))
  await flushPromises()
}

const alive = new Set()
beforeEach(() => {
  alive.clear()
  vi.spyOn(URL, 'createObjectURL').mockImplementation(({ name }) => alive.add(`blob:${name}`) && `blob:${name}`)
  vi.spyOn(URL, 'revokeObjectURL').mockImplementation((url) => alive.delete(url))
})
afterEach(() => vi.restoreAllMocks())

test('chosen files join the stored ones, each once, and all are posted', async () => {
  const { form } = drawUpload({ multiple: true }, ['/s/old.pdf'])
  const [a, b] = [file('a.txt'), file('b.txt')]
  await pick(a)
  await pick(file('a.txt'), b)
  expect(listed()).toEqual(['old.pdf', 'a.txt', 'b.txt'])
  expect((await form.submit()).data).toEqual({ x: ['/s/old.pdf', a, b] })
  expect(
    form
      .toFormData()
      .getAll('form[x][]')
      .map((each) => each.name ?? each),
  ).toEqual(['/s/old.pdf', 'a.txt', 'b.txt'])
})

test('one file replaces the other, and a reset brings the stored one back', async () => {
  const { form } = drawUpload({}, '/s/old.pdf')
  await pick(file('new.txt'))
  expect([listed(), form.dirty]).toEqual([['new.txt'], true])
  form.reset()
  await flushPromises()
  expect([listed(), form.data.x]).toEqual([['old.pdf'], '/s/old.pdf'])
})

test('a stored file fills a required field until it is removed', async () => {
  const { form } = drawUpload({}, '/s/old.pdf')
  expect([await form.validate(), byId('form_x').required]).toEqual([true, false])
  await click(removeButton('old.pdf'))
  expect([form.data.x, errorsOf(form)]).toEqual([null, [['x', 'This field is required.']]])
  expect([document.activeElement.id, all('[role=status]')[0].textContent]).toEqual(['form_x', 'Removed: old.pdf'])
})

test('of two equal URLs, only one is removed', async () => {
  const { form } = drawUpload({ multiple: true }, ['/a', '/b', '/a'])
  await click(all('button')[2])
  expect([...form.data.x]).toEqual(['/a', '/b'])
})

test('a refused file stays in the list, and its error goes with it', async () => {
  const { form } = drawUpload({ multiple: true, accept: '.pdf' }, ['/s/old.doc'])
  await pick(file('a.txt'))
  expect(errorsOf(form)).toEqual([['x', '“a.txt” is not a type of file that is allowed: .pdf.']])
  await click(removeButton('a.txt'))
  expect([errorsOf(form), form.dirty]).toEqual([[], false])
})

test('an object URL lives as long as its preview', async () => {
  const { wrapper } = drawUpload({ multiple: true }, [])
  await pick(file('a.png', 'image/png'), file('b.txt'), file('c.png', 'image/png'))
  expect(all('img').map(({ src }) => src)).toEqual(['blob:a.png', 'blob:c.png'])
  await click(removeButton('a.png'))
  expect([[...alive], URL.createObjectURL.mock.calls.length]).toEqual([['blob:c.png'], 2])
  wrapper.unmount()
  expect([...alive]).toEqual([])
})

test.each([
  ['/s/a.JPG?v=1', undefined, 1],
  ['/s/a.pdf', undefined, 0],
  ['/s/123', 'image/*,.pdf', 0],
  ['/s/123', 'image/png,.jpg', 1],
])('the stored %s under accept %s has %i previews, and none once it fails to load', async (url, accept, count) => {
  drawUpload({ accept }, url)
  expect(all('img')).toHaveLength(count)
  all('img')[0]?.dispatchEvent(new Event('error'))
  await flushPromises()
  expect(all('img')).toEqual([])
})

test('only a web address is a link, and a name stays text', () => {
  drawUpload({ multiple: true }, ['/s/%3Cb%3Ea.pdf', ' javascript:go()', 'data:text/html,x'])
  expect(all('a').map(({ textContent }) => textContent)).toEqual(['<b>a.pdf'])
  expect(listed().at(-1)).toBe('File')
})

test('a disabled one removes and posts nothing', () => {
  drawUpload({ disabled: true }, '/s/old.pdf')
  expect(all('button, input').map(({ disabled }) => disabled)).toEqual([true, true, true])
})

test('a read-only one keeps its list, and posts its URL', () => {
  const { form } = drawUpload({ readonly: true }, '/s/old.png')
  expect([listed(), form.text, all('img').length, all('button, [type=file]')]).toEqual([['old.png'], 'old.png', 1, []])
  expect([...new FormData(all('form')[0])]).toEqual([['form[x]', '/s/old.png']])
})

test('it speaks the language of the form', () => {
  drawUpload({}, '/s/old.pdf', { locale: 'de', messages: de })
  expect(all('label, button').map(({ textContent }) => textContent)).toEqual([
    'X',
    'Datei auswählen oder hier ablegen',
    'Entfernen',
  ])
})

test('a server draws the stored files, and makes no object URL', async () => {
  const form = useForm(typeWith({ multiple: true }), { data: { x: ['/s/a.png', file('b.png', 'image/png')] } })
  const html = await renderToString(createSSRApp(() => h(FormRoot, { form })))
  expect(html.match(/<img src="[^"]*"/g)).toEqual(['<img src="/s/a.png"'])
  expect(URL.createObjectURL).not.toHaveBeenCalled()
})

test.each([
  [{}, { url: '/a' }, 'a File or a URL'],
  [{ multiple: true }, '/a', 'an array of Files and URLs'],
  [{ multiple: true }, [7], 'an array of Files and URLs'],
])('with %j, the data %j is refused', (options, x, expected) => {
  expect(() => useForm(typeWith(options), { data: { x } })).toThrow(expected)
})

test("an app's own type called upload stays a bare input", () => {
  draw(typeWith({}, defineType({ name: 'upload', parent: FileType })))
  expect([...byId('form_x').parentElement.children].map(({ localName }) => localName)).toEqual(['label', 'input'])
})
