import type { Hex } from 'viem'
import type { Exchange } from '../exchange.ts'
import { Refusal } from './refusal.ts'
import type { Cancellation } from './requests.ts'
import { isEcdsa, recoverSigner } from './signatures.ts'
import { getStatus, type StoredOrder } from './stored-order.ts'

export function findCancellable({ chain, book }: Exchange, uid: Hex): StoredOrder {
  const order = book.orders.get(uid)
  if (!order) throw new Refusal('OrderNotFound', 'The order was not found.', { status: 404 })
  const status = getStatus(order, chain.now())
  if (status === 'fulfilled') throw new Refusal('OrderFullyExecuted', 'The order is already filled.')
  if (status === 'cancelled') throw new Refusal('AlreadyCancelled', 'The order is already cancelled.')
  if (status === 'expired') throw new Refusal('OrderExpired', 'The order has expired.')
  if (!isEcdsa(order.signingScheme)) throw new Refusal('OnChainOrder', 'This order can be cancelled only on chain.')
  return order
}

/** Withdraws all of the orders from later auctions, or none. */
export async function cancelOrders(
  exchange: Exchange,
  uids: Hex[],
  signed: Cancellation & { digest: Hex },
): Promise<void> {
  const orders = uids.map((uid) => findCancellable(exchange, uid))
  const signer = await recoverSigner(signed.digest, signed.signingScheme, signed.signature)
  if (orders.some(({ owner }) => owner !== signer)) {
    throw new Refusal('WrongOwner', `The signer ${signer} does not own the order.`, { status: 401 })
  }
  for (const order of orders) order.withdrawn = true
}
