import { defineTheme } from '../blocks/define-theme.js'
import type { InlineBlock } from '../blocks/frame.js'
import { inlineBlocks } from '../blocks/look-up.js'
import type { Theme } from '../type/theme.js'

/** A theme whose blocks are drawn inline, so that a field costs one component however many parts it has. */
export function shippedTheme(
  name: string,
  blocks: Record<string, InlineBlock>,
  more?: Pick<Theme, 'extends' | 'look'>,
): Theme {
  for (const block of Object.values(blocks)) inlineBlocks.add(block)
  return defineTheme({ name, ...more, blocks: blocks as Theme['blocks'] })
}
