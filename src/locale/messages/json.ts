export const jsonMessages = {
  invalidJson: 'This is not valid JSON. Check line {line}, column {column}.',
  repeatedJsonKey: 'The key at line {line}, column {column} is used twice. Remove or rename it.',
  inexactJsonNumber: 'The number at line {line}, column {column} is too large to keep exactly. Put it in quotes.',
  deepJson: 'This is nested too deeply at line {line}, column {column}.',
}
