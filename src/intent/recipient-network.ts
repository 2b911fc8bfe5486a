import { sameAddress } from '../market/address.ts'
import { type ChainSlug, networkBySlug } from '../market/networks.ts'
import { findQualifiedAddresses } from './address-mentions.ts'
import type { Draft, FormOptions } from './draft.ts'
import { type Mismatch, networkMismatch } from './qualified-address.ts'

interface Stated {
  draft: Draft
  options: FormOptions
  sentence: string
  /** Set once the Recipient field has been typed in, after which the sentence no longer speaks for it. */
  typed: { recipient?: object }
}

/** Says so if the recipient was written for one network, and the trade has since moved to another, `chain`. */
export function recipientLeftBehind(
  { draft, options, sentence, typed }: Stated,
  chain: ChainSlug,
): Mismatch | undefined {
  if (!draft.recipient) return undefined
  const { recipientChain } = options
  const written = recipientChain
    ? { place: recipientChain, network: networkBySlug(recipientChain) }
    : findQualifiedAddresses(typed.recipient ? '' : sentence).find(({ address }) =>
        sameAddress(address, draft.recipient),
      )
  return written && networkMismatch(written, chain)
}
