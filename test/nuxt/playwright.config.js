import { defineConfig } from '@playwright/test'
import { launchOptions } from '../../scripts/chromium.js'

export default defineConfig({
  testMatch: '*.spec.js',
  outputDir: '../../test-results/nuxt',
  timeout: 120_000,
  expect: { timeout: 15_000 },
  workers: 1,
  reporter: 'list',
  use: { launchOptions },
})
