import { readAnyWithChoices } from '../../intent/choices-in-any-language.ts'
import { loadGlossaries } from '../../intent/languages/load-glossaries.ts'
import { readAnyLanguage } from '../../intent/read-any-language.ts'
import type { ReadOptions } from '../../intent/reading.ts'

const glossaries = await loadGlossaries()

export const readText = (text: string, options: ReadOptions) => readAnyLanguage(text, { ...options, glossaries })

export const readTextWithChoices = (text: string, options: ReadOptions) =>
  readAnyWithChoices(text, { ...options, glossaries })
