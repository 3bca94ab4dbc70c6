// What the module uses of Nuxt, so that the package builds without it. The Nuxt tests check it against Nuxt's own types.
declare module 'nuxt/schema' {
  export interface Nuxt {
    options: {
      css: string[]
      watch: (string | RegExp)[]
      build: { transpile: unknown[] }
      nitro: object
      _layers: readonly { config: { srcDir: string } }[]
    }
  }
  export type NuxtModule<Options> = (options: Options, nuxt: Nuxt) => unknown
}

declare module 'nuxt/kit' {
  import type { Nuxt, NuxtModule } from 'nuxt/schema'

  export function defineNuxtModule<Options>(definition: {
    meta: { name: string; configKey: string; compatibility: { nuxt: string } }
    setup(options: Options, nuxt: Nuxt): Promise<void>
  }): NuxtModule<Options>
  export function addComponent(component: { name: string; export: string; filePath: string }): void
  export function addImports(imports: { name: string; from: string; priority: number }[]): void
  export function addPluginTemplate(template: { filename: string; getContents(): string }): unknown
  export function hasNuxtModule(name: string): boolean
  export function hasNuxtModuleCompatibility(name: string, range: string): Promise<boolean>
}
