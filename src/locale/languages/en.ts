import { english, type Messages } from '../catalogue.js'

/** The built-in messages in English, which is also what an app gets without any. */
const en: Messages = english

export default en
