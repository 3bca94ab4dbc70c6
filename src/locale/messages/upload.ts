export const uploadMessages = {
  chooseFile: 'Choose a file, or drop it here',
  chooseFiles: 'Choose files, or drop them here',
  oneFile: 'Keep only one file.',
  noFolders: 'A folder cannot be added. Choose the files in it.',
  filesAdded: 'Added: {names}',
  fileRemoved: 'Removed: {name}',
  unnamedFile: 'File',
}
