export const choiceMessages = {
  none: 'None',
  loading: 'Loading…',
  unknownChoice: 'This choice is not available. Choose another.',
  choicesFailed: 'The choices could not be loaded.',
  tooFewChoices: { one: 'Choose at least {count} option.', other: 'Choose at least {count} options.' },
  tooManyChoices: { one: 'Choose at most {count} option.', other: 'Choose at most {count} options.' },
}
