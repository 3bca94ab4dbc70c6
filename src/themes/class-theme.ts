import { cloneVNode, isVNode } from 'vue'
import type { Frame, InlineBlock } from '../blocks/frame.js'
import { fail } from '../diagnostics/errors.js'
import type { Attributes } from '../type/options.js'
import type { Theme } from '../type/theme.js'
import { classTable, STATES, type ClassTable, type State, type ThemeClasses } from './class-table.js'
import { classedControls, type ControlClasses } from './classed-controls.js'
import { isSwitch } from './div/checks.js'
import { divTheme } from './div/index.js'
import { layoutBlocks } from './div/layout.js'
import { showsRequired } from './div/texts.js'
import { plainLook, type Element } from './look.js'
import { shippedTheme } from './shipped-theme.js'

export interface ClassThemeOptions {
  name: string
  classes: ThemeClasses
  /** Has the classes that `classes` leaves out: a theme that `classTheme` made, or `divTheme` for those of style.css. */
  extends?: Theme
}

const INPUTS: Record<string, string> = {
  email: 'ltr-input',
  url: 'ltr-input',
  tel: 'ltr-input',
  range: 'range',
  color: 'color',
  file: 'file-input',
}

function elementOf(tag: Parameters<ControlClasses>[0], control: Attributes, { vars }: Frame): string {
  const { type } = control
  if (tag === 'input') return INPUTS[type as string] ?? 'input'
  if (tag === 'button') return type === 'submit' ? 'primary-button' : 'button'
  if (tag === 'select') return control.multiple || control.size ? 'list-select' : 'select'
  if (tag !== 'check') return tag
  if (type === 'radio') return 'radio'
  return control.role === 'switch' || isSwitch(vars) ? 'toggle' : 'checkbox'
}

const IS_IN: Record<State, (frame: Frame) => unknown> = {
  invalid: (frame) => (frame.part === 'widget' ? frame.control!['aria-invalid'] : frame.vars.errors.length),
  disabled: ({ vars }) => vars.disabled,
  required: showsRequired,
}

/** The table is asked first, so that a field follows no state that has no classes. */
const stateClasses = (table: ClassTable, element: string, frame: Frame): string[] =>
  STATES.filter((state) => table(element, state) && IS_IN[state](frame)).map((state) => table(element, state)!)

const controlClasses =
  (table: ClassTable): ControlClasses =>
  (tag, control, frame) => {
    const element = elementOf(tag, control, frame)
    const added = tag === 'button' ? [] : stateClasses(table, element, frame)
    return added.length ? [table(element), ...added] : table(element)
  }

function withStates(block: InlineBlock, table: ClassTable, element: string): InlineBlock {
  if (!STATES.some((state) => table(element, state))) return block
  return (frame) => {
    const drawn = block(frame)
    const added = frame.view.isField ? stateClasses(table, element, frame) : []
    return added.length && isVNode(drawn) ? cloneVNode(drawn, { class: added }) : drawn
  }
}

const tables = /* @__PURE__ */ new WeakMap<Theme, ClassTable>()

function tableOf(theme: Theme, name: string): ClassTable {
  if (theme === divTheme) return (element, state) => (state ? undefined : plainLook(element as Element))
  return tables.get(theme) ?? fail('wrong-option', name, 'extends', 'divTheme, or a theme that classTheme() made')
}

/**
 * Makes a theme of a table of classes alone, by element and state.
 * @example classTheme({ name: 'house', classes: { row: 'field', input: 'box', 'invalid-input': 'box-wrong' } })
 */
export function classTheme({ name, classes, extends: base }: ClassThemeOptions): Theme {
  if (process.env.NODE_ENV !== 'production') assertClasses(name, classes)
  const table = classTable(classes, base && tableOf(base, name))
  // The blocks of types ask for `invalid` alone, to put it on a text box.
  const look = (element: string): string | undefined =>
    element === 'invalid' ? table('input', 'invalid') : table(element)
  const layout = layoutBlocks(look)
  const blocks = {
    ...layout,
    ...classedControls(controlClasses(table)),
    form_row: withStates(layout.form_row, table, 'row'),
    form_label: withStates(layout.form_label, table, 'label'),
  }
  const theme = shippedTheme(name, blocks, { look })
  tables.set(theme, table)
  return theme
}

function assertClasses(name: string, classes: unknown): void {
  if (!classes || typeof classes !== 'object') fail('wrong-option', name, 'classes', 'an object of classes by element')
  for (const [element, value] of Object.entries(classes)) {
    if (value !== undefined && typeof value !== 'string') fail('wrong-option', name, `classes.${element}`, 'a string')
  }
}
