/** Texts with the locale's comma between them. Empty ones are left out. `Intl.ListFormat` would add an "and". */
export const listOf = (texts: readonly string[], locale: string): string =>
  texts.filter(Boolean).join(/^(ja|zh)\b/.test(locale) ? '、' : /^(ar|fa|ur)\b/.test(locale) ? '، ' : ', ')
