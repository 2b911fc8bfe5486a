import { useMemo } from 'react'
import type { PlacedOrder } from '../../../trading/orderbook/replies.ts'
import { withStoppedParts } from '../../../trading/twap/safe-parts.ts'
import type { Venue } from '../../../trading/venue.ts'
import { useSafeHistory } from '../../state/queries/use-account.ts'

/** The orderbook's list, corrected by what the chain says of a Safe's schedules. */
export function useTrueOrders(venue: Venue, orders: PlacedOrder[] | undefined): PlacedOrder[] | undefined {
  const schedules = useSafeHistory(venue).data?.schedules
  return useMemo(() => (orders && schedules ? withStoppedParts(orders, schedules) : orders), [orders, schedules])
}
