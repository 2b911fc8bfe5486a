import type { ReadOptions } from '../../intent/reading.ts'
import { decimalComma } from './locale.ts'

const { timeZone = 'UTC' } = new Intl.DateTimeFormat('en').resolvedOptions()

/** A sentence is read by the person's own clock, zone and decimal mark. */
export function getReadOptions(): ReadOptions {
  return { decimalComma, timeZone, now: Math.floor(Date.now() / 1000) }
}
