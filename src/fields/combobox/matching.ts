import type { Attributes } from '../../type/options.js'

/** One line of a combobox's list. */
export interface Option {
  label: string
  value: string
  data?: unknown
  group?: string
  attr?: Attributes
}

/** Accents, and the vowel signs of Hebrew and Arabic. The marks of other scripts make other letters. */
const MARKS = /[\u0300-\u036f]|[\u0591-\u05c7]|[\u064b-\u065f]/g

/** Letters that Unicode does not take apart. */
const PLAIN: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ı: 'i', ς: 'σ', '’': "'" }

/** A text without what people leave out or get wrong when they search. */
const fold = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(MARKS, '')
    .replace(/[ßæœøłđıς’]/g, (letter) => PLAIN[letter])
    .trim()

const foldedLabels = new WeakMap<readonly Option[], string[]>()

function labelsOf(options: readonly Option[]): string[] {
  let labels = foldedLabels.get(options)
  if (!labels) foldedLabels.set(options, (labels = options.map(({ label }) => fold(label))))
  return labels
}

/** The options whose labels hold each word of the query. Those that start with it come first, unless there are groups. */
export function matching(options: readonly Option[], query: string): readonly Option[] {
  const wanted = fold(query)
  if (!wanted) return options
  const words = wanted.split(/\s+/)
  const isGrouped = options.some(({ group }) => group !== undefined)
  const first: Option[] = []
  const others: Option[] = []
  for (const [index, label] of labelsOf(options).entries()) {
    if (isGrouped || !label.startsWith(wanted)) {
      if (words.every((word) => label.includes(word))) others.push(options[index])
    } else first.push(options[index])
  }
  return [...first, ...others]
}

/** The option whose whole label was typed, if there is just one. */
export function spelledOut(options: readonly Option[], text: string): Option | undefined {
  const wanted = fold(text)
  const labels = labelsOf(options)
  const alike = options.filter((_, index) => labels[index] === wanted)
  const candidates = alike.length > 1 ? alike.filter(({ label }) => label === text.trim()) : alike
  return candidates.length === 1 ? candidates[0] : undefined
}
