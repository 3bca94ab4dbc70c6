import type { InlineBlock } from '../../blocks/frame.js'
import type { Look } from '../look.js'
import { expandedChoice } from './choices.js'
import { collectionBlocks, compound } from './collections.js'
import { childrenInColumns, repeatedCells } from './columns.js'
import { display } from './display.js'
import { repeatedRow, rest, rowBlocks } from './rows.js'
import { summary } from './summary.js'
import { textBlocks } from './texts.js'
import { each, inParts, withSymbol } from './widgets.js'

/** All that is drawn around the controls, with the classes of a look. */
export const layoutBlocks = (look: Look): Record<string, InlineBlock> => ({
  ...rowBlocks(look),
  ...textBlocks(look),
  ...collectionBlocks(look),
  ...each('money percent', withSymbol(look)),
  ...each('date time datetime dateinterval week', inParts(look)),
  form_widget_compound: compound(look, { arrange: childrenInColumns }),
  form_rest: rest(look, childrenInColumns),
  repeated_row: (frame) => (frame.passed?.inColumns ? repeatedCells : repeatedRow)(frame, look),
  choice_widget_expanded: expandedChoice(look),
  form_display: display(look),
  form_summary: summary(look),
})
