export function median(samples) {
  const sorted = samples.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

export const rounded = (value) => value.toFixed(value >= 100 ? 0 : value >= 10 ? 1 : 2)

/** Prints a table as docs/performance.md has it. */
export function printTable(title, head, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`
  const rule = head.map((_, place) => (place ? '---:' : '---'))
  console.log(['', `## ${title}`, '', ...[head, rule, ...rows].map(line)].join('\n'))
}
