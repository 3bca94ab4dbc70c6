import type { CSSProperties } from 'vue'
import { useLook } from '../../components/use-look.js'
import type { Attributes } from '../../type/options.js'

const tint = (percent: number): string => `color-mix(in srgb, currentColor ${percent}%, transparent)`

const PADDING = '0.375rem 0.5rem'

/** The popup copies its `--fb-box-…` from the text box, and the rest is mixed from the text's colour. */
const STYLES = {
  chips: { display: 'flex', flexWrap: 'wrap', gap: '0.375rem', margin: '0 0 0.375rem', padding: 0, listStyle: 'none' },
  chip: {
    display: 'flex',
    alignItems: 'center',
    minWidth: 0,
    paddingInline: '0.625rem 0.125rem',
    // Borders, not backgrounds, are what forced colours keep.
    border: `1px solid ${tint(20)}`,
    borderRadius: 'var(--fb-radius, 0.375rem)',
    background: tint(7),
    fontSize: '0.875rem',
    lineHeight: '1.625rem',
    overflowWrap: 'anywhere',
  },
  'chip-remove': {
    flex: 'none',
    width: '1.5rem',
    height: '1.5rem',
    padding: 0,
    border: 0,
    borderRadius: '0.25rem',
    background: 'none',
    color: 'inherit',
    font: 'inherit',
    fontSize: '1.125rem',
    lineHeight: 1,
    cursor: 'pointer',
  },
  popup: {
    padding: '0.25rem',
    border: `1px solid ${tint(35)}`,
    borderRadius: 'min(var(--fb-box-radius), 0.75rem)',
    // A text box may be see-through, which a list over other fields must not be.
    background: 'linear-gradient(var(--fb-box-background) 0 0), Canvas',
    boxShadow: '0 0.25rem 1rem rgb(0 0 0 / 20%)',
    color: 'var(--fb-box-color)',
    font: 'var(--fb-box-font)',
    overflowWrap: 'anywhere',
  },
  'popup-note': { padding: PADDING, opacity: 0.8 },
  'option-group': { padding: PADDING, fontSize: '0.875em', fontWeight: 650 },
  option: {
    display: 'flex',
    justifyContent: 'space-between',
    gap: '0.5rem',
    padding: PADDING,
    borderRadius: '0.25rem',
    cursor: 'pointer',
  },
  'hovered-option': { background: tint(6) },
  'active-option': { background: tint(10), outline: `2px solid ${tint(55)}`, outlineOffset: '-2px' },
  'disabled-option': { opacity: 0.5, cursor: 'not-allowed' },
} satisfies Record<string, CSSProperties>

/** The class and the style of an element, and of the states that it is in. */
export type Dress = (...elements: (keyof typeof STYLES | false)[]) => Attributes

/**
 * An element that a theme has classes for gets those. Any other is styled in place, so that it is right under every
 * theme and with no stylesheet, and so that an app with no such field carries no rule for it.
 */
export function useDress(): Dress {
  const look = useLook()
  return (...elements) => {
    const classes: string[] = []
    const style: CSSProperties = {}
    for (const element of elements.filter((each) => each !== false)) {
      const themed = look(element) ?? `fb-${element}`
      classes.push(themed)
      if (themed === `fb-${element}`) Object.assign(style, STYLES[element])
    }
    return { class: classes.join(' '), style }
  }
}
