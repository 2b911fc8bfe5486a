import type { OrderCreation } from '@cowprotocol/cow-sdk'
import type { Address } from '../../market/address.ts'
import { message } from '../message.ts'
import { isRefusal } from '../orderbook/errors.ts'
import type { Hex } from '../schemas.ts'
import { hasCode, TradeError } from '../trade-error.ts'
import type { Venue } from '../venue.ts'

/** As ComposableCoW takes it. */
export interface ConditionalOrder {
  handler: Address
  salt: Hex
  staticInput: Hex
}

/** An order that has left the wallet: signed and still to be posted, or sent on chain. */
export interface Dispatch {
  uid: Hex
  validTo: number
  /** That of the terms that it was made from. */
  tag?: string
  /** The signed order, kept until the orderbook has it or refuses it. */
  unposted?: OrderCreation
  txHash?: Hex
  /** That transaction's, once a node has shown it. */
  nonce?: number
  /** It may have been placed, and has been seen neither on chain nor in the orderbook. */
  isUnconfirmed?: boolean
  /** A Safe's schedule. The contract keeps only its hash, and few RPCs will search their logs for the rest. */
  conditionalOrder?: ConditionalOrder
}

/** Keeps dispatches across reloads and tabs, so that an order is neither lost nor made twice. */
export interface Outbox {
  put(dispatch: Dispatch): void
  remove(uid: Hex): void
}

/**
 * Posts a signed order. It is safe to call again: the uid is known beforehand, and one uid is one order. A failure is
 * the orderbook's refusal, or else has the code `OutcomeUnknown`.
 */
export async function postOnce(
  { orderbook }: Venue,
  uid: Hex,
  order: OrderCreation,
  { isFirstTry = false } = {},
): Promise<void> {
  let failure: unknown
  try {
    if ((await orderbook.post(order)) === uid) return
  } catch (error) {
    if (hasCode(error, 'DuplicatedOrder')) return
    failure = error
  }
  // The reply may have been lost. And once an earlier try has filled, its spent funds are refused as missing.
  const isKnown = await orderbook.knows(uid).catch(() => undefined)
  if (isKnown) return
  if (isRefusal(failure) && (isFirstTry || isKnown === false)) throw failure
  throw new TradeError(message('postUnconfirmed'), {
    code: 'OutcomeUnknown',
    transient: true,
    retryAfterMs: failure instanceof TradeError ? failure.retryAfterMs : undefined,
    cause: failure,
  })
}
