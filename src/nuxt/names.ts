import * as api from '../index.js'

const isComponent = (name: string): boolean => name.startsWith('Form') && !name.endsWith('Type')

export const componentNames = Object.keys(api).filter(isComponent)

/** What an app can use with no import. The plugin is left out, as the module installs it. */
export const importedNames = [
  ...Object.keys(api)
    .filter((name) => !isComponent(name) && name !== 'formPlugin')
    .map((name) => ({ name, from: 'vue-form-blocks' })),
  { name: 'typeFromSchema', from: 'vue-form-blocks/schema' },
  { name: 'typeFromJsonSchema', from: 'vue-form-blocks/json-schema' },
]
