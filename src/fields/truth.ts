/** What a value says, if it is one of the ways in which databases, languages and query strings spell a boolean. */
export function truthOf(value: unknown): boolean | undefined {
  const text = String(value).trim()
  if (/^(0|f|false|n|no|off)$/i.test(text)) return false
  return /^(1|t|true|y|yes|on)$/i.test(text) || undefined
}
