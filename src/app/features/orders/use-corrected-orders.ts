import { useMemo } from 'react'
import type { PlacedOrder } from '../../../trading/orderbook/replies.ts'
import { withStoppedParts } from '../../../trading/twap/safe-parts.ts'
import type { Venue } from '../../../trading/venue.ts'
import { useSafeHistory } from '../../state/queries/use-account.ts'

/**
 * The orderbook's list, corrected by what the chain says of a Safe's schedules. A correction is no news, so `uncorrected`
 * leaves those orders out.
 */
export function useCorrectedOrders(venue: Venue, listed: PlacedOrder[] | undefined) {
  const schedules = useSafeHistory(venue).data?.schedules
  return useMemo(() => {
    const orders = withStoppedParts(listed ?? [], schedules ?? [])
    return { orders, uncorrected: listed?.filter((order, index) => order === orders[index]) }
  }, [listed, schedules])
}
