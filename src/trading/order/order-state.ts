import type { Side } from '../../intent/draft.ts'
import { type Address, sameAddress } from '../../market/address.ts'
import { asErc20, type Token } from '../../market/tokens.ts'
import type { PlacedOrder } from '../orderbook/replies.ts'

export function isOpen({ status }: PlacedOrder): boolean {
  return status === 'open' || status === 'presignaturePending'
}

/** Sold from coins held by the eth-flow contract rather than from the wallet. */
export function isEthFlow(order: PlacedOrder): boolean {
  return !!order.ethflowData
}

/** An expired eth-flow order leaves its unsold coins in the contract until someone asks for them. */
export function awaitsRefund(order: PlacedOrder): boolean {
  return isEthFlow(order) && order.status === 'expired' && !order.ethflowData?.refundTxHash
}

export function filledBps(order: PlacedOrder): number {
  const [done, whole] =
    order.kind === 'sell'
      ? [order.executedSellAmountBeforeFees, order.sellAmount]
      : [order.executedBuyAmount, order.buyAmount]
  return whole === 0n ? 0 : Number((done * 10_000n) / whole)
}

/** The most that the order may still take from the wallet. */
export function remainingSellAmount(order: PlacedOrder): bigint {
  if (order.kind === 'sell') return order.sellAmount - order.executedSellAmountBeforeFees
  return (order.sellAmount * (order.buyAmount - order.executedBuyAmount)) / order.buyAmount
}

/** How much of a token the account's open orders already count on. */
export function committedAmount(orders: readonly PlacedOrder[], token: Token): bigint {
  const address: Address = asErc20(token).address
  return orders
    .filter((order) => isOpen(order) && sameAddress(order.sellToken, address))
    .reduce((sum, order) => sum + remainingSellAmount(order), 0n)
}

/** What the fills beat the signed limit by: more bought for a sell order, less sold for a buy order. */
export function surplusOf(order: PlacedOrder): { side: Side; amount: bigint } {
  const { sellAmount, buyAmount, executedSellAmountBeforeFees: sold, executedBuyAmount: bought } = order
  return order.kind === 'sell'
    ? { side: 'buy', amount: bought - (sold * buyAmount) / sellAmount }
    : { side: 'sell', amount: (bought * sellAmount) / buyAmount - sold }
}
