import { say } from '../locale/message.js'
import { textMessages } from '../locale/messages/text.js'
import { builtIn } from '../type/built-in.js'
import type { Type } from '../type/type.js'
import { TextType } from './text.js'

const WORD = /^[^\s\p{Cc}\p{Cf},;:<>()[\]\\"]+$/u
const LABEL = /^(?!-)[\p{L}\p{M}\p{N}-]{1,63}(?<!-)$/u

function isAddress(text: string): boolean {
  const [name, domain = '', extra] = text.split('@')
  const labels = domain.split('.')
  return (
    extra === undefined &&
    name.split('.').every((word) => WORD.test(word)) &&
    labels.length > 1 &&
    labels.every((label) => LABEL.test(label)) &&
    /^\p{L}./u.test(labels.at(-1)!)
  )
}

/** One email address, in any script. Its case is kept. */
export const EmailType: Type<'form' | 'text' | 'email', unknown, string> = builtIn({
  name: 'email',
  parent: TextType,
  vars: () => ({ type: 'email' }),
  check: (data) => !!data && !isAddress(String(data)) && say(textMessages, 'invalidEmail'),
})
