/** Whether a key names a method that changes an array in place. */
export const isMutator = (key: string | symbol): key is string =>
  typeof key === 'string' && /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/.test(key)
