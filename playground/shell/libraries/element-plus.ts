import { ID_INJECTION_KEY, ZINDEX_INJECTION_KEY } from 'element-plus'
import { elementPlusTheme } from 'vue-form-blocks/themes/element-plus'
import type { Library } from '../looks'

export default {
  themes: [elementPlusTheme],
  // Only a server render needs these.
  install: (app) =>
    app.provide(ID_INJECTION_KEY, { prefix: 1, current: 0 }).provide(ZINDEX_INJECTION_KEY, { current: 0 }),
} satisfies Library as Library
