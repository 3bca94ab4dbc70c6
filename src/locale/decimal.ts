/** An exact decimal number: `units` divided by ten to the power of `scale`. */
export interface Decimal {
  units: bigint
  scale: number
}

/** Whether to round away from zero. `half` is below, at or above 0 as the rest is below, at or above one half. */
type Rounding = (negative: boolean, half: bigint, odd: boolean) => boolean

export const ROUNDINGS = {
  ceil: (negative) => !negative,
  floor: (negative) => negative,
  expand: () => true,
  trunc: () => false,
  halfCeil: (negative, half) => (half ? half > 0 : !negative),
  halfFloor: (negative, half) => (half ? half > 0 : negative),
  halfExpand: (_, half) => half >= 0,
  halfTrunc: (_, half) => half > 0,
  halfEven: (_, half, odd) => (half ? half > 0 : odd),
} satisfies Record<string, Rounding>

/** As in `Intl.NumberFormat`. */
export type RoundingMode = keyof typeof ROUNDINGS

export const ONE: Decimal = { units: 1n, scale: 0 }

const power = (exponent: number): bigint => 10n ** BigInt(exponent)

// The bounds cover every JavaScript number, and keep a long paste from becoming long arithmetic.
const PLAIN = /^([+-]?)(?=\.?\d)(\d{0,400})(?:\.(\d{0,400}))?(?:e([+-]?\d{1,3}))?$/i

/** Reads a number, a bigint or a numeric string. A number counts as the digits that it prints, so 1.005 is 1.005. */
export function toDecimal(value: unknown): Decimal | undefined {
  const [, sign, whole, fraction = '', exponent = 0] = PLAIN.exec(String(value).trim()) ?? []
  if (sign === undefined) return undefined
  const scale = fraction.length - +exponent
  return { units: BigInt(sign + whole + fraction) * power(Math.max(-scale, 0)), scale: Math.max(scale, 0) }
}

export const multiply = (a: Decimal, b: Decimal): Decimal => ({ units: a.units * b.units, scale: a.scale + b.scale })

/** Divides by a positive number, and rounds to `scale` decimals. */
export function divide(a: Decimal, b: Decimal, scale: number, mode: RoundingMode): Decimal {
  const negative = a.units < 0
  const above = (negative ? -a.units : a.units) * power(b.scale + scale)
  const below = b.units * power(a.scale)
  let units = above / below
  const rest = above % below
  if (rest && (ROUNDINGS[mode] as Rounding)(negative, rest * 2n - below, units % 2n > 0)) units++
  return { units: negative ? -units : units, scale }
}

/** Below, at or above 0 as `a` is below, at or above `b`. */
export const compare = (a: Decimal, b: Decimal): bigint => a.units * power(b.scale) - b.units * power(a.scale)

/** Drops the zeros at the end of its fraction, down to `least` decimals. */
export function shorten({ units, scale }: Decimal, least = 0): Decimal {
  for (; scale > least && !(units % 10n); scale--) units /= 10n
  return { units, scale }
}

/** As in `-1234.50`, and never with an exponent. */
export function toPlain({ units, scale }: Decimal): string {
  const digits = `${units < 0 ? -units : units}`.padStart(scale + 1, '0')
  const point = digits.length - scale
  return `${units < 0 ? '-' : ''}${digits.slice(0, point)}${scale ? '.' : ''}${digits.slice(point)}`
}

/** The number that prints as these digits, if there is one. */
export function toNumber(decimal: Decimal): number | undefined {
  const number = Number(toPlain(decimal))
  const held = toDecimal(number)
  return held && !compare(held, decimal) ? number : undefined
}
