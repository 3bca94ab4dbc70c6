// Runs the behaviour tests on other versions of our peers. Each folder here is a set of versions, and a project.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vitest/config'
import { alias } from '../../alias.js'

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url))
const lockedIn = (folder) => JSON.parse(readFileSync(path(`${folder}/package-lock.json`), 'utf8')).packages
const nameAt = (place) => place.split('node_modules/').at(-1)

/** These check the build, the declarations and the docs, in processes of their own that no set reaches. */
const NOT_BEHAVIOUR = ['test/{docs,package,types}/**', '**/node_modules/**']

/** These are slow, and are about the arithmetic of numbers and dates, in which no peer has a part. */
const ARITHMETIC = ['test/fields/*{round-trip,zones,.property}.test.js', 'test/blocks/model-edits.property.test.js']

/** The least versions are spared these, which use nothing of a peer that the other tests do not. */
const NOT_ABOUT_PEERS = [
  'test/{fields,symfony,themes,locale,inspector,playground}/**',
  'test/adapters/schemas/**',
  'test/blocks/model-{dates,units,libraries}.test.js',
]

/** The packages that reach one of `names`, at any remove. Node would give them the root's copy, so Vite loads them. */
function dependentsOf(names) {
  const found = Object.entries(lockedIn('../..'))
    .filter(([place]) => place && !names.includes(nameAt(place)))
    .filter(([, { dependencies, peerDependencies }]) =>
      names.some((name) => dependencies?.[name] || peerDependencies?.[name]),
    )
    .map(([place]) => nameAt(place))
  return found.length ? [...found, ...dependentsOf([...names, ...found])] : []
}

function project(set, exclude) {
  const manifest = path(`${set}/package.json`)
  const compiler = createRequire(manifest)('vue/compiler-sfc')
  const locked = lockedIn(set)
  const peers = Object.keys(locked[''].dependencies)
  const partsOfVue = Object.keys(locked)
    .map(nameAt)
    .filter((name) => /^@vue\/(?!devtools)/.test(name))
  const swapped = [...peers, ...partsOfVue]

  const fromTheSet = {
    name: 'from-the-set',
    enforce: 'pre',
    // Vue's plugin asks that `vue` always be the root's copy.
    config: {
      order: 'post',
      handler: (config) => {
        config.resolve.dedupe = []
      },
    },
    resolveId(id, _importer, options) {
      if (!swapped.some((name) => id === name || id.startsWith(`${name}/`))) return null
      return this.resolve(id, manifest, options)
    },
  }

  return {
    root: path('../..'),
    plugins: [fromTheSet, vue({ compiler })],
    resolve: {
      alias: [
        ...alias,
        // Its build for Node is CommonJS, whose calls of `require` Vite cannot redirect.
        {
          find: /^@vue\/test-utils$/,
          replacement: path('../../node_modules/@vue/test-utils/dist/vue-test-utils.esm-bundler.mjs'),
        },
      ],
    },
    test: {
      name: set,
      include: ['test/!(peers)/**/*.test.{js,ts}', 'test/peers/*.test.js', `test/peers/${set}/**/*.test.js`],
      exclude: [...NOT_BEHAVIOUR, ...ARITHMETIC, ...exclude],
      environment: 'jsdom',
      env: { TZ: 'America/Los_Angeles' },
      provide: { set, sfcCompiler: compiler.version },
      setupFiles: ['test/support/silence.js', 'test/peers/one-vue.js'],
      testTimeout: 120_000,
      hookTimeout: 300_000,
      server: {
        deps: {
          inline: ['@vue/test-utils', ...dependentsOf(swapped)]
            .filter((name) => name !== 'vitest')
            .map((name) => new RegExp(`/node_modules/${name}/`)),
        },
      },
    },
  }
}

export default defineConfig({
  root: path('../..'),
  test: { maxWorkers: '100%', projects: [project('next', []), project('least', NOT_ABOUT_PEERS)] },
})
