import type { LanguageCode } from '../../intent/language-codes.ts'
import type { Glossaries } from '../../intent/languages/gloss/translation.ts'
import { readRequest } from '../../intent/read-request.ts'
import type { RequestReading } from '../../intent/reading.ts'
import { formatRequestReading } from '../../messages/format-reading.ts'
import { getReadOptions } from './read-options.ts'

/** Those that have been downloaded so far. */
export const glossaries: Glossaries = {}
let other: typeof import('./other-languages.ts').otherLanguages | undefined

/** In English, or in any language that has been loaded. */
export function readSentence(sentence: string): RequestReading {
  const options = getReadOptions()
  return formatRequestReading(
    other?.readAnyLanguage(sentence, { ...options, glossaries }) ?? readRequest(sentence, options),
  )
}

/** Downloads the page's language, and those that a sentence which is not plain English may be in. A failure leaves it unread. */
export async function loadLanguagesFor(sentence: string): Promise<void> {
  const { language = 'en' } = getReadOptions()
  const reading = sentence && readSentence(sentence)
  const isRead = !reading || (reading.request.kind !== 'none' && reading.warnings.length === 0)
  if (isRead && (language === 'en' || glossaries[language])) return
  try {
    other = (await import('./other-languages.ts')).otherLanguages
    const wanted: LanguageCode[] = [language, ...other.listLikelyLanguages(sentence)]
    Object.assign(glossaries, await other.loadGlossaries(wanted))
  } catch {
    // The English reading stands, with its warnings.
  }
}
