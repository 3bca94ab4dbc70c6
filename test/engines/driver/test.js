import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { test as base, expect } from '@playwright/test'
import { chromium, firefox } from './puppeteer.js'
import { startSite } from './site.js'
import { Tab } from './tab.js'
import { webkit } from './webkit.js'

const ENGINES = { chromium, firefox, webkit }

/** Playwright's `test`, with a `tab` in the engine that the project names. One browser serves all of its tests. */
export const test = base.extend({
  engineName: ['chromium', { option: true, scope: 'worker' }],

  engine: [
    async ({ engineName }, use) => {
      const folder = mkdtempSync(join(tmpdir(), `${engineName}-`))
      const engine = await ENGINES[engineName](folder)
      await use(engine)
      await engine.close()
      rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
    },
    { scope: 'worker' },
  ],

  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads from this pattern which fixtures are needed
    async ({}, use) => {
      const site = await startSite()
      await use(site)
      site.close()
    },
    { scope: 'worker' },
  ],

  async tab({ engine, site }, use) {
    site.startAfresh()
    const tab = new Tab(engine, site)
    await use(tab)
    site.answer()
    expect(await tab.run(() => window.complaints ?? [])).toEqual([])
  },
})
