import { getTransactionReceipt } from 'viem/actions'
import { type Address, sameAddress } from '../../market/address.ts'
import { readBlockTime } from '../chain/chain-time.ts'
import { readNonce } from '../chain/nonces.ts'
import { fromChain } from '../chain/read.ts'
import type { Message } from '../message.ts'
import { ownerInUid } from '../order/order-state.ts'
import { conditionalOrderId } from '../twap/composable-cow.ts'
import { isScheduleLive } from '../twap/safe.ts'
import type { Venue } from '../venue.ts'
import { wasDeposited } from '../wallet/eth-flow.ts'
import type { Dispatch } from '../wallet/outbox.ts'
import { presignature } from '../wallet/presignature.ts'
import { message } from '../wallet/transaction-message.ts'
import { replaced, reverted } from '../wallet/transactions.ts'

export type Finding = { outcome: 'placed' | 'unknown' } | { outcome: 'failed'; reason: Message }

/** What has become of an order whose outcome was unknown. Throws if the chain or the orderbook cannot be asked. */
export async function traceDispatch(venue: Venue, owner: Address, dispatch: Dispatch): Promise<Finding> {
  // Asked first, so that the look for the order is at least as new.
  const reason = await whyTooLate(venue, owner, dispatch)
  if (await isPlaced(venue, owner, dispatch)) return { outcome: 'placed' }
  return reason ? { outcome: 'failed', reason } : { outcome: 'unknown' }
}

async function isPlaced(venue: Venue, owner: Address, { uid, conditionalOrder }: Dispatch): Promise<boolean> {
  if (conditionalOrder) return fromChain(venue, isScheduleLive(venue, owner, conditionalOrderId(conditionalOrder)))
  if (sameAddress(ownerInUid(uid), venue.contracts.ethFlow)) return fromChain(venue, wasDeposited(venue, uid))
  if (await fromChain(venue, presignature(venue, uid).tookEffect())) return true
  const order = await venue.orderbook.order(uid)
  return !!order && (order.signingScheme !== 'presign' || order.executedBuyAmount > 0n)
}

/** Why an order that is not placed by now never will be. */
async function whyTooLate(venue: Venue, owner: Address, { txHash, nonce, validTo, conditionalOrder }: Dispatch) {
  const used = nonce === undefined ? undefined : await readNonce(venue, owner, 'latest')
  const receipt = txHash && (await getTransactionReceipt(venue.rpc, { hash: txHash }).catch(() => undefined))
  if (receipt) return receipt.status === 'reverted' ? reverted().problem : undefined
  if (nonce !== undefined && (used ?? 0) > nonce) return replaced().problem
  // A schedule that starts when it is executed has no deadline until then.
  return !conditionalOrder && (await readBlockTime(venue)) > validTo ? message('arrivedTooLate') : undefined
}
