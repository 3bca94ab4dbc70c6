import { DateTimeType } from '../../../fields/date-time.js'
import { DateType } from '../../../fields/date.js'
import { TimeType } from '../../../fields/time.js'
import type { Transformer } from '../../../type/options.js'
import type { Spec } from '../spec/spec.js'
import type { Guess } from './place.js'

/**
 * Adds what RFC 3339 asks of a time that was typed anew: seconds, and that it is in UTC.
 * One that was loaded keeps its own offset. A `pattern` may ask for another precision.
 */
function inUtc(spec: Spec): Transformer<string, string> {
  const patterns = spec.all('pattern').map((pattern) => new RegExp(pattern, 'u'))
  return {
    toView: (data) => data,
    toData(text) {
      const [, minutes, seconds = ':00', offset = 'Z'] = /^(.*?\d\d:\d\d)(:[\d.]+)?(.+)?$/.exec(text)!
      const spellings = [seconds, `${seconds}.000`, `${seconds}.000000`, ''].map((end) => minutes + end + offset)
      return spellings.find((each) => patterns.every((pattern) => pattern.test(each))) ?? spellings[0]
    },
  }
}

/** Whether its pattern refuses a time that has only hours and minutes. */
const needsSeconds = (spec: Spec, example: string): boolean =>
  spec.all('pattern').some((pattern) => !new RegExp(pattern, 'u').test(example))

const dateAt = (time: number | undefined): Date | undefined => (time === undefined ? undefined : new Date(time))

export function guessDate(spec: Spec): Guess | undefined {
  const withOffset = (): object => ({ modelTimezone: 'UTC', transformer: inUtc(spec) })
  switch (spec.first('format')) {
    case 'js-date':
      return {
        type: DateType,
        lasting: { input: 'date', min: dateAt(spec.limit('minimum')), max: dateAt(spec.limit('maximum')) },
      }
    case 'date':
      return { type: DateType }
    case 'date-time':
      return { type: DateTimeType, options: withOffset() }
    case 'time':
      return { type: TimeType, options: withOffset() }
    case 'date-time-local':
      return { type: DateTimeType, options: { withSeconds: needsSeconds(spec, '2026-02-28T09:05') } }
    case 'time-local':
      return { type: TimeType, options: { withSeconds: needsSeconds(spec, '09:05') } }
  }
}
