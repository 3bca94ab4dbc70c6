export const dateMessages = {
  invalidDate: 'Enter a date, such as {example}.',
  incompleteDate: 'Enter the day, the month and the year, such as {example}.',
  ambiguousDate: 'It is not clear which number is the month. Enter the date like {example}.',
  fourDigitYear: 'Enter the year with four digits, such as {example}.',
  gregorianYear: 'Enter the year of the Gregorian calendar, such as {example}.',
  noSuchMonth: 'There is no month {month}. Enter a date such as {example}.',
  noSuchDay: 'There is no day {day} in {month}. Enter a date such as {example}.',
  wrongWeekday: 'That date falls on another day of the week. Enter a date such as {example}.',
  tooEarly: 'Enter {min} or later.',
  tooLate: 'Enter {max} or earlier.',
  incompleteParts: 'Fill in every part.',
  cannotShow: 'The saved value “{data}” cannot be shown here. Enter it again.',
  partOf: '{label}: {part}',
}

export const timeMessages = {
  invalidTime: 'Enter a time, such as {example}.',
  noSuchTime: 'That time does not exist. Enter a time such as {example}.',
  wholeMinutes: 'Leave out the seconds, as in {example}.',
  wholeHours: 'Enter a full hour, such as {example}.',
  timeOutside: 'Enter a time from {min} to {max}.',
  skippedTime: 'That time does not exist in {zone}: the clocks skip it. Enter an earlier or a later time.',
  invalidDateTime: 'Enter a date and a time, such as {example}.',
  datePart: 'date',
  timePart: 'time',
}

export const weekMessages = {
  weekOfYear: 'Week {week}, {year}',
  invalidWeek: 'Enter a year and a week, such as {example}.',
  noSuchWeek: 'There is no week {week} in {year}. Enter a week such as {example}.',
}

export const intervalMessages = {
  invalidInterval: 'Enter a duration, such as {example} for {meaning}.',
  intervalUnits: 'Use only these units: {units}. For example, {example} is {meaning}.',
  negativeInterval: 'Enter a duration that is not negative, such as {example}.',
  intervalTooShort: 'Enter at least {min}.',
  intervalTooLong: 'Enter at most {max}.',
  years: 'Years',
  months: 'Months',
  weeks: 'Weeks',
  days: 'Days',
  hours: 'Hours',
  minutes: 'Minutes',
  seconds: 'Seconds',
  invert: 'Negative',
}
