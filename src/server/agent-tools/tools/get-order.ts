import * as z from 'zod'
import type { Token } from '../../../market/tokens.ts'
import { tradingText } from '../../../messages/trading.ts'
import { createBridgeFollower } from '../../../trading/bridge/follow-order.ts'
import { readBridging } from '../../../trading/bridge/read-bridging.ts'
import { checkClock } from '../../../trading/chain/chain-time.ts'
import { isOpen } from '../../../trading/order/order-state.ts'
import type { PlacedOrder } from '../../../trading/orderbook/replies.ts'
import { syncHistory } from '../../../trading/orders/history.ts'
import { readOrderTokens } from '../../../trading/orders/order-tokens.ts'
import { fetchNativePrice, watchOrders } from '../../../trading/orders/watch-orders.ts'
import type { Venue } from '../../../trading/venue.ts'
import { progressSchema, progressView } from '../bridge-views.ts'
import { chainInput, uidInput } from '../inputs.ts'
import { defineTool, READS, Refusal } from '../tool.ts'
import { placedSchema, placedView, waitingSchema, waitingView } from '../views.ts'

export const getOrderTool = defineTool({
  name: 'get_order',
  title: 'Get an order’s state',
  description:
    'Gives one order’s status, what it has traded and in which transactions, and while it is open, why it waits. ' +
    'Across networks, `bridge` says where the money is after the fill. Leave a few seconds between calls.',
  annotations: READS,
  input: z.strictObject({ chain: chainInput, uid: uidInput }),
  output: placedSchema.extend({
    txHashes: z.array(z.string()).describe('The settlements that filled it'),
    waiting: waitingSchema.optional(),
    bridge: progressSchema.optional().describe('For an order across networks, which is not done until this is final'),
  }),
  async run(context, { chain, uid }) {
    const venue = context.getVenue(chain)
    const order = await venue.orderbook.order(uid)
    if (!order) throw new Refusal('NotFound', tradingText('orderbookRefused', { errorType: 'NotFound' }))
    const [tokens, fills, fillability, progress] = await Promise.all([
      readOrderTokens(venue, [order]),
      order.executedBuyAmount > 0n ? venue.orderbook.fills(uid) : [],
      isOpen(order) ? readFillability(venue, order) : undefined,
      readBridging(order) && followBridge(venue, order),
    ])
    return {
      ...placedView(venue, order, tokens),
      txHashes: fills.flatMap(({ txHash }) => txHash ?? []),
      waiting: fillability && waitingView(order, fillability, tokens),
      bridge: progress && progressView(order, progress, tokens),
    }
  },
})

async function readFillability(venue: Venue, order: PlacedOrder) {
  const { uid, owner, sellToken, buyToken } = order
  const [{ orders }] = await Promise.all([syncHistory(venue, owner), checkClock(venue)])
  // Other orders matter only as rivals for the same funds, so what they buy needs no price.
  const rivals = orders.filter((other) => other.uid !== uid && other.sellToken === sellToken)
  const ownPrice = (token: Token) =>
    [sellToken, buyToken].includes(token.address) ? fetchNativePrice(venue, token) : undefined
  const [fillability] = await watchOrders(venue, {
    owner,
    orders: [order, ...rivals],
    lookups: { prices: (tokens) => Promise.all(tokens.map(ownPrice)) },
  })
  return fillability
}

async function followBridge(venue: Venue, order: PlacedOrder) {
  // The clock only tells late from on time, which is no reason to go without an answer.
  await checkClock(venue).catch(() => undefined)
  return createBridgeFollower(venue)(order)
}
