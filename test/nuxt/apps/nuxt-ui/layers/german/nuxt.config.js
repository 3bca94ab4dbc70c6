export default { formBlocks: { locale: 'de-DE' } }
