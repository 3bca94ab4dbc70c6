import { EmailType } from '../../../fields/email.js'
import { FileType } from '../../../fields/file.js'
import { PasswordType } from '../../../fields/password.js'
import { TelType } from '../../../fields/tel.js'
import { TextType } from '../../../fields/text.js'
import { TextareaType } from '../../../fields/textarea.js'
import { UrlType } from '../../../fields/url.js'
import { UuidType } from '../../../fields/uuid.js'
import { specOf, type Spec } from '../spec/spec.js'
import { attr, exampleOf } from './attributes.js'
import type { Guess } from './place.js'

/** The usual limit of a column for one line of text. A text that may be longer gets a textarea. */
const LONGEST_LINE = 255

const BY_FORMAT = new Map<string | undefined, Guess>([
  ['email', { type: EmailType }],
  ['idn-email', { type: EmailType }],
  ['uri', { type: UrlType, options: { protocols: 'any' } }],
  ['iri', { type: UrlType, options: { protocols: 'any' } }],
  ['web-address', { type: UrlType, options: { protocols: ['http', 'https', 'ftp'] } }],
  ['uuid', { type: UuidType }],
  ['password', { type: PasswordType }],
  ['e164', { type: TelType }],
  ['phone-number', { type: TelType }],
  ['textarea', { type: TextareaType }],
  ['markdown', { type: TextareaType }],
  ['html', { type: TextareaType }],
])

function isLong(spec: Spec): boolean {
  if (spec.first('format') ?? spec.first('pattern')) return false
  const hasLines = [spec.first('default'), exampleOf(spec)].some((text) => String(text).includes('\n'))
  return hasLines || !!spec.first('contentMediaType') || (spec.limit('maxLength') ?? 0) > LONGEST_LINE
}

export function guessText(spec: Spec): Guess {
  const guess = BY_FORMAT.get(spec.first('format')) ?? { type: isLong(spec) ? TextareaType : TextType }
  const limits = { minlength: spec.limit('minLength') || undefined, maxlength: spec.limit('maxLength') }
  return { ...guess, lasting: attr({ ...limits, placeholder: exampleOf(spec) }) }
}

export const isFile = (spec: Spec): boolean => spec.type === 'string' && spec.first('format') === 'binary'

export function guessFile(spec: Spec, multiple = false): Guess {
  const specs = [spec, ...spec.unions.flatMap(({ branches }) => branches.map(specOf))]
  const types = specs.flatMap((each) => each.all('contentMediaType'))
  const accept = types.length && !types.includes('application/octet-stream') ? types : undefined
  return { type: FileType, options: { multiple, accept, maxSize: spec.limit('maxSize') || undefined } }
}
