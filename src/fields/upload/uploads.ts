import { isBlob } from '../../data/blob.js'
import { say } from '../../locale/message.js'
import { uploadMessages } from '../../locale/messages/upload.js'
import type { View } from '../../type/view.js'
import { fileName } from '../file/file-name.js'
import { itemsOf } from '../file/holds-files.js'

/** A file that was chosen, or the URL of one that is stored. */
export type Upload = File | string

export const uploadsIn = (value: unknown): Upload[] =>
  itemsOf(value).filter((item): item is Upload => isBlob(item) || (typeof item === 'string' && item !== ''))

export const uploadName = (view: View, upload: Upload): string =>
  fileName(upload) || view.translate(say(uploadMessages, 'unnamedFile'))

/** A browser makes a new `File` each time that one is picked. */
const isSameFile = (held: Upload, file: File): boolean =>
  typeof held !== 'string' &&
  held.name === file.name &&
  held.size === file.size &&
  held.lastModified === file.lastModified

/** Several files join those that are there. One replaces the other. */
export function addUploads(view: View, files: File[]): void {
  const held = view.options.multiple ? uploadsIn(view.value) : []
  view.value = [...held, ...files.filter((file) => !held.some((each) => isSameFile(each, file)))]
}
