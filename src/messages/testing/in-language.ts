import { writesDecimalComma } from '../../intent/language-codes.ts'
import { ENGLISH_FIGURES, setFigureStyle } from '../../market/figures.ts'
import { IN_ENGLISH, setWording } from '../language.ts'

const files = import.meta.glob('../translations/*.json', { eager: true, import: 'default' })

/** Runs `write` as a page in another language would, and goes back to English. */
export function inLanguage<T>(language, write: () => T): T {
  setWording({ language, translations: files[`../translations/${language}.json`] })
  setFigureStyle({ language, decimalMark: writesDecimalComma(language) ? ',' : '.', isMarkInDoubt: true })
  try {
    return write()
  } finally {
    setWording(IN_ENGLISH)
    setFigureStyle(ENGLISH_FIGURES)
  }
}
