import type { Override } from './overrides.js'

/** A type may contain itself, so paths are listed to this many steps. Below that, any path is let in. */
type MaxSteps = 5

type Paths<Data, Steps extends unknown[]> = unknown extends Data
  ? string
  : Data extends Date | Blob
    ? never
    : Data extends object
      ? Steps['length'] extends MaxSteps
        ? string
        : Data extends readonly (infer Item)[]
          ? // Before a key, the star may be left out.
            Down<'*', Item, Steps> | Exclude<Paths<Item, [...Steps, 0]>, `*${string}`>
          : string extends keyof Data
            ? Down<'*', Data[keyof Data], Steps>
            : { [Key in keyof Data & (string | number)]-?: Down<`${Key}`, Data[Key], Steps> }[keyof Data &
                (string | number)]
      : never

type Down<Key extends string, Data, Steps extends unknown[]> = Key | `${Key}.${Paths<Data, [...Steps, 0]>}`

/** `lines[].price` is another spelling of `lines.*.price`, and is checked only at run time. */
type Bracketed = `${string}[${string}`

/** What to change of the guessed fields, by path. `*` stands for the entries of an array or a record. */
export type OverridesFor<Data> = { readonly [Path in Paths<Data, []> | Bracketed | '']?: Override }
