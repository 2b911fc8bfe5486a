import { LANGUAGES, type LanguageCode } from '../language-codes.ts'
import { anyOf } from './any-of.ts'

/** Enough of each language to tell whether its glossary is worth a download. The glossaries then decide. */
const HINTS = import.meta.glob<RegExp>('./*/hint.ts', { import: 'HINT', eager: true })

/** Other scripts, and other languages' words for trading. */
const OTHERS = [
  /(?:[\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Script=Arabic}\p{Script=Hebrew}\p{Script=Thai}\p{Script=Devanagari}\p{Script=Bengali}].*){2}|\p{Script=Greek}{3}|\p{Script=Cyrillic}[іїєґ]/u,
  anyOf(String.raw`scambia\w* voglio acquista\w* vendere comprare miei ordini prezzo koop verkoop kopen verkopen ruil\w* wissel\w* naar voor
    tukar\w* beli jual dengan kup\S* sprzeda\S+ (wy|za)mie[nń]\S* mua bán đổi takas değiştir\S* satın ile köp sälj byt`),
]

export function listLikelyLanguages(text: string): LanguageCode[] {
  return LANGUAGES.filter((language) => HINTS[`./${language}/hint.ts`]?.test(text))
}

export const isInOtherLanguage = (text: string) => OTHERS.some((shape) => shape.test(text))
