/* eslint-disable no-restricted-imports -- A table of classes has no public way to become a theme. */
import type { Theme } from '../../index.js'
import { layoutBlocks } from '../div/layout.js'
import { shippedTheme } from '../shipped-theme.js'

/** The library's own classes where it has some. Those that start with `fb-v-` are in theme.css. */
const classes: Record<string, string> = {
  fields: 'fb-v-fields',
  row: 'fb-v-row',
  'button-row': 'fb-v-button-row',
  section: 'fb-v-section',
  'entry-section': 'fb-v-section',
  notes: 'fb-v-row',
  label: 'v-label fb-v-label',
  'check-label': 'v-label v-label--clickable fb-v-check-label',
  legend: 'fb-v-legend',
  help: 'v-messages fb-v-help',
  display: 'fb-v-display',
  errors: 'v-messages fb-v-errors',
  'form-errors': 'fb-v-form-errors',
  check: 'fb-v-check',
  inline: 'fb-v-inline',
  switch: 'fb-v-switch',
  choices: 'fb-v-choices',
  parts: 'fb-v-parts',
  part: 'fb-v-part',
  entry: 'fb-v-entry',
  'entry-box': 'fb-v-entry-box',
  'entry-row': 'fb-v-entry-row',
  'entry-buttons': 'fb-v-entry-buttons',
  'below-label': 'fb-v-below-label',
  summary: 'fb-v-form-errors',
  'summary-title': 'fb-v-summary-title',
  'summary-list': 'fb-v-summary-list',
  'summary-link': 'fb-v-summary-link',
  'step-count': 'fb-v-step-count',
  'step-title': 'fb-v-step-title',
  'tab-panel': 'fb-v-tab-panel',
  'error-mark': 'fb-v-error-mark',
  'add-buttons': 'fb-v-add-buttons',
  pair: 'fb-v-pair',
  'stacked-pair': 'fb-v-stacked-pair',
  'pair-cell': 'fb-v-pair-cell',
  code: 'fb-v-code',
  input: 'fb-v-input',
  select: 'fb-v-input',
  invalid: 'fb-v-invalid',
  button: 'fb-v-button',
  'primary-button': 'fb-v-button fb-v-primary-button',
  unseen: 'fb-v-unseen',
  upload: 'fb-v-upload',
  'upload-input': 'fb-v-unseen fb-v-upload-input',
  'drop-zone': 'fb-v-drop-zone',
  'active-drop-zone': 'fb-v-active-drop-zone',
  'invalid-drop-zone': 'fb-v-invalid-drop-zone',
  files: 'fb-v-files',
  file: 'fb-v-file',
  'file-preview': 'fb-v-file-preview',
  'file-name': 'fb-v-file-name',
  'file-link': 'fb-v-file-link',
  'file-size': 'fb-v-file-size',
}

const look = (element: string): string | undefined => classes[element]

/** All that stands around the library's components. */
export const layout: Theme = shippedTheme('vuetify-layout', layoutBlocks(look), { look })
