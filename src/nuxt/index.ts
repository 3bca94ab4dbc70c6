import { existsSync } from 'node:fs'
import {
  addComponent,
  addImports,
  addPluginTemplate,
  defineNuxtModule,
  hasNuxtModule,
  hasNuxtModuleCompatibility,
} from 'nuxt/kit'
import type { Nuxt, NuxtModule } from 'nuxt/schema'
import { componentNames, importedNames } from './names.js'
import { assertOptions, refuse, type ModuleOptions, type ThemeName } from './options.js'
import { pluginSource } from './plugin-source.js'

export type { ModuleOptions }

const NUXT_UI = '^4.12.0'

async function themeOf({ theme }: ModuleOptions): Promise<ThemeName> {
  const chosen = theme ?? (hasNuxtModule('@nuxt/ui') ? 'nuxt-ui' : 'div')
  if (chosen === 'nuxt-ui' && !(await hasNuxtModuleCompatibility('@nuxt/ui', NUXT_UI))) {
    refuse(`The theme "nuxt-ui" needs @nuxt/ui ${NUXT_UI} in "modules". Add or update it, or set "formBlocks.theme".`)
  }
  return chosen
}

/** Where a form-blocks.config may be: in the app, and then in each layer that it extends. */
const configPaths = (nuxt: Nuxt): string[] =>
  nuxt.options._layers.flatMap(({ config }) => ['ts', 'js'].map((end) => `${config.srcDir}/form-blocks.config.${end}`))

/** Nitro builds for ES2019, and would warn of each BigInt literal in our decimals, though all its runtimes have them. */
function allowBigIntLiterals(nuxt: Nuxt): void {
  const nitro = nuxt.options.nitro as { esbuild?: { options?: { supported?: Record<string, boolean> } } }
  const { options } = nitro.esbuild ?? {}
  nitro.esbuild = { ...nitro.esbuild, options: { ...options, supported: { bigint: true, ...options?.supported } } }
}

/**
 * Installs the plugin with a theme, and gives Nuxt the components and the auto-imports.
 * @example export default defineNuxtConfig({ modules: ['vue-form-blocks/nuxt'], formBlocks: { locale: 'de' } })
 */
const formBlocksModule: NuxtModule<ModuleOptions> = defineNuxtModule<ModuleOptions>({
  meta: { name: 'vue-form-blocks', configKey: 'formBlocks', compatibility: { nuxt: '>=4.0.0' } },

  async setup(options, nuxt) {
    assertOptions(options)
    const { locale, components = true, autoImports = true } = options
    const theme = await themeOf(options)

    // It goes first, so that the app's own styles win.
    if (options.css ?? (theme === 'div' || theme === 'table')) nuxt.options.css.unshift('vue-form-blocks/style.css')
    // A library's theme imports .vue files and stylesheets, which Node cannot load.
    nuxt.options.build.transpile.push('vue-form-blocks')
    allowBigIntLiterals(nuxt)

    const paths = configPaths(nuxt)
    nuxt.options.watch.push(...paths)
    addPluginTemplate({
      filename: 'form-blocks-plugin.mjs',
      getContents: () => pluginSource({ theme, locale, config: paths.find(existsSync) }),
    })

    // An app's own component or composable of the same name has a higher priority, and so stays the app's.
    if (components) for (const name of componentNames) addComponent({ name, export: name, filePath: 'vue-form-blocks' })
    if (autoImports) addImports(importedNames.map((each) => ({ ...each, priority: -1 })))
  },
})

export default formBlocksModule
