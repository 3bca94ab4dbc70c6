export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function'

export type Eventually<Value> = Value | Promise<Value>

/** Goes on with a value at once, or with a promised one when it comes. */
export const andThen = <From, To>(
  value: From | PromiseLike<From>,
  next: (value: From) => Eventually<To>,
): Eventually<To> => (isThenable(value) ? Promise.resolve(value as PromiseLike<From>).then(next) : next(value as From))
