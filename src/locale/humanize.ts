/** `dueDate` and `due_date` both become "Due date". */
export function humanize(key: string): string {
  const words = key
    .replace(/[A-Z]/g, '_$&')
    .replace(/[_\s]+/g, ' ')
    .trim()
    .toLowerCase()
  return words.charAt(0).toUpperCase() + words.slice(1)
}
