import { once } from 'node:events'
import { createServer } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { build } from 'vite'
import { alias } from '../../../alias.js'

/** A development build, so that a warning from Vue or from the library shows, and fails its test. */
async function buildScript() {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'warn',
    resolve: { alias: [...alias, { find: /^vue$/, replacement: 'vue/dist/vue.esm-browser.js' }] },
    define: { 'process.env.NODE_ENV': '"development"' },
    build: {
      write: false,
      minify: false,
      lib: { entry: fileURLToPath(new URL('page.js', import.meta.url)), formats: ['iife'], name: 'page' },
    },
  })
  return output[0].code
}

const html = (body) => `<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,">
  <script>onpageshow = () => (isShown = true); onpagehide = () => (isShown = false)</script>${body}`

async function entriesOf(request) {
  const body = await new Response(await buffer(request), { headers: request.headers }).formData()
  const read = async (value) => (typeof value === 'string' ? value : { file: value.name, text: await value.text() })
  return Promise.all([...body].map(async ([name, value]) => [name, await read(value)]))
}

/**
 * Serves the tests' pages on the loopback address, and notes the entries of each post in `posts`.
 * A post to `/download` is answered with a file, and any other with a page: one to `/slow` only once `answer()` is called.
 */
export async function startSite() {
  const script = await buildScript()
  const pages = new Map()
  const posts = []
  let gate, openGate

  const server = createServer(async (request, response) => {
    const { url, method } = request
    const send = (type, body, headers) => response.writeHead(200, { 'content-type': type, ...headers }).end(body)
    if (method === 'POST') posts.push(await entriesOf(request))
    if (url === '/slow') await gate
    if (url === '/page.js') send('text/javascript', script, { 'cache-control': 'max-age=3600' })
    else if (url === '/download') send('application/octet-stream', 'A report', { 'content-disposition': 'attachment' })
    else send('text/html', html(pages.get(url) ?? 'Thank you'))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')

  return {
    url: `http://127.0.0.1:${server.address().port}`,
    posts,
    addPage(code) {
      const path = `/pages/${pages.size}`
      pages.set(path, `<body><script src="/page.js"></script><script>${code}</script>`)
      return path
    },
    answer: () => openGate(),
    startAfresh() {
      posts.length = 0
      gate = new Promise((resolve) => (openGate = resolve))
    },
    close: () => server.close().closeAllConnections(),
  }
}
