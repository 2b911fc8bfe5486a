import { lazy, Suspense } from 'react'
import { getOrderType } from '../../../trading/order/order-state.ts'
import { useAccountKind } from '../../state/queries/use-account.ts'
import { useOrders } from '../../state/queries/use-orders.ts'
import { useVenue } from '../../state/use-venue.ts'

const Schedules = lazy(() => import('./schedules.tsx'))

/** An account that cannot have a schedule never downloads the code for one. */
export function SchedulesIfAny() {
  const venue = useVenue()
  const isSafe = !!useAccountKind(venue).data?.safe
  const hasParts = useOrders(venue).data?.some((order) => getOrderType(order) === 'twap')
  return <Suspense>{(isSafe || hasParts) && <Schedules />}</Suspense>
}
