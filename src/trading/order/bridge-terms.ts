import { type Address, sameAddress } from '../../market/address.ts'
import type { Token } from '../../market/tokens.ts'
import { MINUTE } from '../durations.ts'
import { message } from '../message.ts'
import { TradeError } from '../trade-error.ts'

/** For the provider to see a fill that came at the last moment. */
const LEAST_MARGIN_SECONDS = 10 * MINUTE

/**
 * What the provider promises for an order's proceeds. No contract enforces it. The order itself buys the intermediate
 * token, which a refund would come in, and its `receiver` is the deposit address.
 */
export interface BridgeTerms {
  /** On the destination network. */
  buyToken: Token
  /** At least this, or else a refund. */
  minBuyAmount: bigint
  /** Absent when it is the owner. */
  recipient?: Address
  /** On top of the order's own. */
  slippageBps: number
  /** What the provider keeps of a refund, in the intermediate token. */
  refundFee?: bigint
  /** Its estimate of the time from the fill to delivery. */
  seconds?: number
  /** Absent while the quote is dry, and cannot be signed. A refund goes to `owner`, after `deadline`. */
  deposit?: { address: Address; owner: Address; deadline: number }
}

/** Gives the deposit address. Throws unless an order of this owner, which can fill until `validTo`, may pay it. */
export function checkDeposit(
  { deposit }: BridgeTerms,
  { owner, validTo }: { owner?: Address; validTo: number },
): Address {
  if (!deposit || !sameAddress(deposit.owner, owner)) {
    throw new TradeError(message('bridgeNotFirm'), { code: 'BridgeNotFirm' })
  }
  if (validTo + LEAST_MARGIN_SECONDS > deposit.deadline) {
    throw new TradeError(message('bridgeQuoteOld'), { code: 'BridgeQuoteOld' })
  }
  return deposit.address
}

/** What becomes of a second payment to one address is unknown. */
export function depositUsed(): TradeError {
  return new TradeError(message('bridgeAddressUsed'), { code: 'DepositUsed' })
}
