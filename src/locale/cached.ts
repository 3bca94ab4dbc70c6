/**
 * Remembers an answer for each key, as making an `Intl` formatter costs far more than using one. It is for what depends
 * on its key alone, and so is the same for every app. The bound is for servers, where each request may bring a locale.
 */
export function cached<Value>(make: (key: string) => Value, most = 500): (key: string) => Value {
  const values = new Map<string, Value>()
  return (key) => {
    if (values.has(key)) return values.get(key)!
    if (values.size >= most) values.clear()
    return values.set(key, make(key)).get(key)!
  }
}
