import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { build } from 'vite'

const here = (path) => fileURLToPath(new URL(path, import.meta.url))
const FOLDER = here('../../../.cache/themes')

/** A development build with the playground's settings, so that a warning from Vue or from a library fails its test. */
const buildOne = (side) =>
  build({
    configFile: here('../../../playground/vite.config.js'),
    root: here('../../../playground'),
    logLevel: 'error',
    mode: 'development',
    define: { 'process.env.NODE_ENV': '"development"' },
    ssr: { noExternal: true },
    build: {
      ssr: side === 'server',
      outDir: `${FOLDER}/${side}`,
      emptyOutDir: true,
      minify: false,
      reportCompressedSize: false,
      rolldownOptions: { input: here(`${side}.js`), output: { entryFileNames: '[name].js' } },
    },
  })

/** Once for a run, though Playwright starts a new worker after each failure. */
export async function buildSite() {
  const stamp = `${FOLDER}/run`
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === `${process.ppid}`) return
  await buildOne('client')
  await buildOne('server')
  writeFileSync(stamp, `${process.ppid}`)
}

/** Opens a form that was drawn in Node, and waits until it has hydrated. */
export async function open(page, settings) {
  const { render } = await import(`${FOLDER}/server/server.js`)
  const body = await render(settings)
  await page.route('**/*', (route) => {
    const { pathname } = new URL(route.request().url())
    return route.fulfill(
      pathname === '/' ? { contentType: 'text/html', body } : { path: `${FOLDER}/client${pathname}` },
    )
  })
  await page.goto('/')
  await page.waitForFunction(() => window.made)
}
