import { copyFileSync, existsSync, readdirSync } from 'node:fs'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vitest/config'
import { alias } from './alias.js'

const entry = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .map((path) => `src/${path.replaceAll('\\', '/')}`)
  .filter((path) =>
    /^src\/((themes\/\w+\/|adapters\/[\w-]+\/|inspector\/)?index|locale\/languages\/\w+)\.ts$/.test(path),
  )

const STYLE = 'src/themes/style.css'

export default defineConfig({
  plugins: [
    vue(),
    { name: 'stylesheet', writeBundle: () => void (existsSync(STYLE) && copyFileSync(STYLE, 'dist/style.css')) },
  ],
  resolve: { alias },
  build: {
    target: 'es2022',
    minify: false,
    lib: { entry, formats: ['es'] },
    rolldownOptions: {
      external: ['vue', 'vee-validate', 'yup', '@internationalized/date'],
      // One file for each module, so that an app's bundler drops every type and theme that it does not import.
      output: { preserveModules: true, preserveModulesRoot: 'src', entryFileNames: '[name].js' },
    },
  },
  test: {
    environment: 'jsdom',
    include: ['test/**/*.test.{js,ts}'],
    setupFiles: ['test/support/silence.js'],
    testTimeout: 60_000,
  },
})
