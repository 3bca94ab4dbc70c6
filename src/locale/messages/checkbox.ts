export const checkboxMessages = {
  yes: 'Yes',
  no: 'No',
}
