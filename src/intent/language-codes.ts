/** The languages that are read and written, by their ISO 639-1 codes. */
export const LANGUAGES = ['en', 'es', 'pt', 'fr', 'de', 'ru', 'zh'] as const

export type LanguageCode = (typeof LANGUAGES)[number]

export const writesDecimalComma = (language: LanguageCode) => language !== 'en' && language !== 'zh'
