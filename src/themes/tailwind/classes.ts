// Tailwind finds classes by reading this folder, so each must stand here whole.
import type { ThemeClasses } from '../class-table.js'

const TEXT = 'text-gray-900 dark:text-gray-100'
const REQUIRED = `[&.required]:after:ms-1 [&.required]:after:text-red-700 [&.required]:after:content-['*'_/_''] dark:[&.required]:after:text-red-400`
const FOCUS = 'focus-visible:outline-2 focus-visible:outline-indigo-600 dark:focus-visible:outline-indigo-400'
const INVALID_FOCUS = 'aria-invalid:focus-visible:outline-red-600 dark:aria-invalid:focus-visible:outline-red-400'
const STATES = `${FOCUS} ${INVALID_FOCUS} disabled:cursor-not-allowed aria-busy:cursor-progress motion-safe:aria-busy:animate-pulse`
const BORDER = 'rounded-md border border-gray-500/80'
const ALERT =
  'mb-5 rounded-md border border-red-300 bg-red-50 p-4 text-sm/6 text-red-800 dark:border-red-800 dark:bg-red-950 dark:text-red-200'

const BUTTON = `${STATES} min-h-9.5 cursor-pointer rounded-md border px-3 text-sm/6 font-semibold outline-offset-2 disabled:opacity-50`
const PLAIN_BUTTON = `${BUTTON} ${TEXT} border-gray-300 bg-white enabled:hover:bg-gray-100 dark:border-gray-600 dark:bg-gray-800 dark:enabled:hover:bg-gray-700`
const SUBMIT = `${BUTTON} border-transparent bg-indigo-600 text-white enabled:hover:bg-indigo-700`

const BOX = `${STATES} ${BORDER} ${TEXT} relative block min-w-0 bg-white text-base/6 -outline-offset-1 placeholder:text-gray-500 disabled:bg-gray-100 disabled:text-gray-500 aria-invalid:border-red-600 sm:text-sm/6 dark:bg-gray-800 dark:scheme-dark dark:placeholder:text-gray-400 dark:disabled:border-gray-700 dark:disabled:bg-transparent dark:aria-invalid:border-red-400`
const FIELD = `${BOX} min-h-9.5 w-full px-3 py-1.5`
const ADDRESS = `${FIELD} [direction:ltr] rtl:text-right`
const SELECT = `${FIELD} appearance-none bg-[url(data:image/svg+xml,%3Csvg%20xmlns=%22http://www.w3.org/2000/svg%22%20viewBox=%220%200%2016%2016%22%3E%3Cpath%20d=%22m4%206%204%204%204-4%22%20fill=%22none%22%20stroke=%22gray%22%20stroke-width=%221.75%22/%3E%3C/svg%3E)] bg-size-[1rem] bg-position-[right_0.5rem_center] bg-no-repeat pe-8 rtl:not-[[dir=ltr]>*]:bg-position-[left_0.5rem_center]`
const NATIVE = `${STATES} accent-indigo-600 outline-offset-2 dark:accent-indigo-400 dark:scheme-dark`
const INVALID_RING = 'aria-invalid:ring-1 aria-invalid:ring-red-600 dark:aria-invalid:ring-red-400'
const CHECK = `${NATIVE} ${INVALID_RING} peer mt-1 size-4 [[type=radio]]:rounded-full`
const SWITCH = `${STATES} ${INVALID_RING} peer mt-0.5 h-5 w-9 appearance-none rounded-full border border-transparent bg-gray-500 p-px outline-offset-2 before:block before:size-4 before:rounded-full before:border-8 before:border-white checked:bg-indigo-600 checked:before:ms-4 disabled:opacity-50 motion-safe:before:transition-[margin] dark:checked:bg-indigo-500`

export const classes: ThemeClasses = {
  row: 'mb-5 min-w-0',
  'button-row': 'me-2 mb-5 inline-block',
  section: 'mb-6 min-w-0 border-s-2 border-gray-200 ps-4 dark:border-gray-700',
  'later-section': 'mt-8 only:mt-3',
  'entry-section': 'min-w-0 [&>legend]:text-sm/6 [&>legend]:text-gray-600 dark:[&>legend]:text-gray-400',
  notes: 'mb-5',
  label: `mb-1.5 block text-sm/6 font-medium ${TEXT} ${REQUIRED}`,
  'check-label': `text-sm/6 peer-disabled:opacity-60 ${TEXT} ${REQUIRED}`,
  legend: `float-start mb-2 w-full text-base/6 font-semibold [&~*]:clear-both ${TEXT} ${REQUIRED}`,
  display: `block min-h-6 text-base/6 wrap-anywhere ${TEXT} ${FOCUS}`,
  'display-label': 'mb-0! text-gray-600! dark:text-gray-400!',
  help: 'mt-1 w-fit text-sm text-gray-600 dark:text-gray-400',
  'section-help': 'mb-2',
  errors: 'mt-1 text-sm text-red-700 dark:text-red-400',
  'form-errors': ALERT,
  check: 'grid grid-cols-[auto_1fr] items-start gap-x-2.5 *:not-first:col-start-2',
  inline: 'me-5 inline-grid',
  choices: '*:py-0.5',
  parts: `inline-flex max-w-full flex-wrap items-center gap-2 ${TEXT}`,
  part: 'w-auto! max-w-full',
  'with-symbol': 'flex *:not-first:-ms-px *:not-first:rounded-s-none *:not-last:rounded-e-none',
  symbol: `flex items-center ${BORDER} bg-gray-50 px-3 text-sm whitespace-nowrap text-gray-700 dark:bg-gray-700 dark:text-gray-300`,
  // On a phone, three buttons would leave the control no room, so they go below it.
  entry: 'flex items-start gap-2 max-[30rem]:has-[>:last-child>:nth-child(3)]:block',
  'entry-box': 'mb-5 rounded-lg border border-gray-200 px-4 pt-4 dark:border-gray-700',
  'entry-row': 'min-w-0 grow',
  'entry-buttons': 'mb-5 flex justify-end gap-1 max-[30rem]:has-[>:nth-child(3)]:-mt-2.5',
  'below-label': 'mt-7.5',
  steps: `mb-6 flex flex-wrap gap-2 text-sm/6 ${TEXT}`,
  step: 'flex-1 border-t-4 border-gray-200 pt-2 dark:border-gray-700',
  'reached-step': 'border-indigo-600! dark:border-indigo-400!',
  'current-step': 'font-semibold',
  'step-link': `cursor-pointer text-start underline ${FOCUS}`,
  'step-count': 'mb-1 text-sm/6 text-gray-600 dark:text-gray-400',
  'step-title': `mb-4 text-xl font-semibold outline-offset-2 ${TEXT} ${FOCUS}`,
  tabs: 'mb-5 flex flex-wrap border-b border-gray-200 dark:border-gray-700',
  tab: `-mb-px cursor-pointer px-3 py-2 text-sm/6 font-medium text-gray-600 dark:text-gray-400 ${FOCUS}`,
  'active-tab': 'border-b-2 pb-1.5 text-indigo-700! dark:text-indigo-300!',
  'tab-panel': FOCUS,
  'error-mark': 'inline-block size-4.5 rounded-full bg-red-700 text-center text-xs/4.5 font-bold text-white',
  'add-buttons': 'flex flex-wrap gap-2',
  pair: 'grid gap-2 sm:grid-cols-2',
  'stacked-pair': 'grid gap-2',
  'pair-cell': 'min-w-0',
  code: 'font-mono',
  summary: ALERT,
  'summary-title': 'mb-1 font-semibold',
  'summary-list': 'list-disc ps-5',
  'summary-link': `underline ${FOCUS}`,
  input: FIELD,
  select: SELECT,
  button: PLAIN_BUTTON,
  'primary-button': SUBMIT,
  move: `${PLAIN_BUTTON} inline-grid w-9.5 shrink-0 place-content-center align-top *:size-4`,
  unseen: 'sr-only',
  upload: 'relative flex flex-col gap-2',
  'upload-input': 'peer sr-only',
  'drop-zone': `${TEXT} block cursor-pointer rounded-md border border-dashed border-gray-500/80 p-4 text-center text-sm/6 outline-indigo-600 peer-focus-visible:outline-2 peer-aria-invalid:outline-red-600 dark:peer-aria-invalid:outline-red-400 peer-enabled:hover:bg-gray-100 peer-disabled:cursor-not-allowed peer-disabled:opacity-50 peer-aria-invalid:border-red-600 dark:outline-indigo-400 dark:peer-enabled:hover:bg-gray-800 dark:peer-aria-invalid:border-red-400`,
  'active-drop-zone': 'bg-indigo-50 outline-2 dark:bg-indigo-950',
  files: 'flex flex-col gap-2',
  file: `flex items-center gap-3 text-sm/6 ${TEXT}`,
  'file-preview': 'size-12 shrink-0 rounded-md border border-gray-200 object-cover dark:border-gray-700',
  'file-name': 'min-w-0 grow wrap-anywhere',
  'file-link': `text-indigo-700 underline dark:text-indigo-300 ${FOCUS}`,
  'file-size': 'whitespace-nowrap text-gray-600 dark:text-gray-400',
  // The other native controls
  'ltr-input': ADDRESS,
  'file-input': `${BOX} w-full pe-3 file:me-3 file:bg-gray-100 file:px-3 file:py-1.5 file:font-medium dark:file:bg-gray-700`,
  color: `${BOX} h-9.5 w-14 p-1`,
  range: `${NATIVE} block h-6 w-full`,
  checkbox: CHECK,
  radio: CHECK,
  toggle: SWITCH,
}
