import { isPlain } from '../../../data/plain.js'

const START = '\0function '

/** A converter may pass its result through JSON, so a function goes through it as a token. */
export class Tokens {
  readonly #functions = new Map<unknown, () => unknown>()

  for(given: () => unknown): string {
    const token = START + this.#functions.size
    this.#functions.set(token, given)
    return token
  }

  has(value: unknown): boolean {
    return this.#functions.has(value)
  }

  /** Puts each function in its token's place. */
  redeem(json: unknown): unknown {
    const objects = new Set(this.#functions.size && isPlain(json) ? [json] : [])
    for (const object of objects) {
      for (const [key, value] of Object.entries(object)) {
        if (this.has(value)) object[key] = this.#functions.get(value)
        else if (isPlain(value)) objects.add(value)
      }
    }
    return json
  }
}
