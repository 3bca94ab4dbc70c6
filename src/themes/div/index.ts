import type { Theme } from '../../type/theme.js'
import { shippedTheme } from '../shipped-theme.js'
import { choiceBlocks } from './choices.js'
import { collectionBlocks } from './collections.js'
import { rowBlocks } from './rows.js'
import { widgetBlocks } from './widgets.js'

/** The base theme, below every other: plain `div`s, with the blocks of Symfony's `form_div_layout`. */
export const divTheme: Theme = shippedTheme('div', {
  ...rowBlocks,
  ...widgetBlocks,
  ...choiceBlocks,
  ...collectionBlocks,
})
