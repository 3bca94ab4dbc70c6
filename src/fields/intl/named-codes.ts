import { cached } from '../../locale/cached.js'
import type { View } from '../../type/view.js'
import type { ChoiceOptions, Offer } from '../choice/options.js'

export interface CodeOptions extends ChoiceOptions {
  /** The locale of the names. The default is the form's. */
  choiceTranslationLocale?: string
}

/** A standard's codes, and how `Intl` names them. */
export interface CodeList {
  all(): readonly string[]
  /** What it returns may throw for a code that is malformed. */
  namer(locale: string): (code: string) => string | undefined
  aliases?(code: string): string[]
}

/** Few, as each holds hundreds of names. */
const CACHED_LOCALES = 24

/** Where the browser has no name in a language, it may have an English one. */
export function displayNamer(locale: string, type: Intl.DisplayNamesType): (code: string) => string | undefined {
  const [own, english] = [locale, 'en'].map(
    (each) => new Intl.DisplayNames([each, 'en'], { type, fallback: 'none', languageDisplay: 'standard' }),
  )
  return (code) => own.of(code) ?? english.of(code)
}

/** Makes the function that offers some codes, or all, named and sorted for one locale. */
function offering(list: CodeList, locale: string): (some?: readonly Offer[]) => readonly Offer[] {
  const { compare } = new Intl.Collator(locale)
  const namer = list.namer(locale)
  const names = new Map<string, string | undefined>()
  let all: Offer[] | undefined

  function nameOf(code: string): string {
    try {
      if (!names.has(code)) names.set(code, namer(code))
    } catch {
      return code
    }
    return names.get(code) ?? code
  }

  function name(offers: readonly Offer[]): Offer[] {
    const uses = new Map<string, Set<unknown>>()
    for (const { data } of offers) uses.set(nameOf(`${data}`), (uses.get(nameOf(`${data}`)) ?? new Set()).add(data))
    const named = offers.map((offer) => {
      const code = `${offer.data}`
      const own = uses.get(nameOf(code))!.size > 1 ? `${nameOf(code)} (${code})` : nameOf(code)
      return { ...offer, label: `${offer.label ?? own}`, aliases: list.aliases?.(code) }
    })
    // Labels or groups of the app's come in the app's order.
    return offers.some(({ label, group }) => label ?? group) ? named : named.sort((a, b) => compare(a.label, b.label))
  }

  return (some) => (some ? name(some) : (all ??= name(list.all().map((data) => ({ data })))))
}

const caches = new WeakMap<CodeList, (locale: string) => ReturnType<typeof offering>>()

/** The codes that a field offers: those of its `choices`, or all. */
export function offerCodes(list: CodeList, given: readonly Offer[] | undefined, view: View): readonly Offer[] {
  const options = view.options as CodeOptions
  const locale = options.choiceTranslationLocale ?? view.locale
  if (!caches.has(list))
    caches.set(
      list,
      cached((each) => offering(list, each), CACHED_LOCALES),
    )
  return caches.get(list)!(locale)(given)
}
