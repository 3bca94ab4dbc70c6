import { compare, toDecimal, type Decimal } from '../../locale/decimal.js'
import { say, type Message } from '../../locale/message.js'
import { numberMessages } from '../../locale/messages/number.js'

/** Says which limit a number breaks. `show` is told which way to round, so that the limit that it names is allowed. */
export function brokenLimit(
  number: Decimal,
  limits: { min?: unknown; max?: unknown },
  show: (limit: Decimal, mode: 'ceil' | 'floor') => string,
): Message | undefined {
  const [min, max] = [limits.min, limits.max].map(toDecimal)
  if (min && compare(number, min) < 0) return say(numberMessages, 'numberTooSmall', { min: show(min, 'ceil') })
  if (max && compare(number, max) > 0) return say(numberMessages, 'numberTooLarge', { max: show(max, 'floor') })
  return undefined
}
