/** `dueDate` and `due_date` both become "Due date". */
export function humanize(key: string): string {
  const words = key
    .replace(/[_\s]*([A-Z])|[_\s]+/g, ' $1')
    .trim()
    .toLowerCase()
  return words.charAt(0).toUpperCase() + words.slice(1)
}
