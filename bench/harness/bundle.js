import { fileURLToPath } from 'node:url'
import { build } from 'vite'

export const root = fileURLToPath(new URL('..', import.meta.url))

/**
 * A minified production bundle of a module that stands, virtually, in the benchmark's folder.
 * `dist` is a build of the package to use in place of the working tree's.
 */
export async function bundle(source, { minify = true, dist } = {}) {
  const input = `${root}entry.js`
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'silent',
    resolve: {
      dedupe: ['vue', 'vee-validate', 'yup'],
      alias: dist ? [{ find: /^(\.\.\/)+dist(?=\/)/, replacement: dist }] : [],
    },
    define: { __VUE_OPTIONS_API__: true, __VUE_PROD_DEVTOOLS__: false, __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false },
    plugins: [
      { name: 'entry', resolveId: (id) => (id === input ? id : null), load: (id) => (id === input ? source : null) },
    ],
    build: { write: false, minify, modulePreload: false, rolldownOptions: { input, output: { codeSplitting: false } } },
  })
  return output[0].code
}
