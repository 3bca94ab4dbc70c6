import { isRecord } from '../../data/plain.js'
import type { Data } from '../../data/put.js'
import { idsDiffer } from '../../data/records.js'
import { readKey } from '../../type/path.js'
import { alike, keysIn } from './alike.js'

/** A parent that has not answered so many writes is not going to. */
const MOST = 100

const agree = (a: unknown, b: unknown, key: string): boolean => alike(readKey(a, key), readKey(b, key))

/** The keys in which a model's value differs from some data. Only those count that it has, or had before. */
export function differences(value: unknown, data: unknown, previous: unknown): Data {
  const keys = isRecord(value) ? keysIn(value, previous).filter((key) => !agree(value, data, key)) : []
  return Object.fromEntries(keys.map((key) => [key, readKey(value, key)]))
}

/** What a form has written to its model and has not seen there yet. A router or a parent gives it back late. */
export class Echoes {
  #awaited: unknown[] = []

  expect(written: unknown): void {
    this.#awaited = [...this.#awaited.slice(1 - MOST), written]
  }

  get areAwaited(): boolean {
    return this.#awaited.length > 0
  }

  /** A model may leave keys out or add some, so it is enough that a key which has changed is as it was written. */
  #likeliestPlace(value: unknown, previous: unknown): number {
    if (!isRecord(value) || idsDiffer(value, previous)) return -1
    const changed = keysIn(value, previous).filter((key) => !agree(value, previous, key))
    const scores = this.#awaited.map((written) => changed.filter((key) => agree(value, written, key)).length)
    return scores.indexOf(Math.max(1, ...scores))
  }

  /**
   * If a model's new value answers a write: the keys that the model has made something else of. That write is then
   * forgotten, with all before it. If it answers none, it comes from outside, and all are forgotten.
   */
  beyondEcho(value: unknown, previous: unknown): Data | undefined {
    const exact = this.#awaited.findIndex((written) => alike(written, value))
    const place = exact >= 0 ? exact : this.#likeliestPlace(value, previous)
    // A parent may give the old value anew while a write is on its way.
    if (place < 0 && this.areAwaited && alike(value, previous)) return {}
    const written = this.#awaited[place]
    this.#awaited = place < 0 ? [] : this.#awaited.slice(place + 1)
    if (place < 0) return undefined
    return exact >= 0 ? {} : differences(value, written, previous)
  }
}
