import { sameAddress } from '../../market/address.ts'
import { asErc20, type Token } from '../../market/tokens.ts'
import { committedAmount } from '../order/order-state.ts'
import type { PlacedOrder } from '../orderbook/replies.ts'
import type { Hex } from '../schemas.ts'
import type { StartedSchedule } from './schedule.ts'

/** A Safe's schedule as the chain has it, before its parts are matched to it. */
export interface SafeSchedule extends StartedSchedule {
  /** Its conditional order, as the signature of each of its parts carries it. */
  encodedOrder: Hex
}

/** By signature, because terms cannot tell two like schedules apart, and anyone can post an unsigned copy of a part. */
export function isPartOf(order: PlacedOrder, { encodedOrder }: Pick<SafeSchedule, 'encodedOrder'>): boolean {
  return order.signingScheme === 'eip1271' && !!order.signature?.toLowerCase().includes(encodedOrder.slice(2))
}

/** The orderbook calls a removed schedule's last part open, and later expired. It cannot fill, so it is cancelled. */
export function withStoppedParts(orders: readonly PlacedOrder[], schedules: readonly SafeSchedule[]): PlacedOrder[] {
  const stopped = schedules
    .filter(({ isRemoved }) => isRemoved)
    .map((schedule) => orders.find((order) => isPartOf(order, schedule)))
  return orders.map((order) =>
    stopped.includes(order) && (order.status === 'open' || order.status === 'expired')
      ? { ...order, status: 'cancelled' }
      : order,
  )
}

/** Which part's window holds this moment. Outside the schedule it is below 0, or `parts` and above. */
export function partIndexAt({ start, intervalSeconds }: SafeSchedule, seconds: number): number {
  return Math.floor((seconds - start) / intervalSeconds)
}

/**
 * What open orders and running schedules will still sell of a token. A part counts through its schedule: once whether
 * or not it is posted yet, and not at all after a removal, though the orderbook still calls it open.
 */
export function committedWithSchedules(
  orders: readonly PlacedOrder[],
  schedules: readonly SafeSchedule[],
  token: Token,
  now: number,
): bigint {
  const selling = schedules.filter(({ sellToken }) => sameAddress(sellToken, asErc20(token).address))
  const singles = orders.filter((order) => order.status !== 'open' || !selling.some((one) => isPartOf(order, one)))
  return selling.reduce((sum, one) => sum + stillToSell(one, orders, now), committedAmount(singles, token))
}

function stillToSell(schedule: SafeSchedule, orders: readonly PlacedOrder[], now: number): bigint {
  const due = Math.max(partIndexAt(schedule, now), 0)
  if (schedule.isRemoved || due >= schedule.parts) return 0n
  const over = orders.filter(
    (order) => order.status !== 'open' && partIndexAt(schedule, order.validTo) >= due && isPartOf(order, schedule),
  )
  return BigInt(schedule.parts - due - over.length) * schedule.partSellAmount
}
