import { test } from '@playwright/test'
import { drivers } from './drivers.js'
import { buildSite, open } from './site.js'
import { testTheme } from './suite.js'

test.beforeAll(buildSite)

for (const [theme, driver] of Object.entries(drivers)) {
  testTheme(theme, driver, (page, settings) => open(page, { theme, ...settings }))
}
