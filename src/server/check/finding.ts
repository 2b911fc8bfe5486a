import type { ChainSlug } from '../../market/networks.ts'

export interface Verdict {
  /** A `note` is neither: something is absent by design, or could not be judged. */
  status: 'ok' | 'note' | 'fail'
  message: string
}

export interface Finding extends Verdict {
  check: 'network' | 'rpc' | 'cors' | 'contract' | 'decimals' | 'quote' | 'tokenList' | 'priceFeed'
  /** The URL, contract or token that was looked at. */
  subject: string
}

export type NetworkFinding = Finding & { network: ChainSlug }

export const ok = (message: string): Verdict => ({ status: 'ok', message })
export const note = (message: string): Verdict => ({ status: 'note', message })
export const fail = (message: string): Verdict => ({ status: 'fail', message })
