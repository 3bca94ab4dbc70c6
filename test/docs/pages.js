import { readdirSync, readFileSync } from 'node:fs'

/** Every page of the manual, by its path from the project's root. */
export const guides = readdirSync('docs', { recursive: true })
  .filter((path) => path.endsWith('.md'))
  .map((path) => `docs/${path.replaceAll('\\', '/')}`)

/** A page without its code samples, in which a `#` or a `|` is no Markdown. */
export const proseOf = (page) => readFileSync(page, 'utf8').replace(/^```[^]*?^```$/gm, '')

const cellsOf = (row) =>
  row
    .split(/(?<!\\)\|/)
    .slice(1, -1)
    .map((cell) => cell.trim())

/** The rows of a page's tables, as lists of cells. Only tables whose first column has this heading count. */
export function rowsUnder(heading, page) {
  const tables = proseOf(page).match(/(?:^\|.*\n)+/gm) ?? []
  return tables
    .map((table) => table.trim().split('\n').map(cellsOf))
    .filter(([headings]) => headings[0] === heading)
    .flatMap((rows) => rows.slice(2))
}

/** The names in a cell: each piece of code, without its parameters. */
export const namesIn = (cell) => [...cell.matchAll(/`([\w-]+)[^`]*`/g)].map(([, name]) => name)
