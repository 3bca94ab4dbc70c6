export const fileMessages = {
  fileTooLarge: '“{name}” is too large. The limit is {limit}.',
  wrongFileType: '“{name}” is not a type of file that is allowed: {types}.',
}
