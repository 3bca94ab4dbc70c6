// npm run bench -- [--runs 5] [--only hand-written,vue-form-blocks] [--workloads 1000,collection] [--against <commit>]
import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { startBrowser } from './harness/browser.js'
import { bundle } from './harness/bundle.js'
import { buildEarlier } from './harness/earlier.js'
import { atTheLimit, runInNode, serverRender } from './harness/node.js'
import { cell, median, printTable, rounded } from './harness/table.js'
import { report as reportSize } from './size.js'
import { report as reportTypes } from './types.js'

const [FLOOR, OURS] = ['hand-written', 'vue-form-blocks']
const CAP_SECONDS = 20
/** A contender whose run takes longer than this sits out two rounds of three. */
const SLOW_MS = 10_000
const FLAT = ['mount', 'keystroke', 'validateAll', 'unmount']

const { values: asked } = parseArgs({
  options: {
    runs: { type: 'string', default: '15' },
    only: { type: 'string' },
    workloads: { type: 'string' },
    against: { type: 'string' },
  },
})
const earlier = asked.against && buildEarlier(asked.against)
/** What our figures are divided by. */
const BASE = earlier ? earlier.hash : FLOOR
const chosen = asked.only?.split(',') ?? (earlier ? [OURS] : [FLOOR, OURS, 'vee-validate', 'formkit', 'tanstack'])
const contenders = chosen.map((name) => ({ name }))
// The earlier build runs the working tree's form, so that the package is all that differs.
if (earlier) contenders.unshift({ name: earlier.hash, file: OURS, dist: earlier.dist })
const names = contenders.map(({ name }) => name)
const browser = await startBrowser(contenders)

function capped(promise) {
  let timer
  const cap = new Promise((resolve) => (timer = setTimeout(resolve, CAP_SECONDS * 1000, `> ${CAP_SECONDS} s`)))
  return Promise.race([promise, cap]).finally(() => clearTimeout(timer))
}

/** Takes the steps on a fresh page. One that hits the cap ends the run, and is left out of the later ones. */
async function runOnce(name, steps, size, samples) {
  const page = await browser.open(name)
  const before = await page.megabytes()
  for (const step of steps) {
    if (typeof samples[step] === 'string') break
    const taken = await capped(page.step(step, size))
    samples[step] = typeof taken === 'string' ? taken : [...(samples[step] ?? []), taken]
    if (typeof taken === 'string') break
    if (step === steps[0]) (samples.heap ??= []).push((await page.megabytes()) - before)
  }
  await page.close()
}

/** Takes each entrant in turn, round after round, so that a slow minute of the machine hits them all. */
async function interleave(entrants, run) {
  const results = new Map(entrants.map((entrant) => [entrant, {}]))
  const slow = new Set()
  for (let round = 0; round < asked.runs; round++) {
    // Going first must favour neither of two builds that differ by little.
    for (const [entrant, samples] of earlier && round % 2 ? [...results].reverse() : results) {
      if ((round % 3 && slow.has(entrant)) || typeof Object.values(samples)[0] === 'string') continue
      const start = Date.now()
      await run(entrant, samples)
      if (Date.now() - start > SLOW_MS && ![OURS, FLOOR, BASE].includes(entrant)) slow.add(entrant)
    }
  }
  return results
}

function report(title, columns, results, [top, bottom] = [OURS, BASE]) {
  const rows = [...results].map(([entrant, samples]) => [entrant, ...columns.map((column) => cell(samples[column]))])
  if (results.has(top) && results.has(bottom)) {
    const ratio = (column) => rounded(median(results.get(top)[column]) / median(results.get(bottom)[column]))
    rows.push([`${top} ÷ ${bottom}`, ...columns.map(ratio)])
  }
  printTable(title, ['', ...columns.map((column) => `${column} (${column === 'heap' ? 'MB' : 'ms'})`)], rows)
}

const compare = (title, steps, size) => async () =>
  report(title, [...steps, 'heap'], await interleave(names, (name, samples) => runOnce(name, steps, size, samples)))

/** These put the contenders side by side. */
const COMPARISONS = {
  100: compare('100 fields', FLAT, 100),
  1000: compare('1,000 fields', FLAT, 1000),
  10000: compare('10,000 fields', FLAT, 10000),
  // On pages of their own: after 100 keys in place of 50, FormKit takes over twice as long to validate.
  later: compare('1,000 fields, typing on', ['mount', 'keystroke', 'keystrokeLater'], 1000),
  collection: compare('200 entries of 5 fields', ['mountCollection', 'removeFirst'], 200),
  mixed: compare('60 mixed fields, with Bootstrap', ['mountMixed', ...FLAT.slice(1)], 60),

  async server() {
    const code = {}
    for (const { name, file = name, dist } of contenders) code[name] = await bundle(serverRender(file, 1000), { dist })
    const results = await interleave(names, (name, samples) => (samples.render ??= []).push(runInNode(code[name])))
    report('1,000 fields on the server', ['render'], results)
  },
}

const WORKLOADS = {
  ...COMPARISONS,

  async growth() {
    const steps = [
      'mountWithState',
      'keystroke',
      'validateAll',
      'keystrokeAmongErrors',
      'reset',
      'setErrors',
      'unmount',
    ]
    const results = await interleave([1000, 10000], (size, samples) => runOnce(OURS, steps, size, samples))
    report('Growth, with form.valid and form.dirty on the page', steps, results, [10000, 1000])
  },

  async leaks() {
    const rows = []
    for (const step of ['remount', 'addAndRemove']) {
      const page = await browser.open(OURS)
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

console.log(`Chromium ${browser.version}, Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`)
try {
  const workloads = asked.workloads?.split(',') ?? Object.keys(earlier ? COMPARISONS : WORKLOADS)
  for (const workload of workloads) await WORKLOADS[workload]()
} finally {
  await browser.stop()
}
