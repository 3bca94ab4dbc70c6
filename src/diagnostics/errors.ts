import { CAUSES } from './constraint-causes.js'
import { describe, quoted } from './describe.js'
import { nearest } from './nearest.js'
import { ENDLESS, REMEDIES } from './schema-causes.js'

const ERRORS = {
  'not-a-type': (given: unknown) =>
    `Expected a type or field(Type, options), but got ${describe(given)}. Make types with defineType().`,
  'refused-key': (key: string) =>
    `The key "${key}" is not allowed. A key cannot be empty or "__proto__", or contain ".", "[" or "]". ` +
    'To reach nested data, use the propertyPath option.',
  'wrong-path': (key: string, known: string[]) =>
    `There is no field "${key}". ` +
    (known.length ? `The nearest are ${quoted(nearest(key, known, 3))}.` : 'That view has no children.'),
  'wrong-shape': (expected: string, given: unknown) =>
    `Expected the data to be ${expected}, but got ${describe(given)}. Convert it, or give the field a transformer.`,
  'circular-data': () => 'The data is circular: it contains itself. Leave out the reference that leads back.',
  'too-many-views': (limit: number) =>
    `The form would hold more than the limit of ${limit} views (${limit.toLocaleString('en')}). ` +
    'Load less data, or raise limits.views.',
  'too-deep': (limit: number) =>
    `The form or its data is nested past the depth limit of ${limit}. ` +
    'Look for a type that contains itself, or raise limits.depth.',
  'no-such-entry': (given: unknown, length: number) =>
    `${typeof given === 'number' ? `The index ${given} is out of range` : 'That view is not an entry'}: ` +
    `the collection has ${length} entries.`,
  'endless-edits': (paths: string[]) =>
    `The edits of ${quoted(paths)} keep causing each other. Let one "onEdit" write to data, which calls no other.`,
  'derive-cycle': (paths: string[]) =>
    `These fields are derived from each other: ${paths.map((path) => `"${path}"`).join(' from ')}. ` +
    'Take "derive" off one of them, and use "onEdit" to keep two fields in step.',
  'wrong-option': (name: string, expected: string) => `The option "${name}" must be ${expected}.`,
  'not-a-constraint': (given: unknown, cause?: keyof typeof CAUSES) =>
    'A constraint is a yup schema, a Standard Schema, vee-validate rules or a function, but ' +
    (cause ? `this one cannot be run. ${CAUSES[cause]}` : `got ${describe(given)}.`),
  'not-a-theme': (given: unknown) => `Expected a theme, but got ${describe(given)}. Make themes with defineTheme().`,
  'not-a-flow': (given: unknown) =>
    'useFlow() takes the view of a type whose parent is FlowType or TabsType, ' +
    `but got ${(given as { vars?: unknown } | undefined)?.vars ? 'the view of another type' : describe(given)}.`,
  'no-such-step': (key: unknown, known: string[]) => `There is no step "${key}". The steps are ${quoted(known)}.`,
  'no-block': (tried: string[], layers: { name: string }[]) =>
    `No block is left to draw it. Tried ${quoted(tried)}. The layers are ${quoted(layers.map(({ name }) => name))}.`,
  'not-mounted': () => 'Its blocks depend on where it is drawn, and it has not been drawn. Mount the form first.',
  'not-a-schema': (given: unknown, remedy: string) =>
    `No form can be made of ${describe(given)}. ${REMEDIES[Object.hasOwn(REMEDIES, remedy) ? remedy : 'standard']}`,
  'no-such-reference': (reference: string) =>
    `The reference "${reference}" points to no schema. Nothing is fetched: give what it points into as { document }.`,
  'endless-schema': (cause: keyof typeof ENDLESS) => `No form can be made of this schema. ${ENDLESS[cause]}`,
  'cannot-guess': (what: string) => `No field type can be guessed for ${what}. Name one in the overrides.`,
}

type Errors = typeof ERRORS

/** Throws an error of the catalogue. A production build keeps the code and the place, and drops the text. */
export function fail<Code extends keyof Errors>(
  code: Code,
  place: string,
  ...details: Parameters<Errors[Code]>
): never {
  const text =
    process.env.NODE_ENV !== 'production' ? `: ${(ERRORS[code] as (...details: unknown[]) => string)(...details)}` : ''
  throw new Error(`[vue-form-blocks] ${code} at ${place ? `"${place}"` : 'the root'}${text}`)
}
