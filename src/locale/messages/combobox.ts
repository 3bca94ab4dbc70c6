export const comboboxMessages = {
  matchCount: 'Results: {count}',
  noMatches: 'Nothing found.',
  typeToSearch: 'Type to search.',
  searchFailed: 'The search failed. Try again.',
  notInList: 'Choose from the list, or clear the text.',
  chipAdded: 'Added: {label}',
  chipRemoved: 'Removed: {label}',
  chipRepeated: 'Already added: {label}',
}
