import * as z from 'zod'
import type { Address } from '../../../market/address.ts'
import { readToken } from '../../../trading/chain/token-contract.ts'
import { ORDER_CLASSES } from '../../../trading/order/app-data.ts'
import { isOpen } from '../../../trading/order/order-state.ts'
import { syncHistory } from '../../../trading/orders/history.ts'
import { readOrderTokens } from '../../../trading/orders/order-tokens.ts'
import { listPlacements } from '../../../trading/orders/placements.ts'
import { selectPlacements } from '../../../trading/orders/select-placements.ts'
import type { Venue } from '../../../trading/venue.ts'
import { networksSchema, readNetworks } from '../across-networks.ts'
import { addressInput, chainInput, sideSchema, tokenInput } from '../inputs.ts'
import { defineTool, READS, Refusal } from '../tool.ts'
import { placedSchema, placedView } from '../views.ts'

/** Each round after the first reads 500 orders further back. */
const MAX_ROUNDS = 4

export const findOrdersTool = defineTool({
  name: 'find_orders',
  title: 'Find orders on all networks',
  description:
    'Finds the orders that a request of kind `orders` or `cancel` means, newest first, on one network or on all. A ' +
    'schedule counts as one. It changes nothing: to cancel, show the person what was found, then pass the ' +
    '`openUids` to build_cancellation.',
  annotations: READS,
  input: z.strictObject({
    owner: addressInput.describe('The account'),
    kind: z.enum(['orders', 'cancel']).default('orders').describe('`cancel` finds only what is open'),
    chain: chainInput.optional().describe('Default: all networks. In Practice, those that have started'),
    tokens: z
      .array(tokenInput)
      .max(10)
      .optional()
      .describe('With one, any order that trades it. With more, orders between them'),
    type: z.enum(ORDER_CLASSES).optional(),
    side: sideSchema.optional().describe('Of the first token'),
    last: z.literal(true).optional().describe('Only the latest'),
    limit: z.int().min(1).max(100).default(20),
  }),
  output: networksSchema.extend({
    found: z.array(
      z.object({
        chain: z.string(),
        type: z.enum(ORDER_CLASSES),
        orders: z.array(placedSchema).describe('The order, or each posted part of a schedule'),
        openUids: z.array(z.string()),
      }),
    ),
    total: z.int().describe('How many match. `found` holds at most `limit` of them'),
  }),
  async run(context, { owner, limit, ...selection }) {
    const { items, ...networks } = await readNetworks(context, selection.chain, (venue) => readPlacements(venue, owner))
    const tokens = items.flatMap((item) => [...item.tokens.values()])
    const matching = selectPlacements(
      items.flatMap(({ placements }) => placements),
      selection,
      tokens,
    )
    const found = matching.slice(0, limit).map(({ venue, type, order, schedule }) => {
      const orders = order ? [order] : [...schedule.orders.values()].sort((a, b) => a.validTo - b.validTo)
      const traded = items.find((item) => item.venue === venue)?.tokens ?? new Map()
      return {
        chain: venue.network.slug,
        type,
        orders: orders.map((one) => placedView(venue, one, traded)),
        openUids: orders.filter(isOpen).map(({ uid }) => uid),
      }
    })
    return { found, total: matching.length, ...networks }
  },
})

async function readPlacements(venue: Venue, owner: Address) {
  let history = await syncHistory(venue, owner)
  for (let round = 1; round < MAX_ROUNDS && history.nextOffset !== undefined; round++) {
    history = await syncHistory(venue, owner, { known: history })
  }
  const { orders, nextOffset } = history
  let failure: Error | undefined =
    nextOffset === undefined
      ? undefined
      : new Refusal('Incomplete', `Only the newest ${orders.length} orders were read.`)
  // A chain that cannot be read leaves a token without its symbol, which is no reason to hide the orders.
  const readOrReport = (address: Address) =>
    readToken(venue, address).catch((error) => {
      failure = error
      return null
    })
  const tokens = await readOrderTokens(venue, orders, readOrReport)
  return { items: [{ venue, tokens, placements: listPlacements(venue, orders) }], failure }
}
