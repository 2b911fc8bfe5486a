import * as z from 'zod/mini'
import { MINUTE } from '../durations.ts'
import { foreignReceiver, isOpen, isSignedByOwner } from '../order/order-state.ts'
import type { PlacedOrder } from '../orderbook/replies.ts'
import { parseJson } from '../schemas.ts'
import { isPartOf, partIndexAt, type SafeSchedule } from './safe-parts.ts'
import { MAX_SIGNED_PARTS, type StartedSchedule } from './schedule.ts'

/** The orderbook refuses an order in the last minute of its window, and signing takes a while. */
const TOO_LATE_SECONDS = 2 * MINUTE

/** A schedule under way or over, with the orders that its parts became. */
export interface PlacedSchedule extends StartedSchedule {
  /** By part, from 0. */
  orders: Map<number, PlacedOrder>
}

export type PartOutcome = 'filled' | 'open' | 'waiting' | 'missed' | 'cancelled' | 'unsigned'

const partDocumentSchema = z.object({
  metadata: z.object({
    validFrom: z.int(),
    schedule: z.object({
      start: z.int().check(z.positive()),
      intervalSeconds: z.int().check(z.positive()),
      parts: z.int().check(z.gte(2), z.lte(MAX_SIGNED_PARTS)),
    }),
  }),
})

/** Groups signed parts by their appData and a Safe's parts by their signatures. Newest first; `strays` fit neither. */
export function groupSchedules(orders: readonly PlacedOrder[], safeSchedules: readonly SafeSchedule[]) {
  const schedules = new Map<string, PlacedSchedule>(safeSchedules.map((one) => [one.id, { ...one, orders: new Map() }]))
  const strays: PlacedOrder[] = []
  for (const order of orders) {
    const part = signedPart(order) ?? safePart(order, safeSchedules)
    if (!part || part.index < 0 || part.index >= part.schedule.parts) {
      strays.push(order)
      continue
    }
    const schedule = schedules.get(part.schedule.id) ?? { ...part.schedule, orders: new Map() }
    schedules.set(schedule.id, schedule)
    schedule.orders.set(part.index, order)
  }
  return { schedules: [...schedules.values()].sort((a, b) => b.start - a.start), strays }
}

export function partOutcomes(schedule: PlacedSchedule, now: number): PartOutcome[] {
  const { start, intervalSeconds, parts, orders, keeper } = schedule
  const wasStopped = keeper === 'orderbook' && isStopped(schedule)
  const lastPosted = Math.max(-1, ...orders.keys())
  return Array.from({ length: parts }, (_, index) => {
    const order = orders.get(index)
    const opens = start + index * intervalSeconds
    const closes = opens + intervalSeconds
    if (order?.status === 'fulfilled') return 'filled'
    // The orderbook does not see a removal: the last part that was posted stays open there, and then expires.
    if (schedule.isRemoved && index >= lastPosted) return 'cancelled'
    if (schedule.isRemoved && order?.status === 'open') return 'missed'
    if (order?.status === 'expired') return 'missed'
    if (order?.status === 'cancelled' || (wasStopped && !order && index > lastPosted)) return 'cancelled'
    if (!order && keeper === 'orderbook') return now < closes - TOO_LATE_SECONDS ? 'unsigned' : 'missed'
    if (now >= closes && !order) return 'missed'
    return now < opens ? 'waiting' : 'open'
  })
}

export function openParts({ orders }: PlacedSchedule): PlacedOrder[] {
  return [...orders.values()].filter(isOpen)
}

export function executedTotals({ orders }: PlacedSchedule) {
  const sum = (amountOf: (order: PlacedOrder) => bigint) =>
    [...orders.values()].reduce((total, order) => total + amountOf(order), 0n)
  return {
    sellAmount: sum((order) => order.executedSellAmountBeforeFees),
    buyAmount: sum((order) => order.executedBuyAmount),
  }
}

function isStopped(schedule: PlacedSchedule): boolean {
  return [...schedule.orders.values()].some(({ status }) => status === 'cancelled') && openParts(schedule).length === 0
}

function signedPart(order: PlacedOrder) {
  // Anyone can post an unsigned order in another's name. Finishing its "schedule" would sign the stranger's terms.
  if (!isSignedByOwner(order)) return undefined
  const metadata = partDocumentSchema.safeParse(parseJson(order.fullAppData)).data?.metadata
  if (!metadata) return undefined
  const { start, intervalSeconds, parts } = metadata.schedule
  // No order can last beyond 32 bits of seconds.
  if (start + parts * intervalSeconds > 2 ** 32) return undefined
  const { sellToken, buyToken, sellAmount: partSellAmount, buyAmount: partBuyAmount } = order
  const receiver = foreignReceiver(order) ?? order.owner
  const terms = { sellToken, buyToken, receiver, partSellAmount, partBuyAmount, start, intervalSeconds, parts }
  const schedule = { ...terms, id: Object.values(terms).join(), keeper: 'orderbook', isRemoved: false } as const
  return { schedule, index: Math.floor((metadata.validFrom - start) / intervalSeconds) }
}

function safePart(order: PlacedOrder, schedules: readonly SafeSchedule[]) {
  const schedule = schedules.find((one) => isPartOf(order, one))
  return schedule && { schedule, index: partIndexAt(schedule, order.validTo) }
}
