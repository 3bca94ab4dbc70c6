import type { Theme } from '../../type/theme.js'
import { classTheme } from '../class-theme.js'
import { classes } from './classes.js'

/**
 * daisyUI 5's components, in the colours of whichever of its themes is on. It needs one line in the app's stylesheet.
 * @example `@source '../node_modules/vue-form-blocks/dist/themes/daisyui';`
 */
export const daisyTheme: Theme = classTheme({ name: 'daisyui', classes })
