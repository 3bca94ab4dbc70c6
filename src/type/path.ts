import { unref } from 'vue'

/** Splits `items[1].name`, `items.1.name` and `[items][1][name]` alike. */
export const splitPath = (path: string): string[] => (path ? path.split(/"?\]|\["?|\./).filter(Boolean) : [])

/** Reads a key of the data, and never one that every object inherits, such as `constructor`. */
export const readKey = (data: unknown, key: string): unknown =>
  data != null && (Object.hasOwn(data, key) || !(key in Object.prototype))
    ? unref((data as Record<string, unknown>)[key])
    : undefined

export const readPath = (data: unknown, keys: readonly string[]): unknown => keys.reduce(readKey, data)
