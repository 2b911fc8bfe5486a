import { plainLabel } from '../../market/tokens.ts'

/** A service's own words, cut short and set apart from ours. */
export function formatQuoted(text: string): string {
  return `“${plainLabel(text.replace(/\s+/g, ' '), 120)}”`
}

/** Why a request got no answer. `fetch` keeps the system's reason at the end of a chain of causes. */
export function explainNoAnswer(error: unknown): string {
  if (!(error instanceof Error)) return 'No answer'
  if (error.name === 'TimeoutError') return 'No answer in time'
  if (error.cause) return explainNoAnswer(error.cause)
  return `No answer (${'code' in error ? error.code : plainLabel(error.message, 120)})`
}
