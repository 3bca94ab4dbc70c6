/** Saved data as a type would get it if it were typed: a `CHAR` column pads its text, and a field trims it. */
export function savedText(data: unknown, { trim, required }: { trim?: boolean; required?: boolean }): string {
  const text = String(data ?? '')
  // Spaces alone stay in a required field, so that its type refuses them.
  return trim && (text.trim() || !required) ? text.trim() : text
}
