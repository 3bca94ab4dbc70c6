import { builtIn } from '../type/built-in.js'
import type { Type } from '../type/type.js'
import { ChoiceType } from './choice.js'
import type { CodeData } from './choice/data.js'
import { languageNamer } from './intl/language-names.js'
import { offerCodes, type CodeList, type CodeOptions } from './intl/named-codes.js'

// Locales of the Unicode CLDR, which `Intl` cannot list: each language, then its scripts and regions.
const TAGS =
  'af NA ZA ak GH am ET ar 001 AE BH DJ DZ EG EH ER IL IQ JO KM KW LB LY MA MR OM PS QA SA SD SO SS SY TD TN YE ' +
  'as IN az AZ Cyrl Cyrl-AZ Latn Latn-AZ be BY bg BG bm ML bn BD IN bo CN IN br FR bs BA Cyrl Cyrl-BA Latn ' +
  'Latn-BA ca AD ES FR IT ce RU cs CZ cv RU cy GB da DK GL de AT BE CH DE IT LI LU dz BT ee GH TG el CY GR en ' +
  '001 150 AE AG AI AS AT AU BB BE BI BM BS BW BZ CA CC CH CK CM CX CY DE DK DM ER FI FJ FK FM GB GD GG GH GI ' +
  'GM GU GY HK ID IE IL IM IN IO JE JM KE KI KN KY LC LR LS MG MH MO MP MS MT MU MV MW MY NA NF NG NL NR NU NZ ' +
  'PG PH PK PN PR PW RW SB SC SD SE SG SH SI SL SS SX SZ TC TK TO TT TV TZ UG UM US VC VG VI VU WS ZA ZM ZW eo ' +
  '001 es 419 AR BO BR BZ CL CO CR CU DO EC ES GQ GT HN MX NI PA PE PH PR PY SV US UY VE et EE eu ES fa AF IR ' +
  'ff Adlm Adlm-BF Adlm-CM Adlm-GH Adlm-GM Adlm-GN Adlm-GW Adlm-LR Adlm-MR Adlm-NE Adlm-NG Adlm-SL Adlm-SN CM ' +
  'GN Latn Latn-BF Latn-CM Latn-GH Latn-GM Latn-GN Latn-GW Latn-LR Latn-MR Latn-NE Latn-NG Latn-SL Latn-SN MR ' +
  'SN fi FI fil PH fo DK FO fr BE BF BI BJ BL CA CD CF CG CH CI CM DJ DZ FR GA GF GN GP GQ HT KM LU MA MC MF MG ' +
  'ML MQ MR MU NC NE PF PM RE RW SC SN SY TD TG TN VU WF YT fy NL ga GB IE gd GB gl ES gu IN gv IM ha GH NE NG ' +
  'he IL hi IN Latn Latn-IN hr BA HR hu HU hy AM ia 001 id ID ie EE ig NG ii CN is IS it CH IT SM VA ja JP jv ' +
  'ID ka GE ki KE kk Cyrl Cyrl-KZ KZ kl GL km KH kn IN ko CN KP KR ks Arab Arab-IN Deva Deva-IN IN ku TR kw GB ' +
  'ky KG lb LU lg UG ln AO CD CF CG lo LA lt LT lu CD lv LV mg MG mi NZ mk MK ml IN mn MN mr IN ms BN ID MY SG ' +
  'mt MT my MM nb NO SJ nd ZW ne IN NP nl AW BE BQ CW NL SR SX nn NO no oc ES FR om ET KE or IN os GE RU pa ' +
  'Arab Arab-PK Guru Guru-IN IN PK pl PL ps AF PK pt AO BR CH CV GQ GW LU MO MZ PT ST TL qu BO EC PE rm CH rn ' +
  'BI ro MD RO ru BY KG KZ MD RU UA rw RW sa IN sc IT sd Arab Arab-PK Deva Deva-IN IN PK se FI NO SE sg CF si ' +
  'LK sk SK sl SI sn ZW so DJ ET KE SO sq AL MK sr BA Cyrl Cyrl-BA Cyrl-ME Cyrl-RS Latn Latn-BA Latn-ME Latn-RS ' +
  'ME RS st LS ZA su ID Latn Latn-ID sv AX FI SE sw CD KE TZ UG ta IN LK MY SG te IN tg TJ th TH ti ER ET tk TM ' +
  'tn BW ZA to TO tr CY TR tt RU ug CN uk UA ur IN PK uz AF Arab Arab-AF Cyrl Cyrl-UZ Latn Latn-UZ UZ vi VN wo ' +
  'SN xh ZA yi UA yo BJ NG za CN zh CN HK Hans Hans-CN Hans-HK Hans-MO Hans-MY Hans-SG Hant Hant-HK Hant-MO ' +
  'Hant-MY Hant-TW MO SG TW zu ZA'

const locales: CodeList = {
  all() {
    let language = ''
    return TAGS.split(' ').map((part) => (/^[a-z]/.test(part) ? (language = part) : `${language}-${part}`))
  },
  namer: languageNamer,
  aliases: (tag) => [tag.replaceAll('-', '_'), tag.replaceAll('_', '-')],
}

/** A locale, as its tag: `'de-AT'`. Data may also spell it `'de_AT'`. `choices` may list the tags that are offered. */
export const LocaleType: Type<'form' | 'choice' | 'locale', CodeOptions, CodeData> = builtIn<CodeOptions>({
  name: 'locale',
  parent: ChoiceType,
  options: {
    translateChoices: false,
    choiceTranslationLocale: undefined,
    choiceLoader: (given, view) => offerCodes(locales, given, view),
  },
})
