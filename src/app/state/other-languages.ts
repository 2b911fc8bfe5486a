import { listLikelyLanguages } from '../../intent/languages/detect.ts'
import { loadGlossaries } from '../../intent/languages/load-glossaries.ts'
import { readAnyLanguage } from '../../intent/read-any-language.ts'

/** One download, which a sentence in English never needs. */
export const otherLanguages = { listLikelyLanguages, loadGlossaries, readAnyLanguage }
