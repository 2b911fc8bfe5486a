import type { OrderType } from '../../intent/draft.ts'
import type { Address } from '../../market/address.ts'
import { getOrderType, isOpen } from '../order/order-state.ts'
import type { PlacedOrder } from '../orderbook/replies.ts'
import { groupSchedules, type PlacedSchedule, partOutcomes } from '../twap/placed-schedule.ts'
import { type SafeSchedule, withStoppedParts } from '../twap/safe-parts.ts'
import type { Venue } from '../venue.ts'

/** What a person calls one order: a single one, or a schedule with all of its parts. */
export type Placement = {
  /** Unique across networks. */
  id: string
  venue: Venue
  type: OrderType
  sellToken: Address
  buyToken: Address
  /** In Unix seconds. A schedule with no part posted yet has only its start to go by. */
  placedAt: number
  isOpen: boolean
} & ({ order: PlacedOrder; schedule?: undefined } | { schedule: PlacedSchedule; order?: undefined })

/** An account's orders on one network, with the parts of each schedule as one. */
export function listPlacements(
  venue: Venue,
  orders: readonly PlacedOrder[],
  safeSchedules: readonly SafeSchedule[] = [],
): Placement[] {
  const { schedules, strays } = groupSchedules(withStoppedParts(orders, safeSchedules), safeSchedules)
  return [...schedules.map((one) => fromSchedule(venue, one)), ...strays.map((one) => fromOrder(venue, one))]
}

function fromOrder(venue: Venue, order: PlacedOrder): Placement {
  const { uid, sellToken, buyToken, creationDate: placedAt } = order
  const id = `${venue.network.id} ${uid}`
  return { id, venue, type: getOrderType(order), sellToken, buyToken, placedAt, isOpen: isOpen(order), order }
}

function fromSchedule(venue: Venue, schedule: PlacedSchedule): Placement {
  const { sellToken, buyToken, start, orders } = schedule
  const outcomes = partOutcomes(schedule, venue.clock.now())
  return {
    id: `${venue.network.id} ${schedule.id}`,
    venue,
    type: 'twap',
    sellToken,
    buyToken,
    placedAt: Math.min(start, ...[...orders.values()].map(({ creationDate }) => creationDate)),
    isOpen: outcomes.includes('open') || outcomes.includes('waiting'),
    schedule,
  }
}
