import { parseAddress } from '../market/address.ts'
import type { ChainSlug } from '../market/networks.ts'
import { type Mismatch, networkMismatch, parseQualifiedAddress } from './qualified-address.ts'

/** A checksummed address or lower-case ENS name. Undefined for anything else, and for the zero address, which burns. */
export function parseRecipient(text: string): string | undefined {
  if (/^0x0{40}$/i.test(text)) return undefined
  const isName = text.length <= 255 && /^([a-z0-9_-]+\.)+[a-z]{2,}$/i.test(text)
  return isName ? text.toLowerCase() : parseAddress(text)
}

interface PastedRecipient {
  recipient: string
  /** The network that it was written for. */
  recipientChain?: ChainSlug
  /** Why it cannot be paid on the trade's network. */
  mismatch?: Mismatch
}

/** As `parseRecipient`, for a trade on `chain` and a text that may name a network, as `base:0x…` does. */
export function parsePastedRecipient(pasted: string, chain: ChainSlug | undefined): PastedRecipient | undefined {
  const text = pasted.replace(/\p{Cf}/gu, '').trim()
  const qualified = parseQualifiedAddress(text)
  const recipient = parseRecipient(qualified?.address ?? text)
  if (!recipient || qualified?.isContract) return undefined
  return {
    recipient,
    recipientChain: qualified?.network?.slug,
    mismatch: qualified && networkMismatch(qualified, chain),
  }
}
