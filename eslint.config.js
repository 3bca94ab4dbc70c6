import js from '@eslint/js'
import vue from 'eslint-plugin-vue'
import globals from 'globals'
import ts from 'typescript-eslint'

/** A folder of `src` imports only from those before it. */
const FOLDERS =
  'vue data diagnostics locale type validation view blocks themes components fields adapters inspector'.split(' ')

/** The same holds among the rooms of `src/view`. */
const ROOMS = ['tree', 'errors', 'checks', 'controls', 'edits', 'form']

const THROUGH_INDEX = { regex: '(^|/)view/(?!index\\.js$)', message: 'Import the core from view/index.js.' }

/** The themes of component libraries, and what they share. They are written as an app would write one. */
const LIBRARY_THEMES = ['library', 'vuetify', 'element-plus', 'primevue', 'nuxt-ui']

const PUBLIC_ONLY = {
  regex: '^\\.\\./(?!library/|\\.\\./index\\.js$)',
  message: 'Use the public API, from ../../index.js.',
}

const INTERNALS_MESSAGE = "This is not in Vue's documented API. Reach it through vue/internals.ts."

const VUE_INTERNALS = {
  name: 'vue',
  message: INTERNALS_MESSAGE,
  importNames: (
    'createElementVNode effect ErrorCodes getCurrentInstance handleError queuePostFlushCb ReactiveEffect ssrContextKey ' +
    'stop vShow ComponentInternalInstance'
  ).split(' '),
}

const INTERNAL_KEY =
  '/^(__v_.*|__asyncLoader|__vccOpts|__name|el|anchor|subTree|vnode|appContext|isMounted|proxy|dirs)$/'

/** Refuses imports from what follows `name` in `order`, and from `others`. */
function importsOnlyEarlier(order, name, others) {
  const later = [...order.slice(order.indexOf(name) + 1).map((folder) => `${folder}/`), ...others]
  return { regex: `^(\\.\\./)+(${later.join('|')})`, message: `Imports run one way: ${order.join(', ')}.` }
}

const inFolder = (folder) => importsOnlyEarlier(FOLDERS, folder, ['plugin\\.js', 'use-form\\.js', 'index\\.js'])

const restrict = (files, patterns, paths = [VUE_INTERNALS]) => ({
  files: [files],
  rules: { 'no-restricted-imports': ['error', { patterns, paths }] },
})

const boundaries = [
  restrict('src/**', [THROUGH_INDEX]),
  ...FOLDERS.map((folder) => restrict(`src/${folder}/**`, [inFolder(folder), THROUGH_INDEX])),
  restrict(`src/themes/{${LIBRARY_THEMES}}/**`, [PUBLIC_ONLY]),
  restrict('src/vue/internals.ts', [inFolder('vue')], []),
  ...ROOMS.map((room) =>
    restrict(`src/view/${room}/**`, [inFolder('view'), importsOnlyEarlier(ROOMS, room, ['index\\.js'])]),
  ),
  {
    files: ['src/**'],
    ignores: ['src/vue/internals.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        { selector: `MemberExpression[computed=false][property.name=${INTERNAL_KEY}]`, message: INTERNALS_MESSAGE },
        { selector: `ObjectPattern > Property[key.name=${INTERNAL_KEY}]`, message: INTERNALS_MESSAGE },
      ],
    },
  },
  {
    // Only the controls and the form may touch the page.
    files: ['src/view/{tree,errors,checks,edits}/**'],
    rules: { 'no-restricted-globals': ['error', 'document', 'window', 'FormData'] },
  },
]

export default ts.config(
  { ignores: ['**/dist', '**/.cache', 'test-results'] },
  js.configs.recommended,
  ts.configs.recommended,
  vue.configs['flat/essential'],
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
      // A view is a store that a component is given in order to write to it.
      'vue/no-mutating-props': ['error', { shallowOnly: true }],
    },
  },
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: ts.parser } } },
  { files: ['src/**/*.ts'], rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' } },
  {
    // Nuxt names a page by its route, and these apps use auto-imports.
    files: ['test/nuxt/apps/**'],
    rules: { 'no-undef': 'off', 'vue/multi-word-component-names': 'off' },
  },
  boundaries,
)
