import { narrow } from './plain-signs.js'

const isDigit = (code: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(code))

/** Unicode keeps each script's ten digits together and in order, and some of these runs adjoin. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0)!
  let first = code
  while (isDigit(first - 1)) first--
  return String((code - first) % 10)
}

/** Latin digits, narrow signs and no direction marks. */
export const plainDigits = (text: string): string =>
  narrow(text.replace(/\p{Cf}/gu, '')).replace(/(?![0-9])\p{Nd}/gu, digitValue)
