import { say } from '../locale/message.js'
import { textMessages } from '../locale/messages/text.js'
import { narrow, withoutUnseen } from '../locale/plain-signs.js'
import { builtIn } from '../type/built-in.js'
import type { Type } from '../type/type.js'
import { savedText } from './saved-text.js'
import { TextType } from './text.js'

export interface UrlOptions {
  /** What goes before an address that is typed without a protocol, or `null` for nothing. The default is `'https'`. */
  defaultProtocol?: string | null
  /** Those that are allowed, or `'any'`. The default is `http`, `https` and `defaultProtocol`. */
  protocols?: readonly string[] | 'any'
}

/** A host comes first, so that `example.org:8080` is not taken for a protocol, nor a lone word for an address. */
const STARTS_WITH_HOST =
  /^(?:\/\/)?(?:localhost|\d+(?:\.\d+){3}|(?:[^\s/:@?#.]+\.)+\p{L}[^\s/:@?#.]+\.?)(?::\d+)?(?:[/?#]\S*)?$/iu

/** What `URL` would silently mend: the data keeps the text, which other parsers may read differently. */
const MENDED = /[\s\p{Cc}\\]|^(?:https?|wss?|ftp):(?!\/\/[^/])/iu

/** The host and the port, as they are written. */
const AUTHORITY = /^[^/]*\/\/(?:[^/?#]*@)?([^/?#]*)/

/** `URL` also takes a sentence's brackets and quotes for a part of the host, and a second protocol for a host. */
const HOST = /^(?!https?$)(?:\[[^\]]+\]|[\p{L}\p{M}\p{N}\p{So}\p{Cf}_.%·・-]+)(?::\d+)?$/iu

function protocolOf(text: string): string | undefined {
  try {
    const { protocol, hostname, pathname } = new URL(text)
    const isWhole = hostname ? !/^\.|\.\./.test(hostname) && HOST.test(AUTHORITY.exec(text)?.[1] ?? '') : pathname
    return isWhole && !MENDED.test(text) ? protocol.slice(0, -1) : undefined
  } catch {
    return undefined
  }
}

const bare = (protocol: string): string => protocol.replace(/:\/*$/, '').toLowerCase()

/** A path may have wide signs of its own, so they are narrowed only if the keyboard gave them for the host too. */
function tidy(typed: string): string {
  const text = withoutUnseen(typed).replace(/^<(.*)>$/, '$1')
  const [start] = /^(?:[^/]*\/\/)?[^/?#]*/.exec(text)!
  const plainStart = narrow(start).replaceAll('。', '.')
  return plainStart === start ? text : plainStart + narrow(text.slice(start.length))
}

function addressIn(typed: string, defaultProtocol: UrlOptions['defaultProtocol']): string {
  const text = tidy(typed)
  return defaultProtocol && STARTS_WITH_HOST.test(text)
    ? `${bare(defaultProtocol)}://${text.replace(/^\/\//, '')}`
    : text
}

/** An absolute address. `example.org` becomes `https://example.org`. */
export const UrlType: Type<'form' | 'text' | 'url', UrlOptions, string> = builtIn<UrlOptions>({
  name: 'url',
  parent: TextType,
  options: { defaultProtocol: 'https', protocols: undefined },
  transformer: ({ defaultProtocol }) => ({
    toView: (data) => data,
    toData: (text: string) => addressIn(text, defaultProtocol),
  }),
  // A browser holds `type="url"` to be invalid without a protocol.
  vars: (_, { defaultProtocol }) => ({ type: defaultProtocol ? 'text' : 'url' }),
  control: (control) => ({ ...control, inputmode: 'url', autocapitalize: 'none' }),
  check(data, view, options) {
    const { defaultProtocol, protocols = ['http', 'https', defaultProtocol || 'https'] } = options
    const text = savedText(data, options)
    if (!text) return undefined
    const protocol = protocolOf(addressIn(text, defaultProtocol))
    if (protocols === 'any') return !protocol && say(textMessages, 'invalidUrl')
    const allowed = [...new Set(protocols.map(bare))]
    if (protocol && allowed.includes(protocol)) return undefined
    if (!protocol && allowed.includes('https')) return say(textMessages, 'invalidUrl')
    const list = new Intl.ListFormat(view.locale, { type: 'disjunction' }).format(allowed.map((each) => `${each}:`))
    return say(textMessages, 'wrongProtocol', { protocols: list })
  },
})
