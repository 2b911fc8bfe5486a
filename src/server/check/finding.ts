import type { ChainSlug } from '../../market/networks.ts'
import { plainLabel } from '../../market/tokens.ts'

export interface Verdict {
  /** A `note` is neither: something is absent by design, or could not be judged. */
  status: 'ok' | 'note' | 'fail'
  message: string
}

export interface Finding extends Verdict {
  check: 'network' | 'rpc' | 'cors' | 'contract' | 'decimals' | 'quote' | 'tokenList' | 'priceFeed' | 'bridge'
  /** The URL, contract or token that was looked at. */
  subject: string
}

export type NetworkFinding = Finding & { network: ChainSlug }

export const ok = (message: string): Verdict => ({ status: 'ok', message })
export const note = (message: string): Verdict => ({ status: 'note', message })
export const fail = (message: string): Verdict => ({ status: 'fail', message })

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
