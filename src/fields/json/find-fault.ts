import type { jsonMessages } from '../../locale/messages/json.js'

/** Why some text cannot become data, and the offset at which that shows. */
export interface Fault {
  reason: keyof typeof jsonMessages
  offset: number
}

/** Far past any real document, and well short of what would overflow the stack of whoever copies the data. */
const MAX_DEPTH = 500

const SPACE = /[ \t\n\r]*/y
const NUMBER = /-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?/iy
const WORD = /true|false|null/y
// eslint-disable-next-line no-control-regex -- JSON refuses these in a string
const STRING_PIECE = /[^"\\\0-\x1f]+|\\["\\/bfnrt]|\\u[\da-fA-F]{4}/y

/** A long id would be rounded, and `1e999` would be saved as `null`. */
function isKeptExactly(numeral: string): boolean {
  const number = Number(numeral)
  if (!Number.isFinite(number)) return false
  if (Number.isSafeInteger(number) || !/^-?\d+$/.test(numeral)) return true
  return String(number) === numeral || BigInt(number) === BigInt(numeral)
}

/** Each method reads on from the offset, and stops at the first fault. */
class Scanner {
  #offset = 0

  constructor(readonly text: string) {}

  document(): Fault | undefined {
    const fault = this.#value(0)
    if (fault) return fault
    this.#match(SPACE)
    return this.#offset < this.text.length ? this.#unexpected() : undefined
  }

  #unexpected(): Fault {
    return { reason: 'invalidJson', offset: this.#offset }
  }

  #match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#offset
    const found = pattern.exec(this.text)?.[0]
    this.#offset += found?.length ?? 0
    return found
  }

  /** Passes over a sign, if that is what follows the spaces. */
  #take(sign: string): boolean {
    this.#match(SPACE)
    if (this.text[this.#offset] !== sign) return false
    this.#offset++
    return true
  }

  #value(depth: number): Fault | undefined {
    this.#match(SPACE)
    const offset = this.#offset
    if (depth > MAX_DEPTH) return { reason: 'deepJson', offset }
    if (this.#take('"')) return this.#restOfString()
    if (this.#take('[')) return this.#items(']', () => this.#value(depth + 1))
    if (this.#take('{')) {
      const keys = new Set<string>()
      return this.#items('}', () => this.#key(keys) ?? this.#value(depth + 1))
    }
    if (this.#match(WORD)) return undefined
    const numeral = this.#match(NUMBER)
    if (!numeral) return this.#unexpected()
    return isKeptExactly(numeral) ? undefined : { reason: 'inexactJsonNumber', offset }
  }

  #restOfString(): Fault | undefined {
    while (this.text[this.#offset] !== '"') if (!this.#match(STRING_PIECE)) return this.#unexpected()
    this.#offset++
  }

  #items(end: string, item: () => Fault | undefined): Fault | undefined {
    if (this.#take(end)) return undefined
    do {
      const fault = item()
      if (fault) return fault
    } while (this.#take(','))
    return this.#take(end) ? undefined : this.#unexpected()
  }

  #key(taken: Set<string>): Fault | undefined {
    if (!this.#take('"')) return this.#unexpected()
    const offset = this.#offset - 1
    const fault = this.#restOfString()
    if (fault) return fault
    const key = JSON.parse(this.text.slice(offset, this.#offset))
    if (taken.has(key)) return { reason: 'repeatedJsonKey', offset }
    taken.add(key)
    return this.#take(':') ? undefined : this.#unexpected()
  }
}

/**
 * The first thing in a text that is not JSON, or that `JSON.parse` would silently lose.
 * The engine's own error will not do: each words it differently, and Safari's has no place.
 */
export const findFault = (text: string): Fault | undefined => new Scanner(text).document()
