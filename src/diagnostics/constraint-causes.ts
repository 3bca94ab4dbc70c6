/** Why a constraint cannot be run. */
export const CAUSES = {
  effect: 'It is an Effect schema. Make it a Standard Schema, with Schema.toStandardSchemaV1().',
  class: 'It is a class. Give a Standard Schema, or a function that runs your validator.',
  'not-called':
    'It returned a schema or a function, not an answer. If it makes a constraint, call it: string(), not string.',
  'not-standard':
    'It is an object that is neither a yup schema, a Standard Schema nor a plain record of vee-validate rules. ' +
    'Give a function that runs it.',
  'loose-schemas': "It is a plain object or a list that holds schemas. Wrap them in your library's object().",
  'no-validate': 'Its "~standard" has no validate function.',
  'no-result': 'Its "~standard".validate gave neither { value } nor { issues }.',
}
