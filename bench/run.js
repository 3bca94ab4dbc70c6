// Prints the tables of docs/performance.md.
// npm run bench -- [--workloads 1000,theme] [--runs 15] [--no-peers] [--cpu] [--against <commit>]
import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { COMPARED, GROWN, PEERS, SET_UPS } from './forms.js'
import { startBrowser } from './harness/browser.js'
import { bundle } from './harness/bundle.js'
import { buildEarlier } from './harness/earlier.js'
import { measure } from './harness/measure.js'
import { atTheLimit, runInNode } from './harness/node.js'
import { report } from './harness/report.js'
import { printTable, rounded } from './harness/table.js'
import { report as reportSize } from './size.js'
import { report as reportTypes } from './types.js'

const QUICK = ['1000', 'mixed', 'collection', 'server', ...Object.keys(SET_UPS)]
const FULL = [...QUICK, 'growth', 'size', 'types', 'limit']
const FORMS = { ...COMPARED, ...SET_UPS }

const { values: asked } = parseArgs({
  options: {
    workloads: { type: 'string' },
    runs: { type: 'string' },
    against: { type: 'string' },
    'no-peers': { type: 'boolean' },
    cpu: { type: 'boolean' },
  },
})
const rounds = Number(asked.runs ?? 5)

/** Measures each form beside its base. Forms that have the same base share its runs. */
async function besideBases(forms, baseOf, count = rounds) {
  const bases = new Map()
  const pairs = forms.map((form) => {
    const base = baseOf(form)
    const key = [base.file, base.size, base.steps].join()
    if (!bases.has(key)) bases.set(key, base)
    return [form, bases.get(key)]
  })
  const results = await measure(browser, [...new Set(pairs.flat())], count)
  return pairs.map(([form, base]) => ({ name: form.name, samples: results.get(form), base: results.get(base) }))
}

const byHand = (form) => ({ ...form, file: form.base })

async function besidePeers(form) {
  const peers = Object.entries(asked['no-peers'] ? {} : PEERS)
  const entrants = [
    { ...form, name: 'vue-form-blocks' },
    ...peers.map(([name, file]) => ({ ...form, name, file: `contenders/${file}`, isPeer: true })),
  ]
  const rows = await besideBases(entrants, byHand)
  report(form.name, [{ name: 'Hand-written', samples: rows[0].base }, ...rows])
}

/** The earlier build runs the working tree's forms, so that the package is all that differs. */
async function besideEarlier(forms) {
  const { hash, dist } = buildEarlier(asked.against)
  const rows = await besideBases(forms, (form) => ({ ...form, dist, name: `${form.name} at ${hash}` }))
  report(`The working tree, as a multiple of ${hash}`, rows)
}

const OTHERS = {
  async growth() {
    const large = GROWN.map((form) => ({ ...form, size: 10000 }))
    const rows = await besideBases(large, (form) => ({ ...form, size: 1000 }), Math.ceil(rounds / 2))
    report('10,000 fields, as a multiple of 1,000', rows)
  },

  async leaks() {
    const rows = []
    for (const step of ['remount', 'addAndRemove']) {
      const page = await browser.open(COMPARED[100])
      if (step === 'addAndRemove') await page.step('mountCollection', 10)
      let done = 0
      for (const rounds of [1, 200, 400, 1000]) {
        await page.step(step, rounds - done)
        done = rounds
        const { objects, data, code } = await page.census()
        rows.push([step, rounds, objects, rounded(data), rounded(code)])
      }
      await page.close()
    }
    printTable('Heap after many rounds', ['', 'rounds', 'objects', 'data (MB)', 'compiled code (MB)'], rows)
  },

  size: reportSize,
  types: reportTypes,

  async limit() {
    const rows = []
    for (const views of [100_000, 100_001]) {
      const { outcome, taken, heap } = runInNode(await bundle(atTheLimit(views)), ['--max-old-space-size=1024'])
      rows.push([views.toLocaleString('en'), outcome, rounded(taken), rounded(heap)])
    }
    printTable('Building and validating at the limit, in 1 GB', ['views', 'outcome', 'time (ms)', 'heap (MB)'], rows)
  },
}

const workloads = asked.workloads?.split(',') ?? (asked.against ? QUICK : FULL)
const known = Object.keys({ ...FORMS, ...OTHERS })
const unknown = workloads.find((name) => !known.includes(name))
if (unknown !== undefined) throw new Error(`There is no workload "${unknown}". There are: ${known.join(', ')}.`)
if (!(rounds >= 1)) throw new Error(`--runs takes a number from 1 up, and was given "${asked.runs}".`)
const chosenFrom = (all) => workloads.flatMap((name) => all[name] ?? [])

const browser = await startBrowser({ cpu: asked.cpu })
console.log(`Chromium ${browser.version}, Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`)
try {
  if (asked.against) await besideEarlier(chosenFrom(FORMS))
  else {
    for (const form of chosenFrom(COMPARED)) await besidePeers(form)
    const setUps = chosenFrom(SET_UPS)
    if (setUps.length) report('Set-ups', await besideBases(setUps, byHand))
  }
  for (const run of chosenFrom(OTHERS)) await run()
} finally {
  await browser.stop()
}
