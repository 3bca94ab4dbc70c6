import { createServer } from 'node:http'
import { cpus } from 'node:os'
import { setTimeout as sleep } from 'node:timers/promises'
import { chromium } from 'playwright-core'
import { launchOptions } from '../../scripts/chromium.js'
import { bundle } from './bundle.js'
import { census } from './census.js'

/** Opening a page keeps the cores busy for a while. This waits, for 3 seconds at most, until they are quiet. */
async function quiet() {
  const busy = () => cpus().reduce((sum, { times }) => sum + times.user + times.sys + times.nice, 0)
  for (let tries = 0; tries < 30; tries++) {
    const before = busy()
    await sleep(100)
    if (busy() - before <= 20) return
  }
}

// Cross-origin isolation gives performance.now() its finest steps.
const HEADERS = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' }

/** Serves each contender as a page. Its form is not displayed, so there is no layout and no paint. */
export async function startBrowser(contenders, options) {
  const files = {}
  for (const { name, file = name, dist } of contenders) {
    const source = `import { exposeSteps } from './harness/steps.js'
      import * as contender from './contenders/${file}.js'
      exposeSteps(contender)`
    files[`/${name}.js`] = await bundle(source, { ...options, dist })
    files[`/${name}`] = `<!doctype html><div id="app" hidden></div><script type="module" src="/${name}.js"></script>`
  }
  const server = createServer(({ url }, response) => {
    const type = `text/${url.endsWith('.js') ? 'javascript' : 'html'}; charset=utf-8`
    response.writeHead(200, { ...HEADERS, 'content-type': type }).end(files[url])
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const browser = await chromium.launch(launchOptions)
  const context = await browser.newContext()
  // This keeps the window open: a new one takes over a second.
  await context.newPage()

  async function open(name) {
    const page = await context.newPage()
    const session = await context.newCDPSession(page)
    await page.goto(`http://127.0.0.1:${server.address().port}/${name}`)
    await quiet()
    return {
      session,
      step: (step, size) => page.evaluate(([step, size]) => window.steps[step](size), [step, size]),
      async megabytes() {
        await session.send('HeapProfiler.collectGarbage')
        return (await session.send('Runtime.getHeapUsage')).usedSize / 1e6
      },
      census: () => census(session),
      close: () => page.close(),
    }
  }
  return { version: browser.version(), open, stop: () => browser.close().then(() => server.close()) }
}
