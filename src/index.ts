export { formPlugin, type FormPluginOptions } from './plugin.js'
export { useForm } from './use-form.js'

export { defineType, defineTypeExtension } from './type/define-type.js'
export { field } from './type/field.js'
export { inGroups } from './validation/groups.js'
export { InvalidValue } from './locale/message.js'

export { defineTheme } from './blocks/define-theme.js'
export { explainBlock, type BlockCandidate } from './blocks/explain-block.js'
export { modelWidget } from './blocks/model-widget.js'
export { divTheme } from './themes/div/index.js'

export { FormBlock } from './components/form-block.js'
export { FormRest } from './components/form-rest.js'
export { FormRoot } from './components/form-root.js'
export { FormTheme } from './components/form-theme.js'
export {
  FormAdd,
  FormErrors,
  FormHelp,
  FormLabel,
  FormMove,
  FormRemove,
  FormRow,
  FormSummary,
  FormWidget,
} from './components/parts.js'

export * from './fields/index.js'
export type * from './public-types.js'
