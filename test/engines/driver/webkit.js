import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { expect } from '@playwright/test'
import { findProgram } from './find-program.js'

/** WebDriver's codes for the keys that have no character. */
const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE007',
  Escape: '\uE00C',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

/** WebKitGTK has no headless mode, so it gets a screen of its own. */
async function startScreen() {
  const screen = spawn(findProgram('XVFB', ['Xvfb']), ['-displayfd', '1', '-screen', '0', '1280x1024x24'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  })
  const [number] = await once(screen.stdout, 'data')
  return { screen, display: `:${parseInt(number)}` }
}

export async function webkit(folder) {
  const program = findProgram('WEBKIT_DRIVER', ['WebKitWebDriver'])
  const { screen, display } = await startScreen()
  const port = await freePort()
  const driver = spawn(program, ['--host=127.0.0.1', `--port=${port}`], {
    stdio: 'ignore',
    // In a group of its own, it can be stopped along with the browser that it starts.
    detached: true,
    env: { ...process.env, DISPLAY: display, HOME: folder, LANG: 'en_US.UTF-8', WEBKIT_DISABLE_COMPOSITING_MODE: '1' },
  })
  function stop() {
    process.off('exit', stop)
    process.kill(-driver.pid)
    screen.kill()
  }
  process.on('exit', stop)

  async function send(path, body) {
    const request = body && { method: 'POST', body: JSON.stringify(body) }
    const { value } = await (await fetch(`http://127.0.0.1:${port}${path}`, request)).json()
    if (value?.error) throw new Error(`WebKit: ${value.error}. ${value.message}`)
    return value
  }

  await expect(() => send('/status')).toPass({ timeout: 30_000 })
  // With no wait for a page to load, a test can act while a post is still unanswered.
  const { sessionId } = await send('/session', { capabilities: { alwaysMatch: { pageLoadStrategy: 'none' } } })
  const command = (name, body) => send(`/session/${sessionId}/${name}`, body)
  const act = (type, ...actions) => command('actions', { actions: [{ type, id: type, actions }] })

  return {
    evaluate: (source) => command('execute/sync', { script: `return ${source}`, args: [] }),
    moveMouse: (x, y) => act('pointer', { type: 'pointerMove', x, y, duration: 0 }),
    mouseDown: () => act('pointer', { type: 'pointerDown', button: 0 }),
    mouseUp: () => act('pointer', { type: 'pointerUp', button: 0 }),
    press(key) {
      const value = KEYS[key] ?? key
      return act('key', { type: 'keyDown', value }, { type: 'keyUp', value })
    },
    async chooseFile(selector, path) {
      const [element] = Object.values(await command('element', { using: 'css selector', value: selector }))
      await command(`element/${element}/value`, { text: path })
    },
    close: stop,
  }
}
