import { shallowRef } from 'vue'
import type { AutocompleteVars, BlockProps } from '../../index.js'
import { listOf } from './options.js'

interface Search {
  /** Tells the field what is typed in the box. */
  ask(query: string): void
  list(): ReturnType<typeof listOf>
}

/** The field filters and searches, and not the library, so that every theme finds the same and says so in one language. */
export function useSearch(props: BlockProps): Search {
  // A new object each time, since some libraries open their list only when it is drawn anew.
  const asked = shallowRef({ query: '' })
  return {
    ask(query) {
      asked.value = { query }
      const search = props.vars.search as AutocompleteVars['search']
      search?.(query)
    },
    list: () => listOf(props.vars, asked.value.query),
  }
}
