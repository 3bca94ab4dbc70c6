import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'vite'

const root = fileURLToPath(new URL('..', import.meta.url))

export const CORE = 'formPlugin, FormRoot, useForm, defineType, field, TextType, CollectionType'

export const TYPICAL = `${CORE}, EmailType, TextareaType, CheckboxType, ChoiceType, NumberType, DateType, FileType, PasswordType, SubmitType`

/** What an app's production build holds of the built package, without Vue and yup. */
export async function appBundle(source) {
  const input = `${root}app.js`
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [
      { name: 'app', resolveId: (id) => (id === input ? id : null), load: (id) => (id === input ? source : null) },
    ],
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: {
        input,
        external: ['vue', 'yup'],
        preserveEntrySignatures: 'strict',
        // Vue marks it as pure, which the bundler cannot see while Vue is external.
        treeshake: { manualPureFunctions: ['defineComponent'] },
      },
    },
  })
  const [{ code, modules }] = output
  const kept = Object.keys(modules).filter((id) => modules[id].renderedLength)
  return { code, modules: kept, gzipped: gzipSync(code, { level: 9 }).length }
}
