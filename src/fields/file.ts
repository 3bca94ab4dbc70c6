import { isBlob } from '../data/blob.js'
import { fail } from '../diagnostics/errors.js'
import { listOf } from '../locale/list.js'
import { InvalidValue, say } from '../locale/message.js'
import { coreMessages } from '../locale/messages/core.js'
import { fileMessages } from '../locale/messages/file.js'
import { builtIn } from '../type/built-in.js'
import type { DataByOptions, Type } from '../type/type.js'
import type { OneOrMany } from './choice/data.js'
import { isAccepted, patternsOf } from './file/accept.js'
import { fileControl } from './file/file-control.js'
import { fileName } from './file/file-name.js'
import { bytesOf, showSize } from './file/size.js'

export interface FileOptions {
  multiple?: boolean
  /** Extensions and media types, as the attribute takes them: `'.pdf,image/*'`. They are also checked. */
  accept?: string | readonly string[]
  /** The limit for each file: bytes, or a text such as `'500k'`, `'2M'` or `'2Mi'`. */
  maxSize?: number | string
}

export interface FileData extends DataByOptions {
  value: OneOrMany<this['options'], File>
}

/** It takes a `FileList` too. */
const itemsOf = (value: unknown): unknown[] =>
  !value ? [] : typeof value === 'object' && Symbol.iterator in value ? [...(value as unknown[])] : [value]

const filesIn = (value: unknown): File[] => itemsOf(value).filter((item): item is File => isBlob(item))

/** A file, or an array of them. Other data, such as the URL of a stored file, stays until a file is chosen. */
export const FileType: Type<'form' | 'file', FileOptions, FileData> = builtIn<FileOptions>({
  name: 'file',
  options: { compound: false, multipart: true, multiple: false, accept: undefined, maxSize: undefined },
  transformer: ({ multiple }) => ({
    handlesEmpty: true,
    toView: filesIn,
    toData(value) {
      const files = filesIn(value)
      if (files.length < itemsOf(value).length || (!multiple && files.length > 1)) {
        throw new InvalidValue(say(coreMessages, 'invalid'))
      }
      return multiple ? files : files[0]
    },
  }),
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
  control: fileControl,
  check(data, view, { accept, maxSize }) {
    const patterns = patternsOf(accept)
    const limit = bytesOf(maxSize ?? Infinity)
    for (const file of filesIn(data)) {
      const { name = 'blob' } = file
      if (!isAccepted(file, patterns)) return say(fileMessages, 'wrongFileType', { name, types: patterns.join(', ') })
      if (file.size > limit) return say(fileMessages, 'fileTooLarge', { name, limit: showSize(limit, view.locale) })
    }
  },
})
