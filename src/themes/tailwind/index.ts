import type { Theme } from '../../type/theme.js'
import { classTheme } from '../class-theme.js'
import { classes } from './classes.js'

/**
 * Tailwind CSS 4's utility classes, light and dark. It needs no plugin, only one line in the app's stylesheet.
 * @example `@source '../node_modules/vue-form-blocks/dist/themes/tailwind';`
 */
export const tailwindTheme: Theme = classTheme({ name: 'tailwind', classes })
