import { copyFileSync, readdirSync } from 'node:fs'
import vue from '@vitejs/plugin-vue'
import { defineConfig, type Plugin } from 'vitest/config'
import { alias } from './alias.js'

const sources = readdirSync('src', { recursive: true, encoding: 'utf8' }).map(
  (path) => `src/${path.replaceAll('\\', '/')}`,
)

const entry = sources.filter((path) =>
  /^src\/((themes\/[\w-]+\/|adapters\/[\w-]+\/|inspector\/|nuxt\/)?index|locale\/languages\/\w+)\.ts$/.test(path),
)

/** The stylesheets are shipped as they are. A library's theme imports its own, which is left to the app's bundler. */
const stylesheets: Plugin = {
  name: 'stylesheets',
  apply: 'build',
  enforce: 'pre',
  resolveId: (id) => (id === './theme.css' ? { id, external: 'absolute' } : null),
  writeBundle() {
    copyFileSync('src/themes/style.css', 'dist/style.css')
    for (const path of sources.filter((each) => /^src\/themes\/.+\/.+\.css$/.test(each)))
      copyFileSync(path, path.replace('src', 'dist'))
  },
}

/** These run twice, west and east of UTC. */
const ZONED = ['test/{symfony,fields}/**/*.test.{js,ts}', 'test/blocks/model-*.test.js']

/** Of those, these have no date in them, and run once. */
const WITHOUT_DATES = [
  'test/fields/*{numbers,autocomplete,tags}*',
  'test/fields/{choice-order,enum,file,json,late-choices,map,repeated,text-formats,union,upload}.test.*',
]

export default defineConfig({
  plugins: [vue(), stylesheets],
  resolve: { alias },
  build: {
    target: 'es2022',
    minify: false,
    lib: { entry, formats: ['es'] },
    rolldownOptions: {
      external: [
        'vue',
        'vee-validate',
        'yup',
        '@cfworker/json-schema',
        /^node:/,
        /^(vuetify|element-plus|primevue|nuxt|@nuxt\/ui|@internationalized\/date)(\/|$)/,
      ],
      // One file for each module, so that an app's bundler drops every type and theme that it does not import.
      output: { preserveModules: true, preserveModulesRoot: 'src', entryFileNames: '[name].js' },
    },
  },
  test: {
    environment: 'jsdom',
    setupFiles: ['test/support/silence.js'],
    // The default leaves one core free, which on a machine of two is half of it.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 300_000,
    // Vuetify's modules import stylesheets, which Node cannot load.
    server: { deps: { inline: ['vuetify'] } },
    projects: [
      {
        extends: true,
        test: { name: 'all', include: ['test/**/*.test.{js,ts}'], exclude: [...ZONED, 'test/peers/**'] },
      },
      { extends: true, test: { name: 'west', include: ZONED, env: { TZ: 'America/Los_Angeles' } } },
      {
        extends: true,
        test: { name: 'east', include: ZONED, exclude: WITHOUT_DATES, env: { TZ: 'Pacific/Auckland' } },
      },
    ],
  },
})
