import * as z from 'zod'
import { readOrderTokens } from '../../../trading/orders/order-tokens.ts'
import { addressInput, chainInput } from '../inputs.ts'
import { defineTool, READS } from '../tool.ts'
import { placedSchema, placedView } from '../views.ts'

export const listOrdersTool = defineTool({
  name: 'list_orders',
  title: 'List an account’s orders',
  description: 'Lists an account’s orders on one network, newest first, wherever they were made.',
  annotations: READS,
  input: z.strictObject({
    chain: chainInput,
    owner: addressInput.describe('The account'),
    limit: z.int().min(1).max(100).default(20),
    offset: z.int().min(0).default(0).describe('How many of the newest to skip'),
  }),
  output: z.object({
    orders: z.array(placedSchema),
    nextOffset: z.int().optional().describe('Present when there are older orders'),
  }),
  async run(context, { chain, owner, limit, offset }) {
    const venue = context.getVenue(chain)
    const found = await venue.orderbook.orders(owner, { offset, limit: limit + 1 })
    const orders = found.slice(0, limit)
    const tokens = await readOrderTokens(venue, orders)
    return {
      orders: orders.map((order) => placedView(venue, order, tokens)),
      nextOffset: found.length > limit ? offset + limit : undefined,
    }
  },
})
