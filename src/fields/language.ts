import { builtIn } from '../type/built-in.js'
import type { Type } from '../type/type.js'
import { ChoiceType } from './choice.js'
import type { CodeData } from './choice/data.js'
import { languageNamer } from './intl/language-names.js'
import { offerCodes, type CodeList, type CodeOptions } from './intl/named-codes.js'

export interface LanguageOptions extends CodeOptions {
  /** Names each language in itself: "Deutsch", "français". */
  choiceSelfTranslation?: boolean
}

// ISO 639-1, and some languages that have only a three-letter code.
const CODES =
  'aa ab ae af ak am an ar as ast av ay az ba be bg bho bi bm bn bo br bs ca ce ceb ch chr ckb co cr cs cu cv ' +
  'cy da de doi dv dz ee el en eo es et eu fa ff fi fil fj fo fr fur fy ga gd gl gn gsw gu gv ha haw he hi hmn ' +
  'ho hr ht hu hy hz ia id ie ig ii ik io is it iu ja jv ka kab kg ki kj kk kl km kn ko kok kr ks ku kv kw ky ' +
  'la lb lg li ln lo lt lu lv mai mg mh mi mk ml mn mni mr ms mt my na nb nd nds ne ng nl nn no nr nv ny oc oj ' +
  'om or os pa pi pl ps pt qu rm rn ro ru rw sa sat sc scn sd se sg si sk sl sm sn so sq sr ss st su sv sw ta ' +
  'te tg th ti tk tl tn to tr ts tt tw ty ug uk ur uz ve vi vo wa wo xh yi yo yue za zh zu'

const all = (): string[] => CODES.split(' ')

const languages: CodeList = { all, namer: languageNamer }

const ownNames: CodeList = { all, namer: () => (code) => languageNamer(code)(code) }

/** A language, as its code: `'de'`. `choices` may list the codes that are offered. */
export const LanguageType: Type<'form' | 'choice' | 'language', LanguageOptions, CodeData> = builtIn<LanguageOptions>({
  name: 'language',
  parent: ChoiceType,
  options: {
    translateChoices: false,
    choiceSelfTranslation: false,
    choiceTranslationLocale: undefined,
    choiceLoader: (given, view) => offerCodes(view.options.choiceSelfTranslation ? ownNames : languages, given, view),
  },
})
