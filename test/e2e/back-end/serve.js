import { spawn } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { createServer as createVite } from 'vite'
import { renderToString } from 'vue/server-renderer'
import { alias } from '../../../alias.js'

const root = fileURLToPath(new URL('.', import.meta.url))

function startPhp(folder) {
  const php = spawn('php', ['-d', `session.save_path=${folder}`, '-S', '127.0.0.1:0', 'endpoint.php'], { cwd: root })
  return new Promise((resolve, reject) => {
    let log = ''
    php.stderr.on('data', (chunk) => {
      const [, target] = (log += chunk).match(/\((http:.+?)\) started/) ?? []
      if (target) resolve({ php, target })
    })
    php.on('error', (cause) => reject(new Error('These tests need php-cli and the Symfony packages.', { cause })))
    php.on('exit', () => reject(new Error(`PHP did not start: ${log}`)))
  })
}

/** Serves the order page, rendered on the server with a token from PHP, and passes `/order` on to PHP. */
export async function serveOrderPage() {
  const folder = mkdtempSync(join(tmpdir(), 'order-'))
  const { php, target } = await startPhp(folder)
  const vite = await createVite({
    root,
    configFile: false,
    appType: 'custom',
    logLevel: 'warn',
    cacheDir: join(folder, 'vite'),
    resolve: { alias },
    define: { __VUE_OPTIONS_API__: true, __VUE_PROD_DEVTOOLS__: false, __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false },
    optimizeDeps: { noDiscovery: true, include: ['vue', 'vee-validate', '@internationalized/date'] },
    server: { middlewareMode: true, ws: false, watch: null, proxy: { '^/order(\\?|$)': target } },
  })
  const { orderApp } = await vite.ssrLoadModule('/order-page.js')

  async function sendPage(request, response) {
    const session = await fetch(target)
    const query = Object.fromEntries(new URLSearchParams(request.url.slice(1)))
    const props = { token: await session.json(), ...query }
    response.writeHead(200, { 'content-type': 'text/html;charset=utf-8', 'set-cookie': session.headers.getSetCookie() })
    response.end(`<!doctype html><link rel="icon" href="data:,"><div id="app">${await renderToString(orderApp(props))}</div>
      <script type="module">
        import { orderApp } from '/order-page.js'
        orderApp(${JSON.stringify(props)}).mount('#app')
      </script>`)
  }

  const server = createServer((request, response) =>
    /^\/(\?|$)/.test(request.url) ? sendPage(request, response) : vite.middlewares(request, response),
  )
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    async close() {
      php.kill()
      server.close().closeAllConnections()
      await vite.close()
      rmSync(folder, { recursive: true, force: true })
    },
  }
}
