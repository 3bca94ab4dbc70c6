import type { OptionGroup } from '../library/options.js'

const plain = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '')

/** The options whose labels hold each word of the query, whatever the case and the accents. AutoComplete filters nothing. */
export function filtered(groups: OptionGroup[], query: string): OptionGroup[] {
  const words = plain(query).split(/\s+/)
  const matches = (label: string): boolean => words.every((word) => plain(label).includes(word))
  return groups
    .map((group) => ({ ...group, options: group.options.filter(({ label }) => matches(label)) }))
    .filter(({ options }) => options.length)
}
