import type { Hex } from 'viem'
import type { Venue } from './book.ts'
import { type Order, statusOf } from './order.ts'
import { Refusal } from './refusal.ts'
import type { Cancellation } from './requests.ts'
import { recoverSigner } from './signatures.ts'

export function findCancellable({ chain, book }: Venue, uid: Hex): Order {
  const order = book.orders.get(uid)
  if (!order) throw new Refusal('OrderNotFound', 'The order was not found.', 404)
  const status = statusOf(order, chain.now())
  if (status === 'fulfilled') throw new Refusal('OrderFullyExecuted', 'The order is already filled.')
  if (status === 'cancelled') throw new Refusal('AlreadyCancelled', 'The order is already cancelled.')
  if (status === 'expired') throw new Refusal('OrderExpired', 'The order has expired.')
  if (order.signingScheme === 'presign' || order.signingScheme === 'eip1271') {
    throw new Refusal('OnChainOrder', 'This order can be cancelled only on chain.')
  }
  return order
}

/** Withdraws all of the orders from later auctions, or none. */
export async function cancelOrders(venue: Venue, uids: Hex[], digest: Hex, signed: Cancellation): Promise<void> {
  const orders = uids.map((uid) => findCancellable(venue, uid))
  const signer = await recoverSigner(digest, signed.signingScheme, signed.signature)
  if (orders.some(({ owner }) => owner !== signer)) {
    throw new Refusal('WrongOwner', `The signer ${signer} does not own the order.`, 401)
  }
  for (const order of orders) order.withdrawn = true
}
