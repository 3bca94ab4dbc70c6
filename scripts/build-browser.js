// Bundles `dist` for pages with no bundler: one file for each entry, which imports others only by their bare names.
// A relative import would break where each file's name gets a fingerprint, as in Rails.
import { appendFileSync, copyFileSync, readdirSync } from 'node:fs'
import { posix, resolve } from 'node:path'
import { build } from 'vite'

const CSS_THEMES = ['table', 'bootstrap5', 'tailwind', 'daisyui']
const ADAPTERS = ['schema', 'json-schema']
const LANGUAGES = readdirSync('src/locale/languages').map((file) => file.replace('.ts', ''))

const input = Object.fromEntries(
  [
    ['index', 'dist/index.js'],
    ['inspector', 'dist/inspector/index.js'],
    ['rules', 'scripts/browser-rules.js'],
    ...CSS_THEMES.map((name) => [`themes/${name}`, `dist/themes/${name}/index.js`]),
    ...ADAPTERS.map((name) => [name, `dist/adapters/${name}/index.js`]),
    ...LANGUAGES.map((name) => [`locales/${name}`, `dist/locale/languages/${name}.js`]),
  ].map(([name, path]) => [name, resolve(path)]),
)

/** A line that keeps what an entry shares with others in the file of `index` or `schema`, and out of a chunk of its own. */
function linkOf(name) {
  // The language `en` and the schema adapters share messages that the core does not use.
  if (name === 'index') return `export { english } from ${JSON.stringify(resolve('dist/locale/catalogue.js'))}`
  return `import ${JSON.stringify(name === 'json-schema' ? input.schema : input.index)}`
}

const bareName = (file) => `vue-form-blocks/${file}`.replace(/(\/index)?\.js$/, '')

const oneFileEach = {
  name: 'one-file-each',
  transform(code, id) {
    const name = Object.keys(input).find((each) => input[each] === resolve(id))
    return name ? { code: `${linkOf(name)}\n${code}`, moduleSideEffects: true } : null
  },
  renderChunk(code, { fileName, isEntry, moduleIds }) {
    if (!isEntry) this.error(`Several entries share these modules, so linkOf must put them in index: ${moduleIds}`)
    return code.replace(
      /^((?:import|export) (?:.* from )?)"(\.[^"]+)"/gm,
      (_, start, path) => `${start}"${bareName(posix.join(posix.dirname(fileName), path))}"`,
    )
  },
}

/** In development, vee-validate would bring Vue's devtools with it. */
const withoutDevtools = {
  name: 'without-devtools',
  transform: (code, id) =>
    id.includes('/vee-validate/dist/') ? code.replaceAll('process.env.NODE_ENV', '"production"') : null,
}

/** Its package has no licence file for the bundler to copy. */
const VALIDATOR_NOTICE = '\n@cfworker/json-schema is Copyright (c) 2020 Jeremy Danyow, under the MIT terms above.\n'

for (const [outDir, mode] of Object.entries({ 'dist/browser': 'production', 'dist/browser-dev': 'development' })) {
  await build({
    configFile: false,
    logLevel: 'warn',
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    plugins: [oneFileEach, withoutDevtools],
    build: {
      outDir,
      target: 'es2022',
      minify: mode === 'production',
      modulePreload: false,
      reportCompressedSize: false,
      license: { fileName: 'licenses.md' },
      rolldownOptions: {
        input,
        external: ['vue'],
        checks: { pluginTimings: false },
        preserveEntrySignatures: 'allow-extension',
        output: { entryFileNames: '[name].js', minifyInternalExports: false, comments: false },
      },
    },
  })
  copyFileSync('dist/style.css', `${outDir}/style.css`)
  appendFileSync(`${outDir}/licenses.md`, VALIDATOR_NOTICE)
}
