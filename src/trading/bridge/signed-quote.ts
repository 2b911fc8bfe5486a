import { ed25519 } from '@noble/curves/ed25519'
import { sha256 } from '@noble/hashes/sha2'
import { utf8ToBytes } from '@noble/hashes/utils'
import { base58 } from '@scure/base'
import { parseJson } from '../schemas.ts'
import { type QuoteAnswer, type SignedFields, signedFieldsSchema } from './replies.ts'

const SIGNATURE_PREFIX = 'ed25519:'

export const REQUEST_FIELDS = [
  'dry',
  'swapType',
  'slippageTolerance',
  'originAsset',
  'destinationAsset',
  'amount',
  'depositType',
  'refundTo',
  'refundType',
  'recipient',
  'recipientType',
  'deadline',
] as const
/** Each would send the money on from where we mean it to stop. */
export const DETOUR_FIELDS = ['virtualChainRecipient', 'virtualChainRefundRecipient', 'customRecipientMsg']

const AMOUNT_FIELDS = ['In', 'Out'].flatMap((end) => [
  `amount${end}`,
  `amount${end}Formatted`,
  `amount${end}Usd`,
  `minAmount${end}`,
])
const FIRM_FIELDS = [
  'depositAddress',
  'depositMemo',
  'deadline',
  'timeWhenInactive',
  'timeEstimate',
  'refundFee',
  'withdrawFee',
  ...DETOUR_FIELDS,
]

/** The provider's word, in the form that an order's appData carries. */
export interface SignedQuote {
  text: string
  signature: string
}

/** The text that the answer's signature should be over. A firm quote's own deadline replaces the request's. */
export function toSignedQuote({ quote, quoteRequest, timestamp, signature }: QuoteAnswer): SignedQuote {
  const pick = (from: Record<string, unknown>, names: readonly string[]) => names.map((name) => [name, from[name]])
  const isSet = ([, value]: unknown[]) => !!value
  const fields = Object.fromEntries([
    ...pick(quoteRequest, REQUEST_FIELDS),
    ...pick(quoteRequest, ['referral', 'quoteWaitingTimeMs', ...DETOUR_FIELDS]).filter(isSet),
    ...pick(quote, AMOUNT_FIELDS),
    ...pick(quote, quoteRequest.dry ? [] : FIRM_FIELDS).filter(isSet),
    ['timestamp', timestamp],
  ])
  return { text: JSON.stringify(fields, Object.keys(fields).sort()), signature }
}

export function getDigest(text: string): string {
  return base58.encode(sha256(utf8ToBytes(text)))
}

/** `key` is in base58. What is signed is the digest's characters, not the hash. */
export function isSignedBy(key: string, { text, signature }: SignedQuote): boolean {
  if (!signature.startsWith(SIGNATURE_PREFIX)) return false
  try {
    const bytes = base58.decode(signature.slice(SIGNATURE_PREFIX.length))
    return ed25519.verify(bytes, utf8ToBytes(getDigest(text)), base58.decode(key))
  } catch {
    // Not base58, or not of a signature's length.
    return false
  }
}

/** Figures are read from the signed text alone, so that none can be other than what was signed. */
export function parseSignedFields({ text }: SignedQuote): SignedFields | undefined {
  return signedFieldsSchema.safeParse(parseJson(text)).data
}
