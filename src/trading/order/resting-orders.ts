import { uidBatches } from '../orderbook/client.ts'
import type { Hex } from '../schemas.ts'
import type { Venue } from '../venue.ts'

/** The orderbook's limit on one account's orders that are priced beyond the market. */
export const MAX_RESTING_ORDERS = 10

interface Amounts {
  sellAmount: bigint
  buyAmount: bigint
}

/** As the orderbook judges it, once, when the order is posted: it asks for more than its quote gives after costs. */
export function isBeyondMarket(
  { sellAmount, buyAmount }: Amounts,
  quote?: (Amounts & { feeAmount: bigint }) | null,
): boolean {
  return !quote || sellAmount * quote.buyAmount < buyAmount * (quote.sellAmount + quote.feeAmount)
}

/** How many more orders beyond the market the orderbook will take from the account that has these `open`. */
export async function fetchFreePlaces({ orderbook }: Venue, open: readonly Hex[]): Promise<number> {
  const orders = (await Promise.all(uidBatches(open).map(orderbook.quotedOrders))).flat()
  return Math.max(MAX_RESTING_ORDERS - orders.filter((order) => isBeyondMarket(order, order.quote)).length, 0)
}
