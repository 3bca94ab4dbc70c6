import { shallowRef, type Ref } from 'vue'
import type { Attributes } from '../../type/options.js'

const hasFiles = ({ dataTransfer }: DragEvent): boolean => !!dataTransfer?.types.includes('Files')

/** A browser lists a folder among the files, but cannot send it. */
function droppedIn({ files, items }: DataTransfer): { files: File[]; hasFolder: boolean } {
  const isFolder = [...items]
    .filter(({ kind }) => kind === 'file')
    .map((item) => !!item.webkitGetAsEntry?.()?.isDirectory)
  return { files: [...files].filter((_, index) => !isFolder[index]), hasFolder: isFolder.includes(true) }
}

/** The listeners of an element that takes dropped files, and whether some are being held over it. */
export function useDrop(
  isDisabled: () => boolean,
  take: (files: File[], hasFolder: boolean) => void,
): { isOver: Ref<boolean>; listeners: Attributes } {
  const isOver = shallowRef(false)
  function onDragover(event: DragEvent): void {
    if (!hasFiles(event)) return
    // Also when it is disabled, or the browser would leave the form to open the file.
    event.preventDefault()
    isOver.value = !isDisabled()
    event.dataTransfer!.dropEffect = isOver.value ? 'copy' : 'none'
  }
  function onDragleave({ currentTarget, relatedTarget }: DragEvent): void {
    if (!(currentTarget as Node).contains(relatedTarget as Node | null)) isOver.value = false
  }
  function onDrop(event: DragEvent): void {
    if (!hasFiles(event)) return
    event.preventDefault()
    isOver.value = false
    const { files, hasFolder } = droppedIn(event.dataTransfer!)
    if (!isDisabled()) take(files, hasFolder)
  }
  return { isOver, listeners: { onDragenter: onDragover, onDragover, onDragleave, onDrop } }
}
