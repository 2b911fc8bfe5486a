import { explain } from '../../../messages/explain.ts'
import { twapText } from '../../../messages/twap-panel.ts'
import { getOrderType } from '../../../trading/order/order-state.ts'
import { groupSchedules } from '../../../trading/twap/placed-schedule.ts'
import { getQueryError } from '../../state/queries/query-client.ts'
import { useSafeHistory } from '../../state/queries/use-account.ts'
import { useOrders } from '../../state/queries/use-orders.ts'
import { useVenue } from '../../state/use-venue.ts'
import { Notice } from '../../ui/notice.tsx'
import { useNow } from '../../ui/use-now.ts'
import { ScheduleRow } from './schedule-row.tsx'

/** The account's schedules, worked out from its orders and, for a Safe, from the chain. */
export default function Schedules() {
  const venue = useVenue()
  const query = useSafeHistory(venue)
  const history = query.data
  const error = getQueryError(query)
  const orders = useOrders(venue).data ?? []
  // Another app's schedule need not call its parts `twap`.
  const parts = orders.filter((order) => getOrderType(order) === 'twap' || order.signingScheme === 'eip1271')
  const { schedules, strays } = groupSchedules(parts, history?.schedules ?? [])
  useNow(5_000)
  return (
    <>
      {query.isLoading && !error && <p className="muted">{twapText('looking')}</p>}
      {error && (
        <Notice tone="warning" role="status">
          {twapText(history ? 'outdated' : 'unreadable', { reason: explain(error) })}
        </Notice>
      )}
      {history && !history.isComplete && !error && <p className="muted">{twapText('incomplete')}</p>}
      {schedules.length > 0 && (
        <ul className="schedules" aria-label={twapText('schedules')}>
          {schedules.map((schedule) => (
            <ScheduleRow key={schedule.id} venue={venue} schedule={schedule} />
          ))}
        </ul>
      )}
      {!query.isLoading && strays.some((order) => getOrderType(order) === 'twap') && (
        <p className="muted">{twapText('strays')}</p>
      )}
    </>
  )
}
