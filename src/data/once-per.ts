/** Makes a function that calls `make` once for each object, and keeps the result for as long as that object lives. */
export function oncePer<Owner extends object, Result>(make: (owner: Owner) => Result): (owner: Owner) => Result {
  const results = new WeakMap<Owner, Result>()
  return (owner) => {
    if (!results.has(owner)) results.set(owner, make(owner))
    return results.get(owner)!
  }
}
