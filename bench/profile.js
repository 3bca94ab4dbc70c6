// node bench/profile.js mount keystroke   Takes the steps at 1,000 fields, and lists where the last one spends its time.
// CONTENDER=set-ups/own-theme and SIZE=200 pick another form, and RUNS=2 takes less time.
import { startBrowser } from './harness/browser.js'
import { printTable, rounded } from './harness/table.js'

const RUNS = Number(process.env.RUNS ?? 8)
/** In microseconds. A longer gap between two samples is a wait for a core. */
const LONGEST_GAP = 500
const file = process.env.CONTENDER ?? 'contenders/vue-form-blocks'
const steps = process.argv.slice(2)
const size = Number(process.env.SIZE ?? { mountCollection: 200, mountMixed: 60, mountChoice: 10000 }[steps[0]] ?? 1000)
const browser = await startBrowser({ minify: false, cpu: true })
const times = new Map()

function add(node, nodes, callers) {
  const { functionName, lineNumber } = node.callFrame
  const key = functionName || `(line ${lineNumber})`
  const below = (node.children ?? []).map((id) => add(nodes.get(id), nodes, [...callers, key]))
  const total = below.reduce((sum, each) => sum + each, node.own)
  const sums = times.get(key) ?? { own: 0, total: 0 }
  times.set(key, { own: sums.own + node.own, total: sums.total + (callers.includes(key) ? 0 : total) })
  return total
}

for (let run = 0; run < RUNS; run++) {
  const { step, session, close } = await browser.open({ file })
  for (const each of steps.slice(0, -1)) await step(each, size)
  await session.send('Profiler.enable')
  await session.send('Profiler.setSamplingInterval', { interval: 200 })
  await session.send('Profiler.start')
  await step(steps.at(-1), size)
  const { profile } = await session.send('Profiler.stop')
  const nodes = new Map(profile.nodes.map((node) => [node.id, { ...node, own: 0 }]))
  const gaps = profile.timeDeltas.map((gap) => Math.min(gap, LONGEST_GAP))
  profile.samples.forEach((id, index) => (nodes.get(id).own += gaps[index] / 1000 / RUNS))
  add(nodes.get(profile.nodes[0].id), nodes, [])
  await close()
}
await browser.stop()

for (const by of ['own', 'total']) {
  const top = [...times].sort(([, a], [, b]) => b[by] - a[by]).slice(0, 70)
  printTable(
    `By ${by} time`,
    ['function', 'ms'],
    top.map(([key, sums]) => [key, rounded(sums[by])]),
  )
}
