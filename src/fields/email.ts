import { say } from '../locale/message.js'
import { emailMessages } from '../locale/messages/text.js'
import { narrow, straightApostrophes, withoutUnseen } from '../locale/plain-signs.js'
import { builtIn } from '../type/built-in.js'
import type { Type } from '../type/type.js'
import { savedText } from './saved-text.js'
import { TextType } from './text.js'

const WORD = /^[^\s\p{Cc}\p{Cf},;:<>()[\]\\"“”„«»]+$/u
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

/** `Ada <ada@example.org>`, as a mail program copies it. A name with another address in it is a second recipient. */
function withoutName(text: string): string {
  const [, name, address] = /^([^<>]*)<([^<>]+)>$/.exec(text) ?? []
  return address && !name.replace(address.replace(/^mailto:/i, ''), '').includes('@') ? address.trim() : text
}

/** The address of a `mailto:` link that has no other recipient. */
function withoutLink(text: string): string {
  const address = /^mailto: ?([^?]+)(?:\?(?!(?:.*&)?(?:to|b?cc)=).*)?$/i.exec(text)?.[1]
  try {
    return address ? decodeURIComponent(address) : text
  } catch {
    return text
  }
}

/** The one address that a text holds. An accent has two encodings, and mail servers know the composed one. */
function addressIn(text: string): string | undefined {
  const tidied = straightApostrophes(narrow(withoutUnseen(text)))
  const address = withoutLink(withoutName(tidied.replaceAll('。', '.').replace(/[,;]$/, ''))).normalize()
  return isAddress(address) ? address : undefined
}

/** One email address, in any script. Its case is kept. */
export const EmailType: Type<'form' | 'text' | 'email', unknown, string> = builtIn({
  name: 'email',
  parent: TextType,
  transformer: { toView: (data) => data, toData: (text: string) => addressIn(text) ?? text },
  vars: () => ({ type: 'email' }),
  check(data, _, options) {
    const text = savedText(data, options)
    return !!text && !addressIn(text) && say(emailMessages, 'invalidEmail')
  },
})
