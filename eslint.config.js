import js from '@eslint/js'
import vue from 'eslint-plugin-vue'
import globals from 'globals'
import ts from 'typescript-eslint'

/** A folder of `src` imports only from those before it. */
const LAYERS = 'data diagnostics locale type validation view fields blocks themes components adapters inspector'.split(
  ' ',
)

const oneWay = LAYERS.map((folder, place) => ({
  files: [`src/${folder}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${[...LAYERS.slice(place + 1).map((later) => `${later}/`), 'plugin\\.js', 'use-form\\.js'].join('|')})`,
            message: `Imports run one way: ${LAYERS.join(', ')}.`,
          },
        ],
      },
    ],
  },
}))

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
  oneWay,
)
