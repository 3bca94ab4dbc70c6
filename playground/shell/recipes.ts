import type { Component } from 'vue'
import type { FormPluginOptions } from 'vue-form-blocks'
import index from '../../docs/recipes.md?raw'

export interface Recipe {
  name: string
  title: string
  text: string
  code: string
  module: { default: Component; pluginOptions?: FormPluginOptions }
}

const modules = import.meta.glob<Recipe['module']>('../recipes/*.vue', { eager: true })
const pages = import.meta.glob<string>('../../docs/recipes/*.md', { eager: true, query: '?raw', import: 'default' })

const TOPIC = /^\| \[(.+?)\]\((recipes\/[\w-]+\.md)\)/gm
const RECIPE = /^## (.+)\n([^]+?)<!-- playground\/recipes\/(\w+)\.vue -->\s+```vue\n([^]+?)\n```/gm
const LINK = /\[([^\]]+)\]\([^)]+\)/g

const recipesIn = (page: string): Recipe[] =>
  [...page.replaceAll('\r\n', '\n').matchAll(RECIPE)].map(([, title, text, name, code]) => ({
    name,
    title,
    text: text.replace(LINK, '$1'),
    code,
    module: modules[`../recipes/${name}.vue`],
  }))

/** The words and their order come from the manual, so that they are written once. */
export const chapters = [...index.matchAll(TOPIC)].map(([, title, path]) => ({
  title,
  recipes: recipesIn(pages[`../../docs/${path}`]),
}))
