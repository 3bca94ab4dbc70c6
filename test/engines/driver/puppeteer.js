import puppeteer from 'puppeteer-core'
import { launchOptions } from '../../../scripts/chromium.js'
import { findProgram } from './find-program.js'

async function start(options) {
  const browser = await puppeteer.launch({ defaultViewport: null, ...options })
  const page = await browser.newPage()
  return {
    page,
    evaluate: (source) => page.evaluate(source),
    moveMouse: (x, y) => page.mouse.move(x, y),
    mouseDown: () => page.mouse.down(),
    mouseUp: () => page.mouse.up(),
    press: (key) => page.keyboard.press(key),
    async chooseFile(selector, path) {
      await (await page.$(selector)).uploadFile(path)
    },
    close: () => browser.close(),
  }
}

export async function chromium(folder) {
  const { page, ...engine } = await start({
    executablePath: launchOptions.executablePath,
    // Playwright starts Chromium without its sandbox too, which a container does not allow.
    args: [...launchOptions.args, '--no-sandbox', '--lang=en-US', '--window-size=1000,900'],
    downloadBehavior: { policy: 'allow', downloadPath: folder },
  })
  const session = await page.createCDPSession()
  return {
    ...engine,
    compose: (text) =>
      session.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length }),
    commit: (text) => session.send('Input.insertText', { text }),
  }
}

export const firefox = (folder) =>
  start({
    browser: 'firefox',
    executablePath: findProgram('FIREFOX', ['firefox-esr', 'firefox']),
    extraPrefsFirefox: {
      'browser.download.dir': folder,
      'browser.download.folderList': 2,
      'browser.download.alwaysOpenPanel': false,
    },
  })
