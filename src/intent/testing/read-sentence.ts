import { formatRequestReading } from '../../messages/format-reading.ts'
import { readRequest } from '../read-request.ts'

/** Monday 21 December 2026, at noon. */
export const READ_OPTIONS = { now: 1_797_854_400, timeZone: 'UTC' }

/** For tests of one order: the reading with its first order as `draft`. Any other request is `unknown`. */
export function readSentence(text, options = {}) {
  const { request, entities, warnings, link } = readRequest(text, { ...READ_OPTIONS, ...options })
  if (request.kind !== 'trade') return { intent: 'unknown', entities: [] }
  return { intent: 'swap', entities, draft: request.orders[0], warnings, link }
}

export const formatReading = (reading) => (reading.intent === 'unknown' ? reading : formatRequestReading(reading))
