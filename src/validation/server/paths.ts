import { splitPath } from '../../type/path.js'
import { fold } from './vocabulary.js'

/** The steps that lead to the submitted data: in a JSON path, a request, a handler's argument or valibot's flat errors. */
const PREFIX = /^(\$|body|data|input|attributes|model|nested)$/

/** The keys under which a server puts what it says of an object as a whole. */
const WHOLE = /^(nonfielderrors|all|base|errors|root)$/

function decode(fragment: string): string {
  try {
    return decodeURIComponent(fragment)
  } catch {
    return fragment
  }
}

/** The same path with dots, if it is a JSON Pointer. */
export const fromPointer = (path: string): string =>
  /^#?\/|^#$/.test(path)
    ? (path[0] === '#' ? decode(path.slice(1)) : path).replaceAll('/', '.').replaceAll('~1', '/').replaceAll('~0', '~')
    : path

/** Symfony's validator goes through the form: `children[address].data.city` is `address.city`. */
function throughForm(keys: string[]): string[] {
  const found = []
  let index = 0
  for (; keys[index] === 'children' && index + 1 < keys.length; index += 2) found.push(keys[index + 1])
  return found.concat(keys.slice(keys[index] === 'data' ? index + 1 : index))
}

/** The keys that a server's path may stand for, the most literal first. `name` is the view's full name. */
export function readingsOf(path: string, name: string): string[][] {
  const keys = splitPath(fromPointer(path))
  const own = splitPath(name)
  const readings = [keys]
  if (own.every((key, index) => fold(key) === fold(keys[index] ?? ''))) readings.push(keys.slice(own.length))
  readings.push(throughForm(keys))
  if (PREFIX.test(keys[0])) readings.push(keys.slice(1))
  return WHOLE.test(fold(keys.at(-1) ?? '')) ? [...readings, ...readings.map((each) => each.slice(0, -1))] : readings
}
