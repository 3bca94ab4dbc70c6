// The autocomplete and the tags in a server render, and to a reader.
import { flushPromises } from '@vue/test-utils'
import { describe, expect, onTestFinished, test } from 'vitest'
import { createSSRApp, h, ref } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { AutocompleteType, defineType, field, formPlugin, FormRoot, TagsType, useForm } from 'vue-form-blocks'
import { onThePage } from '../support/combobox.js'
import { all, byId, draw } from '../support/draw.js'
import { faultsOfMarkup } from '../themes/reading.js'
import { themes } from '../themes/themes.js'

const choices = { Small: 's', Large: 'l' }
const Post = defineType({
  name: 'p',
  fields: {
    size: field(AutocompleteType, { choices }),
    sizes: field(AutocompleteType, { choices, multiple: true }),
    author: field(AutocompleteType, { search: () => [], resolve: async (id) => `User ${id}` }),
    tags: field(TagsType, { suggestions: ['nuxt'] }),
  },
})
const data = { size: 'l', sizes: ['s', 'l'], author: 7, tags: ['vue', '<b>'] }
const POSTED = ['p[size],l', 'p[sizes][],s', 'p[sizes][],l', 'p[author],7', 'p[tags][],vue', 'p[tags][],<b>']

/** Puts the server's HTML on the page, and gives a function that hydrates it. Both sides wait for something first. */
async function serve(theme = themes[0]) {
  let form
  const Form = {
    props: ['form'],
    serverPrefetch: flushPromises,
    render: (props) => h(FormRoot, { form: props.form }),
  }
  const setup = () => {
    const own = (form = useForm(Post, { data }))
    return () => h(Form, { form: own })
  }
  const createApp = () => createSSRApp({ setup }).use(formPlugin, { themes: [theme] })
  const page = document.body.appendChild(document.createElement('div'))
  page.innerHTML = await renderToString(createApp())
  return async () => {
    const app = createApp()
    app.mount(page)
    onTestFinished(() => app.unmount())
    await flushPromises()
    return form
  }
}

describe('a server render', () => {
  test.each(themes)('under $name works with no script, and becomes comboboxes that post the same', async (theme) => {
    const hydrate = await serve(theme)
    expect(all('select').map(({ id }) => id)).toEqual(['p_size', 'p_sizes', 'p_author'])
    byId('p_tags').value = 'typed'
    expect(onThePage().map(String)).toEqual([...POSTED, 'p[tags][],typed'])
    expect(faultsOfMarkup()).toEqual([])

    await hydrate()
    expect(all('[role=combobox]').map(({ value }) => value)).toEqual(['Large', '', 'User 7', 'typed'])
    expect(onThePage().map(String)).toEqual(POSTED)
  })

  test('keeps what was chosen and typed before hydration, and the focus', async () => {
    const hydrate = await serve()
    byId('p_tags').value = 'early'
    byId('p_size').value = 's'
    byId('p_size').focus()
    const form = await hydrate()
    expect([document.activeElement.role, document.activeElement.value]).toEqual(['combobox', 'Small'])
    expect((await form.submit()).data).toMatchObject({ size: 's', tags: ['vue', '<b>', 'early'] })
  })
})

describe('a reader', () => {
  test('gets labels and tags as text, with no page', async () => {
    const form = useForm(Post, { data })
    await flushPromises()
    expect([...form].map(({ text }) => text)).toEqual(['Large', 'Small, Large', 'User 7', 'vue, <b>'])
    expect([...useForm(Post)].map(({ text }) => text)).toEqual(['', '', '', ''])
  })

  test.each(themes)('under $name sees that text in a read-only form, which still posts', async (theme) => {
    const readonly = ref(true)
    draw(Post, { options: { data, readonly }, plugin: { themes: [theme] } })
    await flushPromises()
    expect(['p_author', 'p_tags'].map((id) => byId(id).textContent)).toEqual(['User 7', 'vue, <b>'])
    expect([all('button, input:not([type=hidden])'), onThePage().map(String)]).toEqual([[], POSTED])
    readonly.value = false
    await flushPromises()
    expect(all('[role=combobox]')).toHaveLength(4)
  })
})
