import { getWarningKind, type RequestReading, type Warning, type WordedWarning } from '../intent/reading.ts'
import { readerText } from './reader.ts'

/** A reading with its warnings in words, as the API, the agent tools and the page give it. */
export function formatRequestReading(reading: RequestReading<Warning>): RequestReading {
  return { ...reading, warnings: reading.warnings.map(formatWarning) }
}

function formatWarning(warning: Warning): WordedWarning {
  const choices = warning.choices?.map(({ label, text }) => ({ label: readerText.format(label as Warning), text }))
  return {
    code: getWarningKind(warning.code),
    message: readerText.format(warning),
    ...warning.span,
    ...(choices && { choices }),
  }
}
