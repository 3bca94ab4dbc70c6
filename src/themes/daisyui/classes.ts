// Tailwind finds classes by reading this folder, so each must stand here whole.
import type { ThemeClasses } from '../class-table.js'

// daisyUI's error colour is made for fills. As text it is too pale for WCAG AA, so the theme's text colour is mixed in.
const RED = 'text-[color-mix(in_oklab,var(--color-error)_60%,var(--color-base-content))]'
const MUTED = 'text-base-content/70'
const STAR = `[&.required]:after:ms-1 [&.required]:after:text-error [&.required]:after:content-['*'_/_'']`
const BUSY = 'aria-busy:cursor-progress motion-safe:aria-busy:animate-pulse'
const RULE = 'border-base-content/15'
const ALERT = `alert alert-error alert-soft mb-4 block wrap-anywhere ${RED}`
const TITLE = `fieldset-legend m-0 block p-0 wrap-anywhere ${STAR}`
const INPUT = `input w-full min-w-0 ${BUSY}`
const SELECT = `select w-full min-w-0 ${BUSY}`

export const classes: ThemeClasses = {
  row: 'mb-4 min-w-0',
  'button-row': 'me-2 mb-4 inline-block',
  section: `mb-5 min-w-0 border-s-2 ps-4 ${RULE}`,
  'later-section': 'mt-7 only:mt-3',
  'entry-section': 'min-w-0 [&>legend]:text-sm [&>legend]:text-base-content/70',
  notes: 'mb-4',

  label: `${TITLE} mb-1.5 text-sm`,
  legend: `${TITLE} float-start mb-2 w-full text-base [&~*]:clear-both`,
  'check-label': `text-sm/6 wrap-anywhere peer-disabled:opacity-60 ${STAR}`,
  help: `label my-1.5 block w-fit text-xs whitespace-normal wrap-anywhere ${MUTED}`,
  errors: `my-1.5 text-xs wrap-anywhere ${RED}`,
  'form-errors': ALERT,
  display: 'block min-h-6 wrap-anywhere',
  'display-label': 'mb-0! font-normal text-base-content/70',
  unseen: 'sr-only',

  input: INPUT,
  'ltr-input': `${INPUT} rtl:text-right`,
  'invalid-input': 'input-error',
  textarea: `textarea block w-full ${BUSY}`,
  'invalid-textarea': 'textarea-error',
  select: SELECT,
  // With daisyUI's own appearance a list takes no focus itself, so a failed submit could not lead to it.
  'list-select': `${SELECT} block h-auto appearance-none p-1.5`,
  'invalid-select': 'select-error',
  'invalid-list-select': 'select-error',
  'file-input': 'file-input w-full',
  'invalid-file-input': 'file-input-error',
  color: 'input w-16 cursor-pointer px-1.5',
  range: 'range range-primary range-sm w-full',
  'invalid-range': 'range-error',

  check: 'grid grid-cols-[auto_1fr] items-start gap-x-2.5 *:not-first:col-start-2 [&>div]:my-0.5',
  inline: 'me-5 inline-grid',
  choices: '*:py-1',
  checkbox: 'checkbox peer checked:not-aria-invalid:checkbox-primary',
  'invalid-checkbox': 'checkbox-error',
  radio: 'radio peer checked:not-aria-invalid:radio-primary',
  'invalid-radio': 'radio-error',
  toggle: 'toggle toggle-primary peer',
  'invalid-toggle': 'toggle-error border-error',

  parts: 'inline-flex max-w-full flex-wrap items-center gap-2',
  part: 'w-auto! max-w-full',
  'with-symbol': 'join flex *:join-item',
  symbol: 'flex items-center border-base-content/20 bg-base-200 px-3 text-sm whitespace-nowrap',

  button: `btn ${BUSY}`,
  'primary-button': `btn btn-primary ${BUSY}`,
  move: 'btn btn-square *:size-4',
  'disabled-move': 'bg-transparent',
  // On a phone, three buttons would leave the control no room, so they go below it.
  entry: 'flex items-start gap-2 max-[30rem]:has-[>:last-child>:nth-child(3)]:block',
  'entry-box': `card mb-4 block border px-4 pt-4 ${RULE}`,
  'entry-row': 'min-w-0 grow',
  'entry-buttons': 'mb-4 flex justify-end gap-1 max-[30rem]:has-[>:nth-child(3)]:-mt-2.5',
  'below-label': 'mt-6.5',
  'add-buttons': 'flex flex-wrap gap-2',
  pair: 'grid gap-2 sm:grid-cols-2',
  'stacked-pair': 'grid gap-2',
  'pair-cell': 'min-w-0',
  code: 'font-mono',

  summary: ALERT,
  'summary-title': 'mb-1 font-semibold',
  'summary-list': 'list-disc ps-5 text-sm/6',
  'summary-link': 'link',

  steps: 'steps mb-5 grid text-sm',
  step: 'step min-w-0 wrap-anywhere',
  'reached-step': 'step-primary',
  'current-step': 'font-semibold',
  'step-link': 'link',
  'step-count': `mb-1 text-sm ${MUTED}`,
  'step-title': 'mb-4 text-xl font-semibold',
  tabs: 'tabs tabs-border mb-4',
  tab: 'tab gap-1.5 not-aria-selected:text-base-content/70',
  'active-tab': 'tab-active',
  'error-mark': 'badge badge-error badge-xs font-bold',

  upload: 'relative flex flex-col gap-2',
  'upload-input': 'peer sr-only',
  'drop-zone':
    'btn btn-dash h-auto min-h-16 font-normal outline-offset-2 peer-focus-visible:outline-2 peer-disabled:btn-disabled',
  'active-drop-zone': 'btn-active',
  'invalid-drop-zone': 'border-error',
  files: 'flex flex-col gap-2',
  file: 'flex items-center gap-3 text-sm',
  'file-preview': `size-12 shrink-0 rounded-field border object-cover ${RULE}`,
  'file-name': 'min-w-0 grow wrap-anywhere',
  'file-link': 'link',
  'file-size': `whitespace-nowrap ${MUTED}`,

  chips: 'mb-1.5 flex flex-wrap gap-1.5',
  chip: 'badge badge-soft h-auto max-w-full gap-0.5 pe-0 wrap-anywhere',
  'chip-remove': 'btn btn-circle btn-ghost btn-xs text-base font-normal',
  popup: `rounded-box border bg-base-100 p-2 text-sm text-base-content shadow-lg wrap-anywhere ${RULE}`,
  'popup-note': `px-3 py-1.5 ${MUTED}`,
  'option-group': `menu-title ${MUTED}`,
  option: 'flex cursor-pointer items-center justify-between gap-2 rounded-field px-3 py-1.5 *:[svg]:h-5',
  'hovered-option': 'bg-base-content/10',
  'active-option': 'bg-base-content/10 outline-2 -outline-offset-2 outline-base-content/60',
  'disabled-option': 'cursor-not-allowed! opacity-50',
}
