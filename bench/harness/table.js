export function median(samples) {
  const sorted = samples.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

export const rounded = (value) => value.toFixed(value >= 100 ? 0 : value >= 10 ? 1 : 2)

/** A median with the least and the greatest sample. A text, such as "> 20 s", stands for itself. */
export const cell = (samples) =>
  Array.isArray(samples)
    ? `${rounded(median(samples))} (${rounded(Math.min(...samples))}–${rounded(Math.max(...samples))})`
    : (samples ?? '')

export function printTable(title, head, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`
  console.log(
    ['', `### ${title}`, '', line(head), line(head.map((_, place) => (place ? '--:' : '---'))), ...rows.map(line)].join(
      '\n',
    ),
  )
}
