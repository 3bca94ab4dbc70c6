export const mapMessages = {
  mapKey: 'Key',
  mapValue: 'Value',
  mapPair: '{key}: {value}',
  repeatedKey: 'Another row has this key. Change one of them.',
}
