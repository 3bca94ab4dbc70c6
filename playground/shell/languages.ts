import type { Messages } from 'vue-form-blocks'

/** The twelve languages, and regions that write numbers and dates in a way of their own. */
export const locales = 'en en-GB en-IN de de-CH fr es it pt nl pl ru ja zh ar ar-EG'.split(' ')

const catalogues: Record<string, () => Promise<{ default: Partial<Messages> }>> = {
  de: () => import('vue-form-blocks/locales/de'),
  fr: () => import('vue-form-blocks/locales/fr'),
  es: () => import('vue-form-blocks/locales/es'),
  it: () => import('vue-form-blocks/locales/it'),
  pt: () => import('vue-form-blocks/locales/pt'),
  nl: () => import('vue-form-blocks/locales/nl'),
  pl: () => import('vue-form-blocks/locales/pl'),
  ru: () => import('vue-form-blocks/locales/ru'),
  ja: () => import('vue-form-blocks/locales/ja'),
  zh: () => import('vue-form-blocks/locales/zh'),
  ar: () => import('vue-form-blocks/locales/ar'),
}

export const loadMessages = async (locale: string) => (await catalogues[new Intl.Locale(locale).language]?.())?.default

export const directionOf = (locale: string) => (new Intl.Locale(locale).language === 'ar' ? 'rtl' : 'ltr')

export const nameOf = (locale: string) => new Intl.DisplayNames(locale, { type: 'language' }).of(locale)
