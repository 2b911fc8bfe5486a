import { getWarningKind, type RequestReading, type Warning, type WordedWarning } from '../intent/reading.ts'
import { getWording, type Wording } from './language.ts'
import { readerText } from './reader.ts'

/** A reading with its warnings in words, as the API, the agent tools and the page give it. */
export function formatRequestReading(reading: RequestReading<Warning>, wording = getWording()): RequestReading {
  return { ...reading, warnings: reading.warnings.map((warning) => formatWarning(warning, wording)) }
}

function formatWarning(warning: Warning, wording: Wording): WordedWarning {
  const choices = warning.choices?.map(({ label, text }) => ({
    label: readerText.formatIn(wording, label as Warning),
    text,
  }))
  return {
    code: getWarningKind(warning.code),
    message: readerText.formatIn(wording, warning),
    ...warning.span,
    ...(choices && { choices }),
  }
}
