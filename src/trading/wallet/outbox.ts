import type { OrderCreation } from '@cowprotocol/cow-sdk'
import type { Hex } from '../schemas.ts'
import { hasCode, TradeError } from '../trade-error.ts'
import type { ConditionalOrder } from '../twap/composable-cow.ts'
import type { Venue } from '../venue.ts'

/** An order that has left the wallet: signed and still to be posted, or sent on chain. */
export interface Dispatch {
  uid: Hex
  validTo: number
  /** The signed order, kept until the orderbook has it. */
  unposted?: OrderCreation
  txHash?: Hex
  /** The wallet was asked to send it on chain, and it has not been seen there yet. */
  isUnconfirmed?: boolean
  /** A Safe's schedule. The contract keeps only its hash, and few RPCs will search their logs for the rest. */
  conditionalOrder?: ConditionalOrder
}

/** Keeps dispatches across reloads and tabs, so that an order is neither lost nor made twice. */
export interface Outbox {
  put(dispatch: Dispatch): void
  remove(uid: Hex): void
}

/** A transaction cannot be held back once the wallet has it, so it is recorded first, and kept while there is any doubt. */
export async function recordedWhile<T>(outbox: Outbox, dispatch: Dispatch, sending: () => Promise<T>): Promise<T> {
  outbox.put({ ...dispatch, isUnconfirmed: true })
  try {
    return await sending()
  } catch (error) {
    if (error instanceof TradeError && error.code !== 'WalletFailed') outbox.remove(dispatch.uid)
    throw error
  }
}

/** Posts a signed order. It is safe to call again: the uid is known beforehand, and one uid is one order. */
export async function postOnce({ orderbook }: Venue, uid: Hex, order: OrderCreation): Promise<void> {
  try {
    if ((await orderbook.post(order)) === uid) return
    throw new TradeError('The orderbook filed the order under another id. Check Orders before you try again.')
  } catch (error) {
    if (hasCode(error, 'DuplicatedOrder')) return
    // The reply may have been lost. And once an earlier attempt has filled, its spent funds are refused as missing.
    if (!(await orderbook.order(uid))) throw error
  }
}
