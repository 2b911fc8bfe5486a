import * as z from 'zod'
import type { Token } from '../../../market/tokens.ts'
import { tradingText } from '../../../messages/trading.ts'
import { checkClock } from '../../../trading/chain/chain-time.ts'
import { isOpen } from '../../../trading/order/order-state.ts'
import type { PlacedOrder } from '../../../trading/orderbook/replies.ts'
import type { Reason } from '../../../trading/orders/fillability.ts'
import { syncHistory } from '../../../trading/orders/history.ts'
import { readOrderTokens } from '../../../trading/orders/order-tokens.ts'
import { fetchNativePrice, watchOrders } from '../../../trading/orders/watch-orders.ts'
import type { Venue } from '../../../trading/venue.ts'
import { chainInput, uidInput } from '../inputs.ts'
import { defineTool, READS, Refusal } from '../tool.ts'
import { amountSchema, amountView, placedSchema, placedView } from '../views.ts'

const REASONS: Record<Reason, string> = {
  refused: 'the orderbook keeps it out of auctions',
  settling: 'it has just changed on chain',
  presignature: 'its owner must confirm it on chain',
  unknown: 'its funds cannot be checked',
  balance: 'the balance is short',
  allowance: 'the approval is short',
  notStarted: 'its start time is ahead',
  price: 'the market has not reached its price',
  competing: 'other orders need the same funds',
}

export const getOrderTool = defineTool({
  name: 'get_order',
  title: 'Get an order’s state',
  description:
    'Gives one order’s status, what it has traded and in which transactions, and while it is open, why it waits. ' +
    'Leave a few seconds between calls.',
  annotations: READS,
  input: z.strictObject({ chain: chainInput, uid: uidInput }),
  output: placedSchema.extend({
    txHashes: z.array(z.string()).describe('The settlements that filled it'),
    waiting: z
      .object({
        sentence: z.string(),
        reasons: z
          .array(z.string())
          .describe(`Gravest first, and empty when it only waits for a solver. Of: ${JSON.stringify(REASONS)}`),
        fillable: amountSchema.describe('How much could trade now'),
      })
      .optional(),
  }),
  async run(context, { chain, uid }) {
    const venue = context.getVenue(chain)
    const order = await venue.orderbook.order(uid)
    if (!order) throw new Refusal('NotFound', tradingText('orderbookRefused', { errorType: 'NotFound' }))
    const [tokens, fills, fillability] = await Promise.all([
      readOrderTokens(venue, [order]),
      order.executedBuyAmount > 0n ? venue.orderbook.fills(uid) : [],
      isOpen(order) ? readFillability(venue, order) : undefined,
    ])
    return {
      ...placedView(venue, order, tokens),
      txHashes: fills.flatMap(({ txHash }) => txHash ?? []),
      waiting: fillability && {
        sentence: tradingText.format(fillability.sentence),
        reasons: fillability.reasons,
        fillable: amountView(fillability.fillable, tokens.get(order.sellToken) ?? order.sellToken),
      },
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
