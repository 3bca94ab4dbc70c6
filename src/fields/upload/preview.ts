import { computed, onMounted, shallowRef, watch, type Ref } from 'vue'
import { patternsOf } from '../file/accept.js'
import { fileName } from '../file/file-name.js'
import type { Upload } from './uploads.js'

const IMAGE_ENDING = /\.(a?png|avif|bmp|gif|jpe?g|svg|webp)$/i

/** Whether a stored file is worth loading as an image. Its URL may have no ending, but the field may take nothing else. */
function isStoredImage(url: string, accept: string | undefined): boolean {
  const patterns = patternsOf(accept)
  const takesOnlyImages =
    patterns.length > 0 && patterns.every((each) => /^image\//i.test(each) || IMAGE_ENDING.test(each))
  return takesOnlyImages || /^data:image\//i.test(url) || IMAGE_ENDING.test(fileName(url))
}

/** The address of a file's picture, if it is an image. That of a chosen file is revoked once it is not shown. */
export function usePreview(upload: () => Upload, accept: () => string | undefined): Readonly<Ref<string | undefined>> {
  const objectUrl = shallowRef<string>()
  // A server could neither revoke such an address nor give one that the browser can use.
  onMounted(() =>
    watch(
      upload,
      (file, _, onCleanup) => {
        const url = typeof file !== 'string' && file.type.startsWith('image/') ? URL.createObjectURL(file) : undefined
        objectUrl.value = url
        if (url) onCleanup(() => URL.revokeObjectURL(url))
      },
      { immediate: true },
    ),
  )
  return computed(() => {
    const file = upload()
    if (typeof file !== 'string') return objectUrl.value
    return isStoredImage(file, accept()) ? file : undefined
  })
}
