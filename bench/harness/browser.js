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

/** Makes a page's steps give the CPU time of its main thread, which a busy machine disturbs less than the clock. */
async function inCpuTime(session, step) {
  const stamps = []
  const threadTime = (metrics) => metrics.find(({ name }) => name === 'ThreadTime').value * 1000
  session.on('Performance.metrics', ({ title, metrics }) =>
    stamps.push(threadTime(metrics) * (title === 'end' ? 1 : -1)),
  )
  await session.send('Performance.enable')
  return async (...given) => {
    stamps.length = 0
    await step(...given)
    // Its answer comes after the last stamp.
    await session.send('Performance.getMetrics')
    return stamps.reduce((sum, stamp) => sum + stamp, 0) / (stamps.length / 2)
  }
}

/** Serves each entrant as a page. Its form is not displayed, so there is no layout and no paint. */
export async function startBrowser({ minify, cpu } = {}) {
  const files = {}
  const paths = new Map()
  async function pathOf({ file, dist }) {
    const key = `${file} ${dist}`
    if (!paths.has(key)) {
      const path = `/${paths.size}`
      const source = `import { exposeSteps } from './harness/steps.js'
        import * as contender from './${file}.js'
        exposeSteps(contender)`
      files[`${path}.js`] = await bundle(source, { minify, dist })
      files[path] = `<!doctype html><div id="app" hidden></div><script type="module" src="${path}.js"></script>`
      paths.set(key, path)
    }
    return paths.get(key)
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

  async function open(entrant) {
    const path = await pathOf(entrant)
    const page = await context.newPage()
    const session = await context.newCDPSession(page)
    await page.goto(`http://127.0.0.1:${server.address().port}${path}`)
    if (!cpu) await quiet()
    const step = (step, size) => page.evaluate(([step, size]) => window.steps[step](size), [step, size])
    return {
      session,
      step: cpu ? await inCpuTime(session, step) : step,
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
