import type { Component } from 'vue'

/** A named set of blocks. Make one with `defineTheme`. */
export interface Theme {
  readonly name: string
  readonly extends?: Theme | readonly Theme[]
  readonly blocks: Readonly<Record<string, Component>>
  /** Its classes for an element that a type's own block draws, such as `'button'`. `useLook` asks for them. */
  look?(element: string): string | undefined
}
