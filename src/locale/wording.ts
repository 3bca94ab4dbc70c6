import { toValue, type MaybeRefOrGetter } from 'vue'
import type { Message, MessageParams, MessageText } from './message.js'

/** How an app words its forms. */
export interface Wording {
  locale?: MaybeRefOrGetter<string | undefined>
  messages?: MaybeRefOrGetter<Partial<Record<string, MessageText>> | undefined>
  translate?: (text: string, params: MessageParams) => string
}

const PLACEHOLDER = /\{\{ ?(\w+) ?\}\}|\{(\w+)\}/g

function showNumber(value: number, locale: string): string {
  // Each entry's label has its number in it, and the first use of Intl on a page is slow.
  if (locale === 'en' && value >= 0 && value < 1000 && value % 1 === 0) return String(value)
  // Without options, the engine reuses its formatter.
  return value.toLocaleString(locale, value % 1 ? { maximumFractionDigits: 20 } : undefined)
}

/**
 * Picks the app's text for a message, translates it and fills its placeholders.
 * `mayQuote` says that the text may already hold `params.value`, which a user typed and so is no template.
 */
export function word(wording: Wording, locale: string, { message, key, params }: Message, mayQuote?: boolean): string {
  const replacement = key && toValue(wording.messages)?.[key]
  let text = replacement || message
  if (typeof text !== 'string') {
    // The fallback is English, whatever the locale is.
    text = text[new Intl.PluralRules(replacement ? locale : 'en').select(Number(params?.count))] ?? text.other
  }
  const translated = wording.translate?.(text, params ?? {}) ?? text
  if (!params) return translated
  const typed = mayQuote || translated !== text ? String(params.value) : ''
  return translated.replace(PLACEHOLDER, (whole, spaced?: string, tight?: string) => {
    const name = (spaced ?? tight)!
    const value = Object.hasOwn(params, name) ? params[name] : undefined
    if (value == null || typed.includes(whole)) return whole
    return typeof value === 'number' ? showNumber(value, locale) : String(value)
  })
}
