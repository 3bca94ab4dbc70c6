import type { Component } from 'vue'
import type { FormPluginOptions } from 'vue-form-blocks'
import manual from '../../docs/recipes.md?raw'

export interface Recipe {
  name: string
  title: string
  text: string
  code: string
  module: { default: Component; pluginOptions?: FormPluginOptions }
}

const modules = import.meta.glob<Recipe['module']>('../recipes/*.vue', { eager: true })

const RECIPE = /^### (.+)\n([^]+?)<!-- playground\/recipes\/(\w+)\.vue -->\s+```vue\n([^]+?)\n```/gm

/** The words come from the manual, so that they are written once. */
export const chapters = manual
  .replaceAll('\r\n', '\n')
  .split(/^## /m)
  .slice(1)
  .map((chapter) => ({
    title: chapter.split('\n')[0],
    recipes: [...chapter.matchAll(RECIPE)].map(([, title, text, name, code]): Recipe => ({
      name,
      title,
      text,
      code,
      module: modules[`../recipes/${name}.vue`],
    })),
  }))
