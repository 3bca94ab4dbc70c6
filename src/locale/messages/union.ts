export const unionMessages = {
  addKind: 'Add {kind}',
}
