// node bench/size.js   What an app's bundle gains by each import.
import { appBundle, CORE, TYPICAL } from '../scripts/app-bundle.js'
import { printTable } from './harness/table.js'

const withTypes = (...names) => [CORE, ...names.map((name) => `${name}Type`)].join(', ')

const APPS = {
  'The core': CORE,
  'The core with no component': CORE.replace('formPlugin, FormRoot, ', ''),
  'With ChoiceType': withTypes('Choice'),
  'With MoneyType': withTypes('Money'),
  'With DateType': withTypes('Date'),
  'A typical app': TYPICAL,
}

const kB = (bytes) => (bytes / 1000).toFixed(1)

export async function report() {
  const sizes = []
  for (const [app, names] of Object.entries(APPS)) {
    const { code, gzipped } = await appBundle(`export { ${names} } from 'vue-form-blocks'`)
    sizes.push([app, kB(code.length), kB(gzipped)])
  }
  printTable('Size', ['imports', 'minified (kB)', 'gzipped (kB)'], sizes)
}

if (process.argv[1] === import.meta.filename) await report()
