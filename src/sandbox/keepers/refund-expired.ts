import { encodeFunctionData, zeroAddress } from 'viem'
import { ethFlowAbi } from '../chain/abis.ts'
import type { Exchange } from '../exchange.ts'
import { getStatus, type StoredOrder } from '../orderbook/stored-order.ts'
import { applyBps } from '../pricing/market.ts'

const MIN_LIFE_SECONDS = 120
const MIN_SLIPPAGE_BPS = 190n

/** Like CoW's refunder, pays back only the expired eth-flow orders that had a fair chance to fill. */
export async function refundExpired({ chain, book }: Exchange): Promise<void> {
  for (const order of book.orders.values()) {
    const { ethFlow, terms } = order
    if (!ethFlow || !isOwedRefund(order, chain.now())) continue
    const struct = { ...terms, receiver: terms.receiver ?? zeroAddress, validTo: ethFlow.validTo, quoteId: 0n }
    const data = encodeFunctionData({
      abi: ethFlowAbi,
      functionName: 'invalidateOrdersIgnoringNotAllowed',
      args: [[struct]],
    })
    const refund = { to: order.owner, data }
    // An owner that refuses the coin would otherwise cost a failed transaction in every round.
    if (await chain.wouldSucceed(refund)) await chain.send(refund)
  }
}

function isOwedRefund(order: StoredOrder, now: number): boolean {
  const { ethFlow, quote, terms, onChain, created } = order
  if (!ethFlow || !quote || terms.partiallyFillable || onChain.refundTxHash) return false
  return (
    getStatus(order, now) === 'expired' &&
    ethFlow.validTo - created.getTime() / 1000 > MIN_LIFE_SECONDS &&
    quote.buyAmount - terms.buyAmount >= applyBps(quote.buyAmount, MIN_SLIPPAGE_BPS)
  )
}
