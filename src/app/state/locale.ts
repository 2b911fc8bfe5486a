// Asking loads the browser's locale data, which is too slow for the first script.
import { writesDecimalComma } from '../../intent/language-codes.ts'
import type { FigureStyle } from '../../market/figures.ts'
import { getLanguage } from '../../messages/language.ts'

const language = getLanguage()

/** Whether this person may write one, going by the page's language or the browser's. */
export const decimalComma = writesDecimalComma(language) || formatSample(navigator.language).includes(',')

export const figureStyle: FigureStyle = {
  language,
  decimalMark: writesDecimalComma(language) ? ',' : '.',
  isMarkInDoubt: decimalComma || language !== 'en',
}

/** Some systems hand the browser a POSIX name, such as `C` or `de_DE.UTF-8`, which `Intl` refuses. */
function formatSample(tag: string): string {
  try {
    return (1.5).toLocaleString(tag.replace(/[.@:,;].*/, '').replaceAll('_', '-'))
  } catch {
    return (1.5).toLocaleString()
  }
}
