// The names that servers give to the parts of an error. Keys are compared folded, so `status_code` is `statuscode`.

/** A name without its case, underscores and hyphens. */
export const fold = (name: string): string => name.toLowerCase().replace(/[_-]/g, '')

/** The keys of a message, the most telling first. */
export const MESSAGE_KEYS =
  'message msg defaultmessage errormessage detail hydra:description errordescription description reason title statusmessage error statustext'.split(
    ' ',
  )

/** The keys of the path that a message is about. */
export const PATH_KEYS =
  'propertypath instancepath pointer field path loc property propertyname fieldname param attribute attr'.split(' ')

/** The keys of further errors, in a list or by path. */
export const ERRORS_KEY = /(errors|violations|issues|messages)$|^(invalidparams|constraints|validation|modelstate)$/

/** The keys of what may be errors, or may be anything else that a server sends along. */
export const WRAPPER_KEY = /^(data|error|details?|message|msg|extensions)$/

/** The keys of what a body says of itself, and of the input that it echoes. */
export const META_KEY =
  /^@|^(code|status(code)?|type|name|instance|timestamp|stack|trace|exception|method|value|input|id|ur[il])$|^(request|trace|span|correlation|error)(id|code)$/

/** Whether a text could be a name in a program. One capitalised word, such as "Taken", is a message. */
export const isToken = (value: unknown): value is string =>
  typeof value === 'string' && /^[!-~]+$/.test(value) && !/^[A-Z][a-z]+\W?$/.test(value)

/** Whether a text is surely not for people: an id, a URL or a constant. A key such as `errors.taken` may be. */
export const isCode = (value: unknown): boolean => isToken(value) && /[\d/:]|^[A-Z_]+$/.test(value)

/** Whether a text may be a code or a translation key alike, as `required` may. */
export const isWord = (value: unknown): value is string => isToken(value) && !isCode(value)
