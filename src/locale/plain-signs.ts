/** The narrow forms of the wide and small signs that East Asian keyboards give. NFKC on all would make 52 of 5². */
export const narrow = (text: string): string =>
  text.replace(/[\ufe50-\ufe6b\uff01-\uffee]/g, (wide) => wide.normalize('NFKC'))

/** Word processors and phones curl an apostrophe, and some keyboards offer an accent in its place. */
export const straightApostrophes = (text: string): string => text.replace(/[‘’ʼ´]/g, "'")

/** Drops the marks that come unseen with pasted text. A joiner within a word, as in Persian, is spelling and stays. */
export const withoutUnseen = (text: string): string =>
  text.replace(/(?![\u200c\u200d])\p{Cf}|(?<![^ -~])\p{Cf}|\p{Cf}(?![^ -~])/gu, '')
