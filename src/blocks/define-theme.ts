import { markRaw } from 'vue'
import type { Theme } from '../type/theme.js'

/**
 * A named set of blocks. It holds only its differences from the themes below it.
 * @example defineTheme({ name: 'brand', extends: bootstrap5Theme, blocks: { email_widget: EmailInput } })
 */
export const defineTheme = (theme: Theme): Theme => markRaw({ ...theme })
