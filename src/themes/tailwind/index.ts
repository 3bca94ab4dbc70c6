import type { Theme } from '../../type/theme.js'
import { classedControls } from '../classed-controls.js'
import { layoutBlocks } from '../div/layout.js'
import { shippedTheme } from '../shipped-theme.js'
import { controlClasses, look } from './classes.js'

/**
 * Tailwind CSS 4's utility classes, light and dark. It needs no plugin, only one line in the app's stylesheet.
 * @example `@source '../node_modules/vue-form-blocks/dist/themes/tailwind';`
 */
export const tailwindTheme: Theme = shippedTheme(
  'tailwind',
  {
    ...layoutBlocks(look),
    ...classedControls(controlClasses),
  },
  { look },
)
