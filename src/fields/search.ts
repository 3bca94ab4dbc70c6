import { builtIn } from '../type/built-in.js'
import type { Type } from '../type/type.js'
import { TextType } from './text.js'

/** A search term. */
export const SearchType: Type<'form' | 'text' | 'search', unknown, string> = builtIn({
  name: 'search',
  parent: TextType,
  vars: () => ({ type: 'search' }),
})
