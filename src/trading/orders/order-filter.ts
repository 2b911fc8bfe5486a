import type { Side } from '../../intent/draft.ts'
import type { OrderClass } from '../order/app-data.ts'
import { getOrderType, isOpen } from '../order/order-state.ts'
import type { PlacedOrder } from '../orderbook/replies.ts'

/** What is absent lets every order through. */
export interface OrderFilter {
  /** `open` takes in orders that wait for a presignature. */
  status?: Exclude<PlacedOrder['status'], 'presignaturePending'>
  type?: OrderClass
  /** As `getPairKey` gives it. */
  pair?: string
  side?: Side
}

/** The same for both directions of a pair. */
export function getPairKey({ sellToken, buyToken }: PlacedOrder): string {
  return [sellToken, buyToken].sort().join('/')
}

export function matchesFilter(order: PlacedOrder, { status, type, pair, side }: OrderFilter): boolean {
  return (
    (!status || status === (isOpen(order) ? 'open' : order.status)) &&
    (!type || type === getOrderType(order)) &&
    (!pair || pair === getPairKey(order)) &&
    (!side || side === order.kind)
  )
}
