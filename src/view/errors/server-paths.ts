import { splitPath } from '../../type/path.js'
import { readingsOf } from '../../validation/server/paths.js'
import { fold } from '../../validation/server/vocabulary.js'
import type { TreeNode } from '../tree/node.js'
import { subtree } from '../tree/walk.js'
import type { Router } from './routing.js'

interface Match {
  view: TreeNode
  keys: string[]
  /** Whether the path ends at the view. Else it leads on into the view's one value. */
  ends: boolean
}

/** Steps that are each spelt in several ways multiply, and a body must not be able to stall the page. */
const MAX_SPELLINGS = 64

/** Finds the views that the paths of one server's answer mean. */
export class ServerPaths {
  readonly #matches = new Map<string, Match | undefined>()
  #spellings: Map<string, Set<string>> | undefined

  constructor(
    readonly top: TreeNode,
    readonly router: Router,
  ) {}

  match(path: string): Match | undefined {
    if (!this.#matches.has(path)) this.#matches.set(path, this.#best(path))
    return this.#matches.get(path)
  }

  /** The field that a path names by its last step. `base` and `data` lead to a view too, but are no field's name. */
  fieldAt(path: string): TreeNode | undefined {
    const match = this.match(path)
    return match?.ends && fold(match.keys.at(-1) ?? '') === fold(splitPath(path).at(-1) ?? '') ? match.view : undefined
  }

  /** A reading that ends at a view beats one that does not, so `data.email` is not taken for a part of a field `data`. */
  #best(path: string): Match | undefined {
    const literal = this.#exact(splitPath(path))
    if (literal?.ends) return literal
    const readings = readingsOf(path, this.top.fullName)
    const exact = readings.map((keys) => this.#exact(keys))
    const ending = exact.find((match) => match?.ends)
    if (ending) return ending
    const loose = readings.map((keys) => this.#loose(keys))
    return loose.find((match) => match?.ends) ?? [...exact, ...loose].find(Boolean)
  }

  #exact(keys: string[]): Match | undefined {
    const { top, router } = this
    const view = router.find(top, keys)
    if (!view) return undefined
    const above = keys.length > 1 ? router.find(top, keys.slice(0, -1)) : top
    return { view, keys, ends: !keys.length || view !== above }
  }

  /** Without regard to case and underscores, if just one view then fits. */
  #loose(keys: string[]): Match | undefined {
    const spellings = (this.#spellings ??= this.#allSpellings())
    let paths: string[][] = [[]]
    for (const key of keys) {
      const steps = [...(spellings.get(fold(key)) ?? [key])]
      paths = paths.flatMap((path) => steps.map((step) => [...path, step]))
      if (paths.length > MAX_SPELLINGS) return undefined
    }
    const matches = paths.flatMap((path) => this.#exact(path) ?? [])
    return matches.every(({ view }) => view === matches[0].view) ? matches[0] : undefined
  }

  /** Each key that a path into the form may hold, by its folded name. */
  #allSpellings(): Map<string, Set<string>> {
    const spellings = new Map<string, Set<string>>()
    for (const { plan } of subtree(this.top)) {
      const mapped = Object.keys(plan.options.errorMapping ?? {}).flatMap(splitPath)
      for (const key of [plan.key, ...plan.dataPath, ...mapped]) {
        spellings.set(fold(key), (spellings.get(fold(key)) ?? new Set<string>()).add(key))
      }
    }
    return spellings
  }
}
