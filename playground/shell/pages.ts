import type { Component } from 'vue'
import { translateInvoice } from '../examples/invoice-labels'

export interface Page {
  title: string
  lead: string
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
    load: () => import('../examples/InvoiceForm.vue'),
    translate: translateInvoice,
  },
  product: {
    title: 'Product',
    lead: 'An edit page on a slow server. It refetches while you type, saves only what changed, and keeps a draft.',
    load: () => import('../examples/ProductPage.vue'),
  },
  gallery: {
    title: 'Gallery',
    lead: 'All 43 types, each with its data below it. Change the language to see numbers and dates follow.',
    load: () => import('../examples/FieldGallery.vue'),
  },
  'sign-up': {
    title: 'Sign-up',
    lead: 'A slow check, a repeated password, a field that comes and goes, and a server that can say no.',
    load: () => import('../examples/SignUp.vue'),
  },
  checkout: {
    title: 'Checkout',
    lead: 'A form in steps: one that can be skipped, a review, and a server whose refusal leads back to the first.',
    load: () => import('../examples/CheckoutForm.vue'),
  },
  'page-builder': {
    title: 'Page builder',
    lead: 'A list of blocks of three kinds, tags, an author from a slow search, and a map. Nothing is overridden.',
    load: () => import('../examples/PageBuilder.vue'),
  },
  schema: {
    title: 'From a schema',
    lead: 'Paste a JSON Schema or an OpenAPI document, and see its form and what that submits. Below it, the same for zod.',
    load: () => import('../examples/FromSchema.vue'),
  },
  recipes: {
    title: 'Recipes',
    lead: 'Short answers to common questions. Each runs beside its code.',
    load: () => import('./RecipeBook.vue'),
    css: () => import('vue-form-blocks/style.css?inline'),
  },
}
