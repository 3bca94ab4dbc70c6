/* eslint-disable no-restricted-imports -- A table of classes has no public way to become a theme. */
import type { Theme } from '../../index.js'
import { layoutBlocks } from '../div/layout.js'
import { shippedTheme } from '../shipped-theme.js'

/** PrimeVue loads a class only with its component, so these are all in theme.css, made of its design tokens. */
const classes: Record<string, string> = {
  fields: 'fb-p-fields',
  row: 'fb-p-row',
  'button-row': 'fb-p-button-row',
  section: 'fb-p-section',
  'entry-section': 'fb-p-section',
  notes: 'fb-p-row',
  label: 'fb-p-label',
  'check-label': 'fb-p-check-label',
  legend: 'fb-p-legend',
  help: 'fb-p-help',
  display: 'fb-p-display',
  check: 'fb-p-check',
  inline: 'fb-p-inline',
  switch: 'fb-p-switch',
  choices: 'fb-p-choices',
  parts: 'fb-p-parts',
  part: 'fb-p-part',
  entry: 'fb-p-entry',
  'entry-box': 'fb-p-entry-box',
  'entry-row': 'fb-p-entry-row',
  'entry-buttons': 'fb-p-entry-buttons',
  'below-label': 'fb-p-below-label',
  summary: 'fb-p-summary',
  'summary-title': 'fb-p-summary-title',
  'summary-list': 'fb-p-summary-list',
  'summary-link': 'fb-p-summary-link',
  'step-count': 'fb-p-step-count',
  'step-title': 'fb-p-step-title',
  'tab-panel': 'fb-p-tab-panel',
  'error-mark': 'fb-p-error-mark',
  'add-buttons': 'fb-p-add-buttons',
  pair: 'fb-p-pair',
  'stacked-pair': 'fb-p-stacked-pair',
  'pair-cell': 'fb-p-pair-cell',
  code: 'fb-p-code',
  input: 'fb-p-input',
  select: 'fb-p-input',
  invalid: 'fb-p-invalid',
  button: 'fb-p-button',
  'primary-button': 'fb-p-button fb-p-primary-button',
  unseen: 'fb-p-unseen',
  upload: 'fb-p-upload',
  'upload-input': 'fb-p-unseen fb-p-upload-input',
  'drop-zone': 'fb-p-drop-zone',
  'active-drop-zone': 'fb-p-active-drop-zone',
  'invalid-drop-zone': 'fb-p-invalid-drop-zone',
  files: 'fb-p-files',
  file: 'fb-p-file',
  'file-preview': 'fb-p-file-preview',
  'file-name': 'fb-p-file-name',
  'file-link': 'fb-p-file-link',
  'file-size': 'fb-p-file-size',
}

const look = (element: string): string | undefined => classes[element]

/** All that stands around the library's components. */
export const layout: Theme = shippedTheme('primevue-layout', layoutBlocks(look), { look })
