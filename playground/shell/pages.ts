import type { Component } from 'vue'
import { translateInvoice } from '../examples/invoice-labels'

export interface Page {
  title: string
  lead: string
  group: 'Start here' | 'Bigger forms' | 'Look up'
  /** Where its source starts, in `examples`. What these files import is found from there. */
  sources?: string[]
  load(): Promise<{ default: Component }>
  /** Without it, the page's labels stay in English. */
  translate?(text: string, locale: string): string
  /** For a page that brings its own look, in place of the chosen theme's. */
  css?(): Promise<{ default: string }>
}

export const pages: Record<string, Page> = {
  invoice: {
    title: 'Invoice',
    lead: 'One type describes it and one tag draws it. Only the lines, the due date and the notes are overridden.',
    group: 'Start here',
    sources: ['InvoiceForm.vue', 'house-theme.ts', 'invoice-labels.ts'],
    load: () => import('../examples/InvoiceForm.vue'),
    translate: translateInvoice,
  },
  product: {
    title: 'Product',
    lead: 'An edit page on a slow server. It refetches while you type, saves only what changed, and keeps a draft.',
    group: 'Bigger forms',
    sources: ['ProductPage.vue'],
    load: () => import('../examples/ProductPage.vue'),
  },
  gallery: {
    title: 'Gallery',
    lead: 'All 43 types, each with its data below it. Change the language to see numbers and dates follow.',
    group: 'Look up',
    sources: ['FieldGallery.vue'],
    load: () => import('../examples/FieldGallery.vue'),
  },
  'sign-up': {
    title: 'Sign-up',
    lead: 'A slow check, a repeated password, a field that comes and goes, and a server that can say no.',
    group: 'Start here',
    sources: ['SignUp.vue'],
    load: () => import('../examples/SignUp.vue'),
  },
  checkout: {
    title: 'Checkout',
    lead: 'A form in steps: one that can be skipped, a review, and a server whose refusal leads back to the first.',
    group: 'Bigger forms',
    sources: ['CheckoutForm.vue'],
    load: () => import('../examples/CheckoutForm.vue'),
  },
  'page-builder': {
    title: 'Page builder',
    lead: 'A list of blocks of three kinds, tags, an author from a slow search, and a map. Nothing is overridden.',
    group: 'Bigger forms',
    sources: ['PageBuilder.vue'],
    load: () => import('../examples/PageBuilder.vue'),
  },
  schema: {
    title: 'From a schema',
    lead: 'Paste a JSON Schema or an OpenAPI document, and see its form and what that submits. Below it, the same for zod.',
    group: 'Start here',
    sources: ['FromSchema.vue'],
    load: () => import('../examples/FromSchema.vue'),
  },
  recipes: {
    title: 'Recipes',
    lead: 'Short answers to common questions. Each runs beside its code.',
    group: 'Look up',
    load: () => import('./RecipeBook.vue'),
    css: () => import('vue-form-blocks/style.css?inline'),
  },
}
