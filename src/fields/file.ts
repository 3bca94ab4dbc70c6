import { InvalidValue, say } from '../locale/message.js'
import { coreMessages } from '../locale/messages/core.js'
import { builtIn } from '../type/built-in.js'
import type { DataByOptions, Type } from '../type/type.js'
import type { OneOrMany } from './choice/data.js'
import { fileControl } from './file/file-control.js'
import { filesIn, holdsFiles, itemsOf, type FileOptions } from './file/holds-files.js'

export interface FileData extends DataByOptions {
  value: OneOrMany<this['options'], File>
}

/** A file, or an array of them. Other data, such as the URL of a stored file, stays until a file is chosen. */
export const FileType: Type<'form' | 'file', FileOptions, FileData> = builtIn<FileOptions>({
  ...holdsFiles,
  name: 'file',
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
  control: fileControl,
})
