import { sameAddress, shortAddress } from '../../../../market/address.ts'
import { exactAmount } from '../../../../market/amounts.ts'
import { networkById } from '../../../../market/networks.ts'
import type { Token } from '../../../../market/tokens.ts'
import { crossingText } from '../../../../messages/crossing.ts'
import type { BridgedOrder } from '../../../../trading/bridge/progress.ts'
import type { PlacedOrder } from '../../../../trading/orderbook/replies.ts'
import { getTracked } from '../../../../trading/orders/crossing.ts'
import type { Venue } from '../../../../trading/venue.ts'

export interface Crossed {
  venue: Venue
  order: PlacedOrder
  crossing: BridgedOrder
  /** What the order itself buys, and so what a refund comes in. */
  intermediate?: Token
}

export function getEnds({ venue, crossing }: Crossed) {
  const chainId = crossing.kind === 'untracked' ? crossing.destinationChainId : getTracked(crossing)?.buyToken?.chainId
  return { from: venue.network.name, to: networkById(chainId)?.name ?? crossingText('otherNetwork') }
}

/** Says where the money is. */
export function formatWhereabouts(crossed: Crossed): string {
  const { order, crossing, intermediate } = crossed
  const ends = getEnds(crossed)
  if (crossing.kind === 'untracked') return crossingText('untracked', { ...ends, provider: crossing.provider })
  if (crossing.kind === 'unproven') {
    const traded = order.executedBuyAmount > 0n ? 'yes' : 'no'
    return crossingText('unproven', { ...ends, traded, receiver: order.receiver ?? order.owner })
  }
  const { state } = crossing
  if (state !== 'delivered' && state !== 'refunded') return crossingText('whereabouts', { ...ends, state })
  const [atoms, token, address] =
    state === 'delivered'
      ? [crossing.deliveredAmount, crossing.buyToken, crossing.recipient]
      : [crossing.refundedAmount, intermediate, crossing.refundTo]
  return crossingText(state, {
    ...ends,
    amount: atoms !== undefined && token ? exactAmount(atoms, token) : crossingText('someMoney'),
    recipient: sameAddress(address, order.owner) ? crossingText('you') : shortAddress(address),
  })
}
