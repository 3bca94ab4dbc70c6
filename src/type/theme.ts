import type { Component } from 'vue'

/** A named set of blocks. Make one with `defineTheme`. */
export interface Theme {
  readonly name: string
  readonly extends?: Theme | readonly Theme[]
  readonly blocks: Readonly<Record<string, Component>>
}
