import type { Component } from 'vue'

export interface Page {
  title: string
  lead: string
  load(): Promise<{ default: Component }>
  /** For a page that brings its own look, in place of the chosen theme's. */
  css?(): Promise<{ default: string }>
}

export const pages: Record<string, Page> = {
  invoice: {
    title: 'Invoice',
    lead: 'One type describes it and one tag draws it. Only the lines, the due date and the notes are overridden.',
    load: () => import('../examples/InvoiceForm.vue'),
  },
  gallery: {
    title: 'Gallery',
    lead: 'All 38 types, each with its data below it. Change the language to see numbers and dates follow.',
    load: () => import('../examples/FieldGallery.vue'),
  },
}
