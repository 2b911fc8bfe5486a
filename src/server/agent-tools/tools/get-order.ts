import * as z from 'zod'
import type { Token } from '../../../market/tokens.ts'
import { checkClock } from '../../../trading/chain/chain-time.ts'
import { syncHistory } from '../../../trading/desk/history.ts'
import { readOrderTokens } from '../../../trading/desk/order-tokens.ts'
import type { Reason } from '../../../trading/desk/outlook.ts'
import { priceOf, watchOrders } from '../../../trading/desk/watch.ts'
import { isOpen } from '../../../trading/order/order-state.ts'
import { REFUSALS } from '../../../trading/orderbook/refusals.ts'
import type { PlacedOrder } from '../../../trading/orderbook/replies.ts'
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
    const venue = context.venueOf(chain)
    const order = await venue.orderbook.order(uid)
    if (!order) throw new Refusal('NotFound', `${REFUSALS.NotFound}`)
    const [tokens, fills, outlook] = await Promise.all([
      readOrderTokens(venue, [order]),
      order.executedBuyAmount > 0n ? venue.orderbook.fills(uid) : [],
      isOpen(order) ? outlookFor(venue, order) : undefined,
    ])
    return {
      ...placedView(venue, order, tokens),
      txHashes: fills.flatMap(({ txHash }) => txHash ?? []),
      waiting: outlook && {
        sentence: outlook.sentence,
        reasons: outlook.reasons,
        fillable: amountView(outlook.fillable, tokens.get(order.sellToken) ?? order.sellToken),
      },
    }
  },
})

async function outlookFor(venue: Venue, order: PlacedOrder) {
  const { uid, owner, sellToken, buyToken } = order
  const [{ orders }] = await Promise.all([syncHistory(venue, owner), checkClock(venue)])
  // Other orders matter only as rivals for the same funds, so what they buy needs no price.
  const rivals = orders.filter((other) => other.uid !== uid && other.sellToken === sellToken)
  const ownPrice = (token: Token) => ([sellToken, buyToken].includes(token.address) ? priceOf(venue, token) : undefined)
  const [outlook] = await watchOrders(venue, owner, [order, ...rivals], {
    prices: (tokens) => Promise.all(tokens.map(ownPrice)),
  })
  return outlook
}
