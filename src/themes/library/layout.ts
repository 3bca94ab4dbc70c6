import { classTheme, defineTheme, type Theme, type ThemeClasses } from '../../index.js'
import { handOn } from './blocks.js'

/** The elements that have a class of their own name. */
const ELEMENTS = `
  fields row button-row section label check-label legend help display errors form-errors check inline switch choices
  parts part entry entry-box entry-row entry-buttons below-label add-buttons pair stacked-pair pair-cell code
  summary summary-title summary-list summary-link step-count step-title tab-panel error-mark input button unseen
  upload drop-zone active-drop-zone invalid-drop-zone files file file-preview file-name file-link file-size`

/**
 * All that stands around a library's components. An element gets `fb-ui-row`, which theme.css here lays out, and
 * `<prefix>-row`, which the library's theme.css dresses. `added` has the library's own classes.
 */
export function libraryLayout(prefix: string, added: ThemeClasses = {}): Theme {
  const named = (...names: string[]): string => names.map((name) => `fb-ui-${name} ${prefix}-${name}`).join(' ')
  const classes: Record<string, string> = {
    ...Object.fromEntries(ELEMENTS.match(/\S+/g)!.map((name) => [name, named(name)])),
    'entry-section': named('section'),
    notes: named('row'),
    'primary-button': named('button', 'primary-button'),
    'upload-input': named('unseen', 'upload-input'),
  }
  for (const [name, more] of Object.entries(added)) classes[name] = `${classes[name] ?? ''} ${more}`.trim()
  return defineTheme({
    name: `${prefix}-layout`,
    extends: classTheme({ name: `${prefix}-classes`, classes }),
    // A library's text box draws the symbol itself.
    blocks: { money_widget: handOn('form_widget_simple'), percent_widget: handOn('form_widget_simple') },
  })
}
