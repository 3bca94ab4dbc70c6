const SIZE = /^(\d+(?:\.\d+)?) ?(?:([kmg])(i)?)?b?$/i

/** The bytes of `2000`, `'200k'`, `'2M'` or `'2Mi'`. As in Symfony, `k` is 1,000 and `Ki` is 1,024. */
export function bytesOf(size: number | string): number {
  if (typeof size === 'number') return size
  const [, amount, prefix = ' ', binary] = SIZE.exec(size) ?? []
  return Math.round(+amount * (binary ? 1024 : 1000) ** ' kmg'.indexOf(prefix.toLowerCase()))
}

/** A limit in the unit that it was most likely given in. It rounds down, so a file of the size shown is allowed. */
export function showSize(bytes: number, locale: string): string {
  const base = bytes % 1000 && !(bytes % 1024) ? 1024 : 1000
  const power = [3, 2, 1].find((each) => bytes >= base ** each) ?? 0
  const amount = Math.floor((bytes * 100) / base ** power) / 100
  // `Intl` has no binary units.
  if (base === 1024) return `${amount.toLocaleString(locale)} ${' KMG'[power]}iB`
  const unit = `${['', 'kilo', 'mega', 'giga'][power]}byte`
  return amount.toLocaleString(locale, { style: 'unit', unit, unitDisplay: power ? 'short' : 'long' })
}
