import type { Theme } from '../../type/theme.js'
import { plainLook } from '../look.js'
import { shippedTheme } from '../shipped-theme.js'
import { layoutBlocks } from './layout.js'
import { hiddenRow } from './rows.js'
import { controlBlocks } from './widgets.js'

/** The base theme, below every other: plain `div`s, with the blocks of Symfony's `form_div_layout`. */
export const divTheme: Theme = shippedTheme('div', {
  ...layoutBlocks(plainLook),
  ...controlBlocks,
  hidden_row: hiddenRow,
  button_label: () => null,
})
