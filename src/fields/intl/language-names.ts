import { displayNamer } from './named-codes.js'

/** Chromium leaves these languages and regions out of its data, in every locale. */
const RARE: Record<string, string | undefined> = {
  aa: 'Afar',
  ab: 'Abkhazian',
  ae: 'Avestan',
  av: 'Avaric',
  ba: 'Bashkir',
  bi: 'Bislama',
  bo: 'Tibetan',
  ce: 'Chechen',
  ch: 'Chamorro',
  cr: 'Cree',
  cu: 'Church Slavic',
  cv: 'Chuvash',
  dz: 'Dzongkha',
  ff: 'Fula',
  fj: 'Fijian',
  fur: 'Friulian',
  gsw: 'Swiss German',
  gv: 'Manx',
  ho: 'Hiri Motu',
  hz: 'Herero',
  ie: 'Interlingue',
  ii: 'Sichuan Yi',
  ik: 'Inupiaq',
  io: 'Ido',
  iu: 'Inuktitut',
  kab: 'Kabyle',
  kg: 'Kongo',
  ki: 'Kikuyu',
  kj: 'Kuanyama',
  kl: 'Kalaallisut',
  kr: 'Kanuri',
  ks: 'Kashmiri',
  kv: 'Komi',
  kw: 'Cornish',
  li: 'Limburgish',
  lu: 'Luba-Katanga',
  mh: 'Marshallese',
  na: 'Nauru',
  nd: 'North Ndebele',
  nds: 'Low German',
  ng: 'Ndonga',
  nr: 'South Ndebele',
  nv: 'Navajo',
  oj: 'Ojibwa',
  os: 'Ossetic',
  pi: 'Pali',
  rn: 'Rundi',
  sat: 'Santali',
  sc: 'Sardinian',
  scn: 'Sicilian',
  se: 'Northern Sami',
  sg: 'Sango',
  ss: 'Swati',
  ty: 'Tahitian',
  ve: 'Venda',
  vo: 'Volapük',
  za: 'Zhuang',
  '001': 'world',
  '150': 'Europe',
}

/** Names a language, or a locale such as `de-AT` or `de_AT`. */
export function languageNamer(locale: string): (tag: string) => string | undefined {
  const [languageOf, scriptOf, regionOf] = (['language', 'script', 'region'] as const).map((type) =>
    displayNamer(locale, type),
  )
  return (tag) => {
    const [language, ...parts] = tag.split(/[-_]/)
    const whole = languageOf([language, ...parts].join('-'))
    if (whole) return whole
    const name = languageOf(language) ?? RARE[language]
    const details = parts.map((part) => (part.length === 4 ? scriptOf : regionOf)(part) ?? RARE[part] ?? part)
    return name && details.length ? `${name} (${details.join(', ')})` : name
  }
}
