import { unref } from 'vue'

/** Splits `items[1].name`, `items.1.name` and `[items][1][name]` alike. */
export const splitPath = (path: string): string[] => (path ? path.split(/"?\]|\["?|\./).filter(Boolean) : [])

/** The keys of an error's path, which may be split already. */
export const keysOf = (path: string | readonly string[] = ''): readonly string[] =>
  typeof path === 'string' ? splitPath(path) : path

export const startsWith = (keys: readonly string[], start: string[]): boolean =>
  start.every((key, index) => key === keys[index])

/** Reads a key of the data, and never one that every object inherits, such as `constructor`. */
export const readKey = (data: unknown, key: string): unknown =>
  data != null && (Object.hasOwn(data, key) || !(key in Object.prototype))
    ? unref((data as Record<string, unknown>)[key])
    : undefined

export const readPath = (data: unknown, keys: readonly string[]): unknown => keys.reduce(readKey, data)
