import type { ReadOptions } from '../../intent/reading.ts'
import { getLanguage } from '../../messages/language.ts'
import { decimalComma } from './locale.ts'

const { timeZone = 'UTC' } = new Intl.DateTimeFormat('en').resolvedOptions()

/** A sentence is read by the person's own clock, zone, language and decimal mark. */
export function getReadOptions(): ReadOptions {
  return { decimalComma, language: getLanguage(), timeZone, now: Math.floor(Date.now() / 1000) }
}
