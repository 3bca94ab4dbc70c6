import { isBlob } from '../data/blob.js'
import { listOf } from '../locale/list.js'
import { InvalidValue, say } from '../locale/message.js'
import { coreMessages } from '../locale/messages/core.js'
import { uploadMessages } from '../locale/messages/upload.js'
import { builtIn } from '../type/built-in.js'
import type { DataByOptions, Type } from '../type/type.js'
import type { OneOrMany } from './choice/data.js'
import { fileControl } from './file/file-control.js'
import { holdsFiles, itemsOf, type FileOptions } from './file/holds-files.js'
import { addUploads, uploadName, uploadsIn } from './upload/uploads.js'
import { UploadDisplay, UploadWidget } from './upload/upload-widget.js'

export interface UploadData extends DataByOptions {
  value: OneOrMany<this['options'], File | string>
}

const isForeign = (item: unknown): boolean => item != null && typeof item !== 'string' && !isBlob(item)

/**
 * Files to keep, remove and add to, in a list with previews. Each is a `File`, or the URL of one that is stored.
 * @example field(UploadType, { multiple: true, accept: 'image/*', maxSize: '2M' })
 */
export const UploadType: Type<'form' | 'upload', FileOptions, UploadData> = builtIn<FileOptions>({
  ...holdsFiles,
  name: 'upload',
  transformer: ({ multiple }) => ({
    handlesEmpty: true,
    toView: uploadsIn,
    toData(value) {
      if (itemsOf(value).some(isForeign)) throw new InvalidValue(say(coreMessages, 'invalid'))
      const uploads = uploadsIn(value)
      if (!multiple && uploads.length > 1) throw new InvalidValue(say(uploadMessages, 'oneFile'))
      return multiple ? uploads : uploads[0]
    },
  }),
  expects(data, { multiple }) {
    if (!multiple) return isForeign(data) && 'a File or a URL'
    return (!Array.isArray(data) || data.some(isForeign)) && 'an array of Files and URLs'
  },
  text: (data, view) =>
    listOf(
      uploadsIn(data).map((upload) => uploadName(view, upload)),
      view.locale,
    ),
  control: (control, view, vars) => fileControl(control, view, vars, (files) => addUploads(view, files)),
  blocks: { upload_widget: UploadWidget, upload_display: UploadDisplay },
})
