/**
 * Where a change came from.
 * - `user`: typing, setting `value`, and adding, removing or moving an entry.
 * - `code`: a write to `data`.
 * - `load`: a new baseline, or a return to it.
 */
export type Origin = 'user' | 'code' | 'load'

/** How data is written into a view. */
export interface Write {
  readonly origin: Origin
  /** The data takes the place of the old, as in an assignment: what was read before keeps what it held. */
  readonly replaces?: boolean
  /** A field that holds the data already keeps its text, also where that is unreadable. */
  readonly keepsText?: boolean
  /** A box that was emptied shows the data only when it is left. */
  readonly defersText?: boolean
  /** The data is another record's, so no inactive or unmapped field may keep its value. */
  readonly isOtherRecord?: boolean
}

export const LOAD: Write = { origin: 'load' }

/** An entry that is added has the data that it came with as its baseline. */
export const NEW_ENTRY: Write = { origin: 'load', replaces: true }

export const ASSIGN: Write = { origin: 'code', replaces: true }

/** Changes what differs, in place. */
export const UPDATE: Write = { origin: 'code', keepsText: true }
