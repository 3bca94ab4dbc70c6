import type { DefineComponent } from 'vue'
import type { View } from '../type/view.js'
import { createInspector } from './inspector.js'

/**
 * Shows a form's views, and for each part of one, every candidate block and which of them won.
 * In a production build it draws nothing, and its code is dropped.
 * @example <FormInspector :form />
 */
export const FormInspector = (
  process.env.NODE_ENV !== 'production' ? createInspector() : () => null
) as DefineComponent<{ form: View }>
