import { typeOf } from '../../../trading/order/order-state.ts'
import { groupSchedules } from '../../../trading/twap/placed-schedule.ts'
import { useSafeHistory } from '../../state/queries/use-account.ts'
import { useOrders } from '../../state/queries/use-orders.ts'
import { useVenue } from '../../state/use-venue.ts'
import { useNow } from '../../ui/use-now.ts'
import { ScheduleRow } from './schedule-row.tsx'

/** The account's schedules, worked out from its orders and, for a Safe, from the chain's events. */
export default function Schedules() {
  const venue = useVenue()
  const history = useSafeHistory(venue).data
  const parts = useOrders(venue).data?.filter((order) => typeOf(order) === 'twap') ?? []
  const { schedules, strays } = groupSchedules(parts, history?.schedules ?? [])
  useNow(5_000)
  return (
    <>
      {history && !history.isComplete && (
        <p className="muted">
          This RPC searches recent blocks only, so an older schedule that has posted no part may be missing.
        </p>
      )}
      {schedules.length > 0 && (
        <ul className="schedules" aria-label="Schedules">
          {schedules.map((schedule) => (
            <ScheduleRow key={schedule.id} venue={venue} schedule={schedule} />
          ))}
        </ul>
      )}
      {strays.length > 0 && (
        <p className="muted">Some parts belong to no schedule shown here. Filter by type to see them.</p>
      )}
    </>
  )
}
