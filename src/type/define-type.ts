import { markRaw } from 'vue'
import { fail } from '../diagnostics/errors.js'
import { assertFields } from './field.js'
import type { FormType } from './form-type.js'
import type { Defined, DefinitionFor, Draft, ExtensionFor, GivenFields } from './infer/definition.js'
import type { Infer, Known, Sketch, Untransformed } from './infer/options-for.js'
import type { None, Settled } from './infer/records.js'
import { isType, type Type, type TypeDefinition, type TypeExtension } from './type.js'

/**
 * Describes a form, or a kind of field.
 * @example
 * const TaskType = defineType({
 *   name: 'task',
 *   fields: { title: TextType, notes: field(TextareaType, { required: false }), save: SubmitType },
 * })
 */
export function defineType<
  const Name extends string = never,
  Parent extends Type | null = typeof FormType,
  const Given = None,
  const Early = None,
  const Inner = None,
  const Choices = unknown,
  OwnFields extends GivenFields = None,
  EarlyFields = None,
  Added extends object = None,
  Keys extends PropertyKey = never,
  Data = Untransformed<Draft<Parent, Early, EarlyFields>, Known<Parent, Early, Inner, Choices>>,
  BlockNames extends PropertyKey = never,
>(
  definition: DefinitionFor<Draft<Parent, Early, EarlyFields>, Early, Inner, Choices, Data, OwnFields, Added> & {
    name?: Name
    parent?: Parent
  } & Infer<
      Parent,
      {
        options?: Given & Sketch<Early, Inner, Choices>
        fields?: EarlyFields | ((options: never) => EarlyFields)
        blocks?: { [Name in BlockNames]?: unknown }
      } & {
        [Key in Keys]?: unknown
      }
    >,
): Settled<Defined<Name, Parent, Given, OwnFields, Added, Data, Keys, BlockNames>>
export function defineType(definition: TypeDefinition): Type {
  const { name = '', parent, fields } = definition
  if ('parent' in definition && parent !== null && !isType(parent)) fail('not-a-type', `${name} (parent)`, parent)
  if (typeof fields === 'object') assertFields(fields, name)
  return markRaw({ definition })
}

/**
 * Adds options and vars to a type and to all that descend from it. Give it to the plugin.
 * To use a new option in `field()`, declare it in `ExtensionOptions`.
 */
export function defineTypeExtension<T extends Type, const Early = None, const Inner = None, const Choices = unknown>(
  type: T,
  definition: ExtensionFor<Draft<T, Early, None>, Early, Inner, Choices> &
    Infer<T, { options?: Sketch<Early, Inner, Choices> }>,
): TypeExtension
export function defineTypeExtension(type: Type, definition: Pick<TypeDefinition, 'options' | 'vars'>): TypeExtension {
  return isType(type) ? { type, definition } : fail('not-a-type', 'defineTypeExtension', type)
}
