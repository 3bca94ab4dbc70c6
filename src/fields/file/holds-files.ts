import { isBlob } from '../../data/blob.js'
import { fail } from '../../diagnostics/errors.js'
import { listOf } from '../../locale/list.js'
import { say } from '../../locale/message.js'
import { fileMessages } from '../../locale/messages/file.js'
import type { TypeDefinition } from '../../type/type.js'
import { isAccepted, patternsOf } from './accept.js'
import { fileName } from './file-name.js'
import { bytesOf, showSize } from './size.js'

export interface FileOptions {
  multiple?: boolean
  /** Extensions and media types, as the attribute takes them: `'.pdf,image/*'`. They are also checked. */
  accept?: string | readonly string[]
  /** The limit for each file: bytes, or a text such as `'500k'`, `'2M'` or `'2Mi'`. */
  maxSize?: number | string
}

/** It takes a `FileList` too. */
export const itemsOf = (value: unknown): unknown[] =>
  !value ? [] : typeof value === 'object' && Symbol.iterator in value ? [...(value as unknown[])] : [value]

export const filesIn = (value: unknown): File[] => itemsOf(value).filter((item): item is File => isBlob(item))

/** What the types share whose data is files. */
export const holdsFiles: TypeDefinition<FileOptions> = {
  options: { compound: false, multipart: true, multiple: false, accept: undefined, maxSize: undefined },
  expects: (data, { multiple }) => multiple && !Array.isArray(data) && 'an array',
  setup(view, { maxSize }) {
    if (maxSize != null && !(bytesOf(maxSize) > 0)) {
      fail('wrong-option', view.path, 'maxSize', 'a number of bytes, or a size such as "500k" or "2M"')
    }
  },
  vars: (view, { multiple, accept }) => ({
    type: 'file',
    multiple,
    accept: patternsOf(accept).join(',') || undefined,
    files: filesIn(view.value),
    ...(multiple && { fullName: `${view.vars.fullName}[]` }),
  }),
  text: (data, { locale }) => listOf([data].flat().map(fileName), locale),
  check(data, view, { accept, maxSize }) {
    const patterns = patternsOf(accept)
    const limit = bytesOf(maxSize ?? Infinity)
    for (const file of filesIn(data)) {
      const { name = 'blob' } = file
      if (!isAccepted(file, patterns)) return say(fileMessages, 'wrongFileType', { name, types: patterns.join(', ') })
      if (file.size > limit) return say(fileMessages, 'fileTooLarge', { name, limit: showSize(limit, view.locale) })
    }
  },
}
