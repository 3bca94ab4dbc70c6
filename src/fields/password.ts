import { builtIn } from '../type/built-in.js'
import type { Type } from '../type/type.js'
import { TextType } from './text.js'

/** A password. It is not trimmed. */
export const PasswordType: Type<'form' | 'text' | 'password', unknown, string> = builtIn({
  name: 'password',
  parent: TextType,
  options: { trim: false },
  // Also for a type that builds on it to show the password in its box.
  text: () => '',
  vars: () => ({ type: 'password' }),
})
