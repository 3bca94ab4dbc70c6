export const flowMessages = {
  back: 'Back',
  next: 'Next',
  finish: 'Finish',
  steps: 'Steps',
  stepOf: 'Step {number} of {total}',
  hasErrors: 'has errors',
}
