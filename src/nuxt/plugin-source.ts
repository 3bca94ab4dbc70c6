import { existsSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { THEMES, type ThemeName } from './options.js'

/** The shipped language of a locale. English needs none, and is what any other language falls back to. */
function languageOf(locale = 'en'): string | undefined {
  const { language } = new Intl.Locale(locale)
  const folder = new URL(/* @vite-ignore */ '../locale/languages/', import.meta.url)
  return language !== 'en' && existsSync(`${fileURLToPath(folder)}${language}.js`) ? language : undefined
}

interface Parts {
  theme: ThemeName
  locale?: string
  /** The path of the app's form-blocks.config. */
  config?: string
}

/** The Nuxt plugin, which imports only the theme and the language that the app has chosen. */
export function pluginSource({ theme, locale, config }: Parts): string {
  const [themeExport, folder] = THEMES[theme] ?? []
  const language = languageOf(locale)
  return `import { defineNuxtPlugin } from '#app'
import { formPlugin } from 'vue-form-blocks'
${folder ? `import { ${themeExport} } from 'vue-form-blocks/themes/${folder}'` : ''}
${language ? `import messages from 'vue-form-blocks/locales/${language}'` : 'const messages = undefined'}
${config ? `import config from ${JSON.stringify(config)}` : 'const config = {}'}

export default defineNuxtPlugin({
  name: 'vue-form-blocks',
  // It comes after the other plugins, so that the config can use what they provide, such as $i18n.
  enforce: 'post',
  async setup(nuxtApp) {
    const own = typeof config === 'function' ? await config() : config
    if (typeof own !== 'object' || !own) {
      throw new Error('[vue-form-blocks] form-blocks.config must export the options of formPlugin, or a function that returns them.')
    }
    nuxtApp.vueApp.use(formPlugin, {
      locale: ${JSON.stringify(locale)},
      messages,
      components: false,
      ...own,
      themes: [${themeExport ?? ''}].concat(own.themes ?? []),
    })
  },
})
`
}
