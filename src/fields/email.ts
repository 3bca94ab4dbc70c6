import { say } from '../locale/message.js'
import { textMessages } from '../locale/messages/text.js'
import { builtIn } from '../type/built-in.js'
import type { Type } from '../type/type.js'
import { TextType } from './text.js'

const ADDRESS = /^[^\s@,;:<>()[\]\\"]+@(?:[\p{L}\p{M}\p{N}-]+\.)+[\p{L}\p{M}\p{N}-]{2,}$/u

/** One email address. */
export const EmailType: Type<'form' | 'text' | 'email', unknown, string> = builtIn({
  name: 'email',
  parent: TextType,
  vars: () => ({ type: 'email' }),
  check: (data) => !!data && !ADDRESS.test(String(data)) && say(textMessages, 'invalidEmail'),
})
