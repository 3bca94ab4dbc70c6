import type { Live } from '../../type/options.js'

export interface TagsOptions {
  /** Tags that a list offers as the user types. Others can be added too. */
  suggestions?: Live<readonly string[] | null | undefined>
  /** How many tags there may be. */
  min?: Live<number | undefined>
  max?: Live<number | undefined>
}

export interface TagsVars {
  readonly tags: readonly string[]
  readonly suggestions: readonly string[] | undefined
  /** Adds a tag, and empties the box. */
  addTag(tag: string): void
  removeTag(tag: string): void
  /** The name of the button that removes a tag, in the form's language. */
  nameOfRemove(tag: string): string
  /** In a `tags_chip` block, its tag. */
  readonly item: { label: string; data: string }
}
