import { defineConfig } from '@playwright/test'
import { launchOptions } from './scripts/chromium.js'

const port = Number(process.env.PORT ?? 5190)

export default defineConfig({
  testMatch: '**/*.spec.js',
  timeout: 120_000,
  expect: { timeout: 15_000 },
  workers: 1,
  reporter: 'list',
  projects: [
    { name: 'e2e', testDir: 'test/e2e', use: { baseURL: `http://127.0.0.1:${port}`, launchOptions } },
    ...['chromium', 'firefox', 'webkit'].map((name) => ({
      name,
      testDir: 'test/engines',
      testIgnore: name === 'chromium' ? [] : 'composing.spec.js',
      use: { engineName: name },
    })),
  ],
  webServer: { command: `vite playground --host 127.0.0.1 --port ${port} --strictPort`, port },
})
