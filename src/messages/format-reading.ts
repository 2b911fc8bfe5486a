import { getWarningKind, type Reading, type Warning } from '../intent/reading.ts'
import { readerText } from './reader.ts'

/** A reading with its warnings in words, as the API, the agent tools and the page give it. */
export function formatReading(reading: Reading<Warning>): Reading {
  if (reading.intent === 'unknown') return reading
  const warnings = reading.warnings.map((warning) => ({
    code: getWarningKind(warning.code),
    message: readerText.format(warning),
    ...warning.span,
  }))
  return { ...reading, warnings }
}
