export const repeatedMessages = {
  mismatch: 'The values do not match.',
}
