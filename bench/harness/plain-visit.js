// Finds the part of a bundle that the plainest use of it needs.
import { readFileSync } from 'node:fs'
import { chromium } from 'playwright-core'
import { launchOptions } from '../../scripts/chromium.js'
import { bundle, root } from './bundle.js'

const PAGE = `<!doctype html><div id="app"></div>
<script type="importmap">{ "imports": { "vue": "/vue.js" } }</script>
<script type="module">
  import '/yup.js'
  import { createApp, h } from 'vue'
  import { CollectionType, defineType, field, formPlugin, FormRoot, TextType, useForm } from '/core.js'
  const type = defineType({
    fields: {
      title: field(TextType, { constraints: string().min(3) }),
      tags: field(CollectionType, { allowAdd: true, allowDelete: true }),
    },
  })
  const setup = () => {
    const form = useForm(type, { onSubmit: ({ title }) => (document.title = title) })
    return () => h(FormRoot, { form }, { _form_title_widget: ({ control }) => h('input', control) })
  }
  createApp({ setup }).use(formPlugin).mount('#app')
</script>`

/** A user makes a mistake, adds and removes an entry, puts the mistake right, and submits. */
async function visit(page) {
  const title = page.getByLabel('Title')
  await title.fill('a')
  await title.press('Enter')
  await page.getByRole('alert').waitFor()
  await page.getByRole('button', { name: 'Add' }).click()
  await page.getByRole('button', { name: 'Remove' }).click()
  await title.fill('done')
  await title.press('Enter')
  await page.waitForFunction(() => document.title === 'done')
}

/** The code of the core, less each function that was never called. It is for weighing, and does not run. */
export async function codeThatRuns(code) {
  const files = {
    '/': PAGE,
    '/core.js': code,
    '/vue.js': readFileSync(`${root}node_modules/vue/dist/vue.runtime.esm-browser.prod.js`),
    '/yup.js': await bundle(`import { string } from 'yup'\nwindow.string = string`),
  }
  const browser = await chromium.launch(launchOptions)
  try {
    const page = await browser.newPage()
    await page.route('**/*', (route) => {
      const { pathname } = new URL(route.request().url())
      return route.fulfill({ body: files[pathname], contentType: pathname === '/' ? 'text/html' : 'text/javascript' })
    })
    await page.coverage.startJSCoverage()
    await page.goto('http://localhost/')
    await visit(page)
    const { functions } = (await page.coverage.stopJSCoverage()).find(({ url }) => url.endsWith('/core.js'))
    const kept = code.split('')
    // A function's first range is the whole of it.
    for (const { count, startOffset, endOffset } of functions.map(({ ranges }) => ranges[0])) {
      if (!count) kept.fill('', startOffset, endOffset)
    }
    return kept.join('')
  } finally {
    await browser.close()
  }
}
