/** A chosen file's name, or the last step of a stored file's URL. A record may have a `name` or a `url`. */
export function fileName(file: unknown): string {
  if (typeof file === 'object' && file) {
    const { name, url } = file as Record<string, unknown>
    return typeof name === 'string' ? name : fileName(url)
  }
  const url = String(file ?? '')
  // These hold the file itself, or a random key.
  if (/^(data|blob):/i.test(url)) return ''
  const step = url.split(/[?#]/)[0].split('/').filter(Boolean).at(-1) ?? ''
  try {
    return decodeURIComponent(step)
  } catch {
    return step
  }
}
