import type { FormBlock } from './form-block.js'
import type { FormRest } from './form-rest.js'
import type { FormRoot } from './form-root.js'
import type { FormTheme } from './form-theme.js'
import type * as parts from './parts.js'

declare module 'vue' {
  interface GlobalComponents {
    FormRoot: typeof FormRoot
    FormRow: typeof parts.FormRow
    FormWidget: typeof parts.FormWidget
    FormLabel: typeof parts.FormLabel
    FormErrors: typeof parts.FormErrors
    FormHelp: typeof parts.FormHelp
    FormAdd: typeof parts.FormAdd
    FormRemove: typeof parts.FormRemove
    FormMove: typeof parts.FormMove
    FormSummary: typeof parts.FormSummary
    FormRest: typeof FormRest
    FormTheme: typeof FormTheme
    FormBlock: typeof FormBlock
  }
}
