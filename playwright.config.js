import { defineConfig } from '@playwright/test'
import { launchOptions } from './scripts/chromium.js'

const port = Number(process.env.PORT ?? 5190)

export default defineConfig({
  testDir: 'test/e2e',
  testMatch: '**/*.spec.js',
  timeout: 120_000,
  expect: { timeout: 15_000 },
  workers: 1,
  reporter: 'list',
  use: { baseURL: `http://127.0.0.1:${port}`, launchOptions },
  webServer: { command: `vite playground --host 127.0.0.1 --port ${port} --strictPort`, port },
})
