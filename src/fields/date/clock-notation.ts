import { HOUR, MINUTE, SECOND } from '../../locale/dates/wall.js'
import { say } from '../../locale/message.js'
import { timeMessages } from '../../locale/messages/date.js'
import type { Attributes } from '../../type/options.js'
import type { View } from '../../type/view.js'
import type { Notation } from './calendar-field.js'
import { stepOf } from './clock-model.js'
import type { ClockOptions } from './options.js'

/** What the notations of a time and of a date with a time share. */
export const clockNotation = (options: ClockOptions, day = 0): Pick<Notation, 'step' | 'example' | 'tooFine'> => {
  const step = stepOf(options)
  return {
    step,
    example: day + 21 * HOUR + (step < HOUR ? 30 * MINUTE : 0),
    tooFine: say(timeMessages, step < HOUR ? 'wholeMinutes' : 'wholeHours'),
  }
}

export const clockPattern = ({ withSeconds }: ClockOptions): string => (withSeconds ? '--:--:--' : '--:--')

/** A native input shows its seconds only when its step asks for them. */
export function withStep(control: Attributes, view: View): Attributes {
  const step = stepOf(view.options as ClockOptions)
  return step === MINUTE || !control.type || control.type === 'text' ? control : { ...control, step: step / SECOND }
}
