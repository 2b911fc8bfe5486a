import { lazy, useEffect } from 'react'
import { isOpen } from '../../../trading/order/order-state.ts'
import { isOutstanding } from '../../../trading/orders/crossing.ts'
import type { Venue } from '../../../trading/venue.ts'
import { queryClient } from '../../state/queries/query-client.ts'
import { hasJustTyped } from '../../state/queries/typing-pause.ts'
import { useAccountKind } from '../../state/queries/use-account.ts'
import { useCrossings } from '../../state/queries/use-crossing.ts'
import { useHistories } from '../../state/queries/use-orders.ts'
import { useVenues } from '../../state/queries/use-venues.ts'
import { createStore, useStore } from '../../state/store.ts'
import { OnDemand } from '../../ui/on-demand.tsx'
import { CrossingWatch } from './crossing-watch.tsx'

const OpenElsewhere = lazy(() => import('./open-elsewhere.tsx'))

const LULL_CHECK_MS = 1_000

/** Looks for open orders on the networks that are not on screen. The code that shows them loads only if there may be some. */
export function OtherNetworks({ onScreen }: { onScreen: Venue }) {
  const hasLulled = useLull()
  const venues = useVenues().venues.filter((venue) => hasLulled && venue !== onScreen)
  const histories = useHistories(venues)
  const followed = useCrossings(histories)
  const outstanding = followed.filter(({ crossing }) => isOutstanding(crossing)).map(({ order }) => order.uid)
  const hasNews =
    outstanding.length > 0 || histories.some(({ history, hasFailed }) => hasFailed || history?.orders.some(isOpen))
  // A Safe's schedule is in no orderbook until a part is due.
  const isSafe = !!useAccountKind(onScreen).data?.safe
  return (
    <>
      <CrossingWatch followed={followed} />
      <OnDemand>{(hasNews || isSafe) && <OpenElsewhere venues={venues} outstanding={outstanding} />}</OnDemand>
    </>
  )
}

/** Outside React, so that a change of network does not hide what is already known. */
const lull = createStore(false)

/** True from the first moment at which the page is in view and waits for no first answer, such as its quote. */
function useLull(): boolean {
  const hasLulled = useStore(lull)
  useEffect(() => {
    if (hasLulled) return
    const countAwaited = () =>
      queryClient.isFetching({ predicate: ({ state }) => state.data === undefined && state.fetchFailureCount === 0 })
    const check = () => lull.set(!document.hidden && !hasJustTyped() && countAwaited() === 0)
    const timer = setInterval(check, LULL_CHECK_MS)
    return () => clearInterval(timer)
  }, [hasLulled])
  return hasLulled
}
