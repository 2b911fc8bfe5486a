import './orders.css'
import { skipToken, useQuery } from '@tanstack/react-query'
import { lazy, type ReactNode, useEffect, useRef, useState } from 'react'
import { explain } from '../../../messages/explain.ts'
import { ordersText } from '../../../messages/orders.ts'
import { checkClock } from '../../../trading/chain/chain-time.ts'
import { roundDuration } from '../../../trading/durations.ts'
import { getOrderType, isCancellable, isOpen } from '../../../trading/order/order-state.ts'
import type { PlacedOrder } from '../../../trading/orderbook/replies.ts'
import { isOutstanding } from '../../../trading/orders/crossing.ts'
import { matchesFilter, type OrderFilter } from '../../../trading/orders/order-filter.ts'
import type { Venue } from '../../../trading/venue.ts'
import { lastPlaced } from '../../state/last-placed.ts'
import { getQueryError } from '../../state/queries/query-client.ts'
import { useCrossings } from '../../state/queries/use-crossing.ts'
import { useHistory } from '../../state/queries/use-orders.ts'
import { useStore } from '../../state/store.ts'
import { useOwner } from '../../state/use-owner.ts'
import { useVenue } from '../../state/use-venue.ts'
import { LinkButton } from '../../ui/button.tsx'
import { Disclosure } from '../../ui/disclosure.tsx'
import { OnDemand } from '../../ui/on-demand.tsx'
import { useNow } from '../../ui/use-now.ts'
import { CrossingWatch } from './crossing-watch.tsx'
import { OrderList } from './order-list.tsx'
import { shownOrder } from './orders-state.ts'
import { OtherNetworks } from './other-networks.tsx'
import { OutgoingRow } from './outgoing-row.tsx'
import { useCorrectedOrders } from './use-corrected-orders.ts'
import { useOrderEvents } from './use-order-events.ts'
import { useOutgoing } from './use-outgoing.ts'

const BulkCancel = lazy(() => import('./tools/bulk-cancel.tsx'))
const FilterTools = lazy(() => import('./tools/filter-tools.tsx'))
const OrderPage = lazy(() => import('./page/order-page.tsx'))
const Watcher = lazy(() => import('./watcher/watcher.tsx'))

/** Most swaps are over by then, and never need the watcher. */
const SWAP_GRACE_SECONDS = 10

/** `schedules` goes above the list: plans whose parts become orders one by one. */
export function Orders({ schedules }: { schedules?: ReactNode }) {
  const venue = useVenue()
  const owner = useOwner()
  const linked = useStore(shownOrder)
  useQuery({
    notifyOnChangeProps: ['data'],
    queryKey: ['clock', venue.network.id],
    queryFn: owner || linked ? () => checkClock(venue).then(() => venue.clock.skew()) : skipToken,
    staleTime: Number.POSITIVE_INFINITY,
  })
  return (
    <>
      <OrdersCard key={`${venue.network.id} ${owner}`} venue={venue} schedules={schedules} />
      <OnDemand>{linked && <OrderPage venue={venue} linked={linked} />}</OnDemand>
    </>
  )
}

function OrdersCard({ venue, schedules }: { venue: Venue; schedules?: ReactNode }) {
  const owner = useOwner()
  const query = useHistory(venue)
  const { data: history, dataUpdatedAt } = query
  const { orders, uncorrected } = useCorrectedOrders(venue, history?.orders)
  const error = getQueryError(query)
  const outgoing = useOutgoing(venue, history)
  const followed = useCrossings([{ venue, history }])
  const [filter, setFilter] = useState<OrderFilter>({})
  const [isCancelling, setIsCancelling] = useState(false)
  const region = useRef<HTMLElement>(null)
  useNow(5_000)
  useOrderEvents(venue, uncorrected)
  useEffect(
    () =>
      lastPlaced.subscribe(() => {
        setFilter({})
        // After the dialog has closed and handed focus back.
        requestAnimationFrame(() => {
          const section = region.current
          section?.focus({ preventScroll: true })
          const top = section?.getBoundingClientRect().top ?? 0
          if (top < 0 || top > innerHeight * 0.6) section?.scrollIntoView()
        })
      }),
    [],
  )

  const now = venue.clock.now()
  const open = orders.filter(isOpen)
  const isFiltered = Object.values(filter).some(Boolean)
  const matching = orders.filter((order) => matchesFilter(order, filter))
  // A schedule stands for its parts, until a filter asks about single orders.
  const listed = isFiltered ? matching : matching.filter((order) => getOrderType(order) !== 'twap')
  const isComplete = history?.nextOffset === undefined
  const needsWatching = (order: PlacedOrder) =>
    getOrderType(order) !== 'market' || Math.abs(now - order.creationDate) > SWAP_GRACE_SECONDS

  const staleness = {
    age: roundDuration((Date.now() - dataUpdatedAt) / 1000),
    reason: error && outgoing.length === 0 && orders.length > 0 ? explain(error) : '',
  }

  function formatEmpty(): string {
    if (!owner) return ordersText('noWallet')
    if (query.isLoading) return ordersText('looking')
    return ordersText('noOrders', { network: venue.network.name })
  }

  return (
    <>
      <section ref={region} id="orders" className="card orders" aria-labelledby="orders-title" tabIndex={-1}>
        <div className="spread orders-head">
          <h2 id="orders-title">{ordersText('orders')}</h2>
          {open.length > 1 && (
            <LinkButton onClick={() => setIsCancelling(true)}>{ordersText('cancelSeveral')}</LinkButton>
          )}
        </div>
        {error && <p className="muted">{ordersText(history ? 'outdated' : 'unread', staleness)}</p>}
        {(orders.length > 1 || listed.length < orders.length) && (
          <Disclosure
            title={ordersText('filter')}
            summary={
              isFiltered
                ? ordersText('filtered', { count: listed.length, total: orders.length })
                : ordersText('filterHint')
            }
          >
            <OnDemand>
              <FilterTools {...{ venue, orders, matching, isComplete, filter }} onChange={setFilter} />
            </OnDemand>
          </Disclosure>
        )}
        {!isFiltered && schedules}
        {outgoing.length + orders.length === 0 && !error && <p className="form-prompt orders-empty">{formatEmpty()}</p>}
        {isFiltered && listed.length === 0 && <p className="form-prompt orders-empty">{ordersText('noMatch')}</p>}
        <OnDemand>{owner && open.some(needsWatching) && <Watcher venue={venue} owner={owner} open={open} />}</OnDemand>
        <OrderList
          venue={venue}
          orders={listed}
          changedAt={history?.changedAt}
          outstanding={followed.filter(({ crossing }) => isOutstanding(crossing)).map(({ order }) => order.uid)}
        >
          {outgoing.map((entry) => (
            <OutgoingRow key={entry.uid} entry={entry} />
          ))}
        </OrderList>
        {!isComplete && <p className="muted">{ordersText('readingOlder', { count: orders.length })}</p>}
        <CrossingWatch followed={followed} />
        {owner && <OtherNetworks onScreen={venue} />}
      </section>
      <OnDemand>
        {isCancelling && (
          <BulkCancel
            venue={venue}
            open={open.filter((order) => isCancellable(venue, order))}
            isComplete={isComplete}
            onClose={() => setIsCancelling(false)}
          />
        )}
      </OnDemand>
    </>
  )
}
