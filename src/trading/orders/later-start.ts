import type { PlacedOrder } from '../orderbook/replies.ts'

/** When an order begins to trade, if that is still ahead. */
export function getLaterStart({ validFrom }: PlacedOrder, now: number): number | undefined {
  return validFrom && validFrom > now ? validFrom : undefined
}
