export const emailMessages = {
  invalidEmail: 'Enter one email address, such as name@example.org.',
}

export const textMessages = {
  invalidUrl: 'Enter a web address, such as https://example.org.',
  wrongProtocol: 'Enter an address that starts with {protocols}.',
  invalidColor: 'Enter a color, such as #1a2b3c.',
  invalidUuid: 'Enter a UUID, such as 123e4567-e89b-42d3-a456-426614174000.',
  invalidUlid: 'Enter a ULID, such as 01JB8ZQ4T7M2X5C9RWD3HKVN6E.',
}
