import { fileURLToPath } from 'node:url'

const source = (path: string): string => fileURLToPath(new URL(`src/${path}`, import.meta.url))

/** Lets the tests and the playground import the source as an app imports the package. */
export const alias = [
  { find: /^vue-form-blocks$/, replacement: source('index.ts') },
  { find: /^vue-form-blocks\/style\.css/, replacement: source('themes/style.css') },
  { find: /^vue-form-blocks\/themes\/([\w-]+)$/, replacement: source('themes/$1/index.ts') },
  { find: /^vue-form-blocks\/locales\/(\w+)$/, replacement: source('locale/languages/$1.ts') },
  { find: /^vue-form-blocks\/(yup|schema|json-schema|vee-validate)$/, replacement: source('adapters/$1/index.ts') },
  { find: /^vue-form-blocks\/inspector$/, replacement: source('inspector/index.ts') },
]
