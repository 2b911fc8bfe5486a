import type { LanguageCode } from '../intent/language-codes.ts'

/** A language, with each message's translation by its English text. A message without one stays English. */
export interface Wording {
  language: LanguageCode
  translations: Readonly<Record<string, string>>
}

export const IN_ENGLISH: Wording = { language: 'en', translations: {} }

let current = IN_ENGLISH

export const getWording = () => current

/** The language of the page, which also picks plural rules and the words for units. */
export const getLanguage = () => current.language

/** The page calls this once, before it renders. The server never does: it words each answer with `formatIn`. */
export function setWording(wording: Wording): void {
  current = wording
}
