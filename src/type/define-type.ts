import { markRaw } from 'vue'
import { fail } from '../diagnostics/errors.js'
import { assertFields } from './field.js'
import { isType, type Type, type TypeDefinition, type TypeExtension } from './type.js'

/**
 * Describes a form, or a kind of field.
 * @example
 * const TaskType = defineType({
 *   name: 'task',
 *   fields: { title: TextType, notes: field(TextareaType, { required: false }), save: SubmitType },
 * })
 */
export function defineType(definition: TypeDefinition): Type {
  const { name = '', parent, fields } = definition
  if ('parent' in definition && parent !== null && !isType(parent)) fail('not-a-type', `${name} (parent)`, parent)
  if (typeof fields === 'object') assertFields(fields, name)
  return markRaw({ definition })
}

/** Adds options and vars to a type and to all that descend from it. Give it to the plugin. */
export function defineTypeExtension(type: Type, definition: Pick<TypeDefinition, 'options' | 'vars'>): TypeExtension {
  return isType(type) ? { type, definition } : fail('not-a-type', 'defineTypeExtension', type)
}
