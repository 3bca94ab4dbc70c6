// JSON Schema reads a pattern with the Unicode flag. Many are written for engines that are more lenient.

/** An escape, a whole character class, a count such as `{2,5}`, or one character. */
const TOKEN = /\\[pPu]\{[^}]*\}|\\.|\[(?:\\.|[^\]\\])*\]|\{\d+(?:,\d*)?\}|./gsu

const ANCHORS: Record<string, string> = { '\\A': '^', '\\z': '$', '\\Z': '$' }

const byCode = (sign: string): string => `\\u{${sign.codePointAt(0)!.toString(16)}}`

/** The Unicode flag refuses a needless escape, such as `\_`. */
const mendEscape = (escape: string): string => (/^\\[a-z\d]/i.test(escape) ? escape : byCode(escape.slice(1)))

/** It also refuses a hyphen beside a class, as in `[\w-.]`. */
function mendClass(text: string): string {
  const tokens = text.match(/\\.|./gsu)!
  const isClass = (token = ''): boolean => /^\\[dsw]$/i.test(token)
  const mend = (token: string, index: number): string => {
    if (token === '-' && (isClass(tokens[index - 1]) || isClass(tokens[index + 1]))) return byCode(token)
    return token[0] === '\\' ? mendEscape(token) : token
  }
  return tokens.map(mend).join('')
}

function mendToken(token: string): string {
  if (token.length === 1) return '{}]'.includes(token) ? byCode(token) : token
  if (token[0] === '[') return mendClass(token)
  return token[0] === '\\' ? (ANCHORS[token] ?? mendEscape(token)) : token
}

function compiles(pattern: string): boolean {
  try {
    return !!new RegExp(pattern, 'u')
  } catch {
    return false
  }
}

/** A pattern that means the same and compiles with the Unicode flag, if there is one. */
export function readPattern(pattern: string): string | undefined {
  if (compiles(pattern)) return pattern
  const mended = pattern.replace(TOKEN, mendToken)
  return compiles(mended) ? mended : undefined
}
