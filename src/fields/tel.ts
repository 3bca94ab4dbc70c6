import { builtIn } from '../type/built-in.js'
import type { Type } from '../type/type.js'
import { TextType } from './text.js'

/** A telephone number. It is kept as it was typed, as no one format fits every country. */
export const TelType: Type<'form' | 'text' | 'tel', unknown, string> = builtIn({
  name: 'tel',
  parent: TextType,
  vars: () => ({ type: 'tel' }),
})
