import type { Address } from '../../market/address.ts'
import { formatBps, shortAmount } from '../../market/amounts.ts'
import type { Token } from '../../market/tokens.ts'
import { awaitsRefund, filledBps, getOrderType } from '../order/order-state.ts'
import type { PlacedOrder } from '../orderbook/replies.ts'

export interface OrderEvent {
  /** Short enough for a tab's title. */
  headline: string
  sentence: string
}

/** What happened between two readings of a history. Older pages that have only now been read are no news. */
export function getOrderEvents(
  before: readonly PlacedOrder[],
  after: readonly PlacedOrder[],
  tokenAt: (address: Address) => Token | undefined,
): OrderEvent[] {
  const known = new Map(before.map((order) => [order.uid, order]))
  const firstKnown = after.findIndex(({ uid }) => known.has(uid))
  const news = after.flatMap((order, index): OrderEvent | OrderEvent[] => {
    const earlier = known.get(order.uid)
    if (earlier === order || (!earlier && firstKnown >= 0 && index > firstKnown)) return []
    const [sellToken, buyToken] = [tokenAt(order.sellToken), tokenAt(order.buyToken)]
    const pair = sellToken && buyToken ? `${sellToken.symbol} to ${buyToken.symbol} ` : ''
    const name = getOrderType(order) === 'twap' ? `A part of your ${pair}schedule` : `Your ${pair}order`
    const hasEnded = order.status !== (earlier?.status ?? 'open')

    if (order.executedBuyAmount > (earlier?.executedBuyAmount ?? 0n)) {
      const proceeds = buyToken ? ` for ${shortAmount(order.executedBuyAmount, buyToken)}` : ''
      if (order.status !== 'fulfilled') {
        const sentence = `${name} has traded ${formatBps(filledBps(order))} so far${proceeds && `,${proceeds}`}.`
        return { headline: 'Order partly traded', sentence }
      }
      const late = earlier?.status === 'cancelled' ? ', as a settlement was already under way' : ''
      return { headline: 'Order traded', sentence: `${name} traded in full${proceeds}${late}.` }
    }
    if (earlier && order.ethflowData?.refundTxHash && !earlier.ethflowData?.refundTxHash) {
      return { headline: 'Order refunded', sentence: `${name} was refunded.` }
    }
    if (hasEnded && order.status === 'expired') {
      const refund = awaitsRefund(order) ? ' Its refund is pending.' : ''
      return { headline: 'Order ran out', sentence: `${name} reached its deadline.${refund}` }
    }
    if (hasEnded && order.status === 'cancelled') {
      if (after.some((next) => !known.has(next.uid) && next.fullAppData?.includes(order.uid))) {
        return { headline: 'Price changed', sentence: `${name} now rests at its new price.` }
      }
      if (getOrderType(order) === 'twap')
        return { headline: 'Schedule stopped', sentence: `Your ${pair}schedule was stopped.` }
      return { headline: 'Order withdrawn', sentence: `${name} was withdrawn from the orderbook.` }
    }
    return []
  })
  // A schedule stops once, however many parts it had.
  return news.filter(
    ({ headline, sentence }, index) =>
      headline !== 'Schedule stopped' || news.findIndex((other) => other.sentence === sentence) === index,
  )
}
