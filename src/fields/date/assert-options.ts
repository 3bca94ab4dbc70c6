import { fail } from '../../diagnostics/errors.js'
import { readIso } from '../../locale/dates/iso.js'
import { isZone } from '../../locale/dates/zones.js'
import type { View } from '../../type/view.js'

export function assertOneOf(view: View, name: string, allowed: string[]): void {
  const value = view.options[name] as string | undefined
  if (value !== undefined && !allowed.includes(value))
    fail('wrong-option', view.path, name, `one of ${allowed.join(', ')}`)
}

export const WIDGETS = ['single_text', 'choice', 'text']

/** A misspelt option would otherwise show as a value that the user got wrong. */
export function assertOptions(view: View): void {
  const { options, path } = view
  assertOneOf(view, 'widget', WIDGETS)
  assertOneOf(view, 'input', ['string', 'date'])
  for (const name of ['modelTimezone', 'viewTimezone']) {
    if (!isZone(options[name] as string | undefined)) {
      fail('wrong-option', path, name, `a time zone such as Europe/Paris, not ${options[name]}`)
    }
  }
  if (options.referenceDate && readIso(options.referenceDate)?.day === undefined) {
    fail('wrong-option', path, 'referenceDate', 'a date such as 2026-12-31')
  }
}
