// What the core weighs, and where the bytes are.
import { appBundle, CORE, gzippedSize } from '../scripts/app-bundle.js'
import { codeThatRuns } from './harness/plain-visit.js'
import { printTable } from './harness/table.js'

/** The modules that serve one feature. Leaving them out of the bundle shows what the feature costs. */
const FEATURES = {
  "vee-validate's rule runner": /^vee-validate$/,
  'Components other than FormRoot, and the summary': /\/(components\/parts|form-rest|form-block|summary)\.js$/,
  'Focus after a submit, and the buttons of entries': /\/(focus|entry-controls)\.js$/,
  'Live data': /\/live-(object|list|data)\.js$/,
  'Server errors': /\/server-errors\.js$/,
  'Native posts and FormData': /\/(native-post|form-data)\.js$/,
  'Blocks of selects, radios and checkboxes': /\/(choices|checks)\.js$/,
  'Limits, and the shape of data': /\/verify\.js$/,
  'What is typed before hydration': /\/early-input\.js$/,
}

const kB = (bytes) => (bytes / 1000).toFixed(1)
const bundleOf = (names, without) => appBundle(`export { ${names} } from 'vue-form-blocks'`, without)

export async function report() {
  const sizes = []
  const headless = CORE.replace('formPlugin, FormRoot, ', '')
  for (const names of [CORE, headless, ...['Choice', 'Money', 'Date'].map((type) => `${CORE}, ${type}Type`)]) {
    const { code, gzipped } = await bundleOf(names)
    sizes.push([names, kB(code.length), kB(gzipped)])
  }
  printTable('Size, with vee-validate and without Vue and yup', ['imports', 'minified (kB)', 'gzipped (kB)'], sizes)

  const core = await bundleOf(CORE)
  const cuts = []
  for (const [feature, modules] of [...Object.entries(FEATURES), ['All of these', Object.values(FEATURES)]]) {
    const { gzipped } = await bundleOf(CORE, [modules].flat())
    cuts.push([feature, kB(core.gzipped - gzipped), kB(gzipped)])
  }
  const left = gzippedSize(await codeThatRuns(core.code))
  cuts.push(['Each function that a plain visit never calls', kB(core.gzipped - left), kB(left)])
  printTable('The core, with parts cut out', ['without', 'saves (kB)', 'leaves (kB)'], cuts)
}
