import { spread } from './plain.js'

export type Data = Record<string, unknown>

/** In place of a value: the key is deleted. */
export const REMOVE = Symbol()

/** Sets a nested key. The objects on the way to it are replaced with copies, and made where they are missing. */
export function put(target: Data, [key, ...rest]: readonly string[], value: unknown): void {
  if (!rest.length) {
    if (value === REMOVE) delete target[key]
    else target[key] = value
    return
  }
  const inner = Object.hasOwn(target, key) ? target[key] : undefined
  if (typeof inner === 'object' && inner) target[key] = Array.isArray(inner) ? [...inner] : spread(inner)
  else if (value === REMOVE) return
  else target[key] = /^\d+$/.test(rest[0]) ? [] : {}
  put(target[key] as Data, rest, value)
}
