import { builtIn } from '../type/built-in.js'
import type { Type } from '../type/type.js'
import { TextType } from './text.js'

/** Text of several lines. Line breaks are `\n`. */
export const TextareaType: Type<'form' | 'text' | 'textarea', unknown, string> = builtIn({
  name: 'textarea',
  parent: TextType,
  transformer: { toView: (text) => text, toData: (text: string) => text.replace(/\r\n?/g, '\n') },
  expects: (data) => typeof data === 'object' && 'a string',
})
