export const numberMessages = {
  invalidNumber: 'Enter a number, such as {example}.',
  invalidInteger: 'Enter a whole number, such as {example}.',
  ambiguousNumber: 'This is ambiguous: it can be read in two ways. Enter {whole} or {fraction}.',
  otherCurrency: 'Enter an amount in the currency {currency}, such as {example}.',
  tooManyDigits: 'This number has too many digits to be kept exactly. Enter a shorter one, such as {example}.',
  numberTooSmall: 'Enter {min} or more.',
  numberTooLarge: 'Enter {max} or less.',
}
