import { median, printTable, rounded } from './table.js'

/** Each heading, and the steps that stand under it. */
const COLUMNS = {
  Mount: ['mount', 'mountWithState', 'mountMixed', 'mountCollection', 'mountChoice'],
  Key: ['keystroke', 'keystrokeToModel'],
  'Validate all': ['validateAll'],
  'Heap (MB)': ['heap'],
}

const OTHER_STEPS = {
  keystrokeLater: 'later key',
  keystrokeAmongErrors: 'key among errors',
  removeFirst: 'remove the first',
  setErrors: '`setErrors`',
}

/** A median, and its multiple of the base's. A text, such as "> 20 s", stands for itself. */
function cell(samples, base) {
  if (!Array.isArray(samples)) return samples ?? ''
  const figure = rounded(median(samples))
  return Array.isArray(base) ? `${figure} (${rounded(median(samples) / median(base))}×)` : figure
}

function cellsOf({ name, samples, base = {} }) {
  const cellOf = (step) => cell(samples[step], base[step])
  const taken = Object.keys(samples)
  const others = taken.filter((step) => !Object.values(COLUMNS).flat().includes(step))
  return [
    name,
    ...Object.values(COLUMNS).map((steps) => cellOf(steps.find((step) => taken.includes(step)))),
    others.map((step) => `${OTHER_STEPS[step] ?? step} ${cellOf(step)}`).join(', '),
  ]
}

/** How far a typical timed run lies from the median of its kind, in per cent. */
function spreadOf(rows) {
  const timed = rows.flatMap(({ samples }) => Object.values({ ...samples, heap: undefined })).filter(Array.isArray)
  return Math.round(median(timed.flatMap((runs) => runs.map((run) => Math.abs(run / median(runs) - 1)))) * 100)
}

/** Each row has a `name`, its `samples` by step, and the `base` samples to divide them by. */
export function report(title, rows) {
  printTable(title, ['', ...Object.keys(COLUMNS), 'Other steps'], rows.map(cellsOf))
  console.log(`\nHalf of the runs lie within ${spreadOf(rows)}% of their median.`)
}
