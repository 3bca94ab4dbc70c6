export const textMessages = {
  invalidEmail: 'Enter one email address, such as name@example.org.',
}
