import type { Address } from '../../market/address.ts'
import { formatBps, shortAmount } from '../../market/amounts.ts'
import type { Token } from '../../market/tokens.ts'
import { readBridging } from '../bridge/read-bridging.ts'
import { type Message, message } from '../message.ts'
import { awaitsRefund, filledBps, getOrderType } from '../order/order-state.ts'
import type { PlacedOrder } from '../orderbook/replies.ts'

interface OrderEvent {
  /** Short enough for a tab's title. */
  headline: Message
  sentence: Message
}

/** What happened between two readings of a history. Older pages that have only now been read are no news. */
export function getOrderEvents(
  before: readonly PlacedOrder[],
  after: readonly PlacedOrder[],
  getToken: (address: Address) => Token | undefined,
): OrderEvent[] {
  const known = new Map(before.map((order) => [order.uid, order]))
  const firstKnown = after.findIndex(({ uid }) => known.has(uid))
  const stopped = new Set<string>()
  return after.flatMap((order, index): OrderEvent | OrderEvent[] => {
    const earlier = known.get(order.uid)
    if (earlier === order || (!earlier && firstKnown >= 0 && index > firstKnown)) return []
    const [sellToken, buyToken] = [getToken(order.sellToken), getToken(order.buyToken)]
    // What such an order buys is only a step on the way, and its fill is for `createCrossingNews` to tell.
    const crosses = !!readBridging(order)
    const pair = !crosses && sellToken && buyToken && { sell: sellToken.symbol, buy: buyToken.symbol }
    const type = getOrderType(order)
    const name = pair ? message('yourPairOrder', { type, ...pair }) : message('yourOrder', { type })
    const hasEnded = order.status !== (earlier?.status ?? 'open')

    if (order.executedBuyAmount > (earlier?.executedBuyAmount ?? 0n)) {
      if (crosses) return []
      const proceeds = buyToken && shortAmount(order.executedBuyAmount, buyToken)
      if (order.status !== 'fulfilled') {
        const params = { name, share: formatBps(filledBps(order)) }
        const sentence = proceeds
          ? message('partlyTradedFor', { ...params, proceeds })
          : message('partlyTraded', params)
        return { headline: message('partlyTradedTitle'), sentence }
      }
      const params = { name, earlier: earlier?.status ?? 'open' }
      const sentence = proceeds ? message('tradedFor', { ...params, proceeds }) : message('traded', params)
      return { headline: message('tradedTitle'), sentence }
    }
    if (earlier && order.ethflowData?.refundTxHash && !earlier.ethflowData?.refundTxHash) {
      return { headline: message('refundedTitle'), sentence: message('refunded', { name }) }
    }
    if (hasEnded && order.status === 'expired') {
      const sentence = message(awaitsRefund(order) ? 'ranOutUnrefunded' : 'ranOut', { name })
      return { headline: message('ranOutTitle'), sentence }
    }
    if (!hasEnded || order.status !== 'cancelled') return []
    if (after.some((next) => !known.has(next.uid) && next.fullAppData?.includes(order.uid))) {
      return { headline: message('repricedTitle'), sentence: message('repriced', { name }) }
    }
    if (type !== 'twap') return { headline: message('withdrawnTitle'), sentence: message('withdrawn', { name }) }

    // A schedule stops once, however many parts it had.
    const schedule = `${order.sellToken} ${order.buyToken}`
    if (stopped.has(schedule)) return []
    stopped.add(schedule)
    return { headline: message('stoppedTitle'), sentence: pair ? message('pairStopped', pair) : message('stopped') }
  })
}
